// What the built-in families have in common.
import type {
  Family as AnyFamily,
  GeneratedInstance,
  OptionSpec,
  OptionSpecs,
  Random,
} from "@steiner12/graph";

export type { GeneratedInstance, WorstCase } from "@steiner12/graph";

/** Every parameter of these families is a number. */
export type Parameters = Readonly<Record<string, number>>;

/** A built-in family states an optimum only where its construction proves it. */
export interface Family extends AnyFamily<Parameters> {
  readonly description: string;
  readonly options: OptionSpecs;
  size(parameters: Parameters): { readonly nodes: number; readonly edges: number };
  build(parameters: Parameters, random: Random): GeneratedInstance;
}

export const NODES_OPTION: OptionSpec = {
  default: 100,
  description: "the number of nodes",
  min: 1,
  integer: true,
};

export const DEGREE_OPTION: OptionSpec = { default: 4, description: "the mean degree", min: 0 };

export const TERMINALS_OPTION: OptionSpec = {
  default: 0.25,
  description: "the fraction of the nodes that are terminals",
  min: 0,
  max: 1,
};

export const BLOCKS_OPTION: OptionSpec = {
  default: 10,
  description: "the number of blocks",
  min: 1,
  integer: true,
};

/** The parameter `terminals` is a fraction of the nodes, and this rounds it to a count. */
export function countTerminals({ nodes, terminals }: Parameters): number {
  return Math.round(nodes * terminals);
}

/** Returns a message if no simple graph on `count` nodes can have this mean degree. */
export function findDegreeError(degree: number, count: number, kind: string): string | undefined {
  const maxDegree = Math.max(count - 1, 0);
  if (degree <= maxDegree) return undefined;
  return `degree must be at most ${maxDegree} among ${count} ${kind}, got ${degree}`;
}
