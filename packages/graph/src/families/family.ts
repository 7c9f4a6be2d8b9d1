// The contract of a family of instances, and the one way in which any family is built.
import { InputError } from "../errors.ts";
import { createInstance, type Instance, type InstanceParts } from "../instance.ts";
import { formatSpec, type Options, type OptionSpecs, resolveOptions } from "../options.ts";
import { createRandom, type Random } from "../random.ts";

/** What every generator of instances implements, built in or not. */
export interface Family<Parameters extends Options = Options> {
  readonly name: string;
  readonly description?: string;
  readonly options?: OptionSpecs;
  /** The parameter, if any, that names an instance file. The harness reads the file for it. */
  readonly fileParameter?: string;
  /** Only the worst-case families have this. They are chains of equal blocks, and ignore the seed. */
  readonly worstCase?: WorstCase;
  /** About how large the instance will be, so that an enormous one is rejected before it is built. */
  size?(
    parameters: Parameters,
    file?: FamilyFile,
  ): { readonly nodes: number; readonly edges: number };
  /** Reports why parameters that are each in range do not go together, if they do not. */
  conflict?(parameters: Parameters, file?: FamilyFile): string | undefined;
  /** It must draw only from `random`, so that the same seed gives the same instance. */
  build(parameters: Parameters, random: Random, file?: FamilyFile): Construction;
}

/** The content of the file that a family's `fileParameter` names. */
export interface FamilyFile {
  readonly instance: Instance;
  readonly names: { nodeOf(name: string): number | undefined };
}

/** What a family builds: a graph with its terminals, or a finished instance. Nodes count from 0. */
export type Construction = (InstanceParts | { readonly instance: Instance }) & {
  readonly optimum?: ClaimedOptimum;
};

/** The optimum that a family claims. Only that of a built-in family is taken as proven. */
export interface ClaimedOptimum {
  readonly cost: number;
  /** The non-terminals of a tree that has this cost. */
  readonly steinerNodes: ArrayLike<number> & Iterable<number>;
}

/** An instance of a family. */
export interface GeneratedInstance {
  readonly instance: Instance;
  readonly optimum?: ClaimedOptimum;
}

/** On m blocks the solver pays `cost`·m − 2, and the optimum is `optimum`·m − 1. */
export interface WorstCase {
  readonly solver: string;
  readonly cost: number;
  readonly optimum: number;
}

/** An instance of this size takes a few gigabytes to build. */
const MAX_SIZE = { nodes: 20_000_000, edges: 100_000_000 };

/** The family of this name. The error for an unknown name lists the known ones. */
export function findFamily<Known extends { readonly name: string }>(
  families: readonly Known[],
  name: string,
): Known {
  const family = families.find((candidate) => candidate.name === name);
  if (family !== undefined) return family;
  const names = families.map((candidate) => candidate.name).join(", ");
  throw new InputError(`there is no family "${name}" (the families: ${names})`);
}

/** Checks the given parameters and fills in the defaults. It builds nothing. */
export function resolveParameters(
  family: Omit<Family, "build">,
  options: Options,
  file?: FamilyFile,
): Options {
  const parameters = resolveOptions(family, options);
  const error =
    family.conflict?.(parameters, file) ?? findSizeError(family.size?.(parameters, file));
  if (error === undefined) return parameters;
  throw new InputError(`${formatSpec({ name: family.name, options })}: ${error}`);
}

/** Builds an instance, which depends on the family, its parameters and the seed, and on nothing else. */
export function buildFamily(
  family: Family,
  options: Options,
  seed: number,
  file?: FamilyFile,
): GeneratedInstance {
  const parameters = resolveParameters(family, options, file);
  // The parameters help to seed the stream. Otherwise two sizes with one seed would share their first
  // random numbers, and a sweep's instances would not be independent samples.
  const random = createRandom(formatSpec({ name: family.name, options: parameters }), seed);
  const construction = family.build(parameters, random, file);
  return {
    instance: "instance" in construction ? construction.instance : createInstance(construction),
    optimum: construction.optimum,
  };
}

/** Returns a message if an instance of this size is past the limit, and otherwise undefined. */
export function findSizeError(size = { nodes: 0, edges: 0 }): string | undefined {
  const kind = (["nodes", "edges"] as const).find((key) => !(size[key] <= MAX_SIZE[key]));
  if (kind === undefined) return undefined;
  const [actual, limit] = [size[kind], MAX_SIZE[kind]].map((n) =>
    Math.round(n).toLocaleString("en-US"),
  );
  return `that is about ${actual} ${kind}, and the limit is ${limit}`;
}
