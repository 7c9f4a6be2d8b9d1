// What `steiner12/generators` exports.
import { InputError, type Instance, type OptionSpec, parseSpec } from "@steiner12/graph";
import { families as numericFamilies, generateInstance as generateFromSpec } from "./families.ts";

/** A built-in family's name and parameters, as the command `list` shows them. */
export interface FamilyInfo {
  readonly name: string;
  readonly description: string;
  readonly parameters: Readonly<Record<string, OptionSpec>>;
}

/** A generated instance, which can be passed to `solve` and to `stpText` as it is. */
export interface GeneratedGraph {
  /** Its nodes count from 0. */
  readonly instance: Instance;
  /** The nodes' names count from 1, as in the file that the command `generate` prints. */
  readonly names: {
    readonly nameOf: (node: number) => number;
    readonly nodeOf: (name: string | number) => number | undefined;
  };
  /** The optimal cost is given only where the family's construction proves it. */
  readonly optimum?: number;
}

/** The families that `generate` can build. */
export const families: readonly FamilyInfo[] = numericFamilies.map(
  ({ name, description, options }) => ({
    name,
    description,
    parameters: Object.fromEntries(
      Object.entries(options).map(([key, spec]) => [key, { ...spec }]),
    ),
  }),
);

/**
 * The instance that the command `generate` prints, in time about linear in its size. The settings
 * are the seed (1 unless given) and the family's parameters. Throws `InputError` for a family or
 * a parameter that does not exist, a value out of range, or an instance past the limit on size.
 *
 * @example
 * generate("twins:blocks=50").optimum; // 199
 * generate("gnm", { nodes: 1000, degree: 3, seed: 7 }).instance.edgeCount; // 1500
 */
export function generate(
  family: string,
  settings: Readonly<Record<string, number | undefined>> = {},
): GeneratedGraph {
  if (typeof family !== "string" || typeof settings !== "object" || settings === null) {
    throw new InputError('expected a family and its settings, as in generate("gnm", { seed: 2 })');
  }
  const { seed = 1, ...parameters } = settings;
  if (!Number.isSafeInteger(seed)) throw new InputError(`seed must be an integer, got ${seed}`);
  const spec = parseSpec(family);
  const options = { ...spec.options };
  for (const [key, value] of Object.entries(parameters)) {
    if (value === undefined) continue;
    if (Object.hasOwn(options, key)) throw new InputError(`${family}: "${key}" is specified twice`);
    options[key] = value;
  }
  const { instance, optimum } = generateFromSpec({ name: spec.name, options }, seed);
  const nodeOf = (name: string | number): number | undefined => {
    const node = Number(name) - 1;
    return Number.isInteger(node) && node >= 0 && node < instance.nodeCount ? node : undefined;
  };
  const names = { nameOf: (node: number) => node + 1, nodeOf };
  return { instance, names, ...(optimum && { optimum: optimum.cost }) };
}
