// A family that is not built in is trusted no more than a solver is. What it returns is checked,
// and its optimum is only a claim.
import { listEdges } from "../structures/adjacency.ts";
import { haveSameItems, isIterable } from "../structures/arrays.ts";
import { InputError, getErrorMessage } from "../errors.ts";
import {
  buildFamily,
  type Construction,
  type Family,
  type FamilyFile,
  findSizeError,
} from "./family.ts";
import type { Instance } from "../instance.ts";
import { findOptionError, type Options } from "../options.ts";
import { createTreeFromSteinerNodes } from "../tree.ts";

/** A family's claim about the optimum of one instance. */
export interface Claim {
  readonly optimum: number;
  /** The cost of the tree that the family gave with it, which is a true upper bound. */
  readonly treeCost: number;
}

/** Reports why a module's export is not a family, or returns undefined if it is one. */
export function findFamilyError(candidate: unknown): string | undefined {
  if (candidate === undefined) return "is missing";
  const { name, build, options } = Object(candidate) as Partial<Family>;
  if (typeof build !== "function") return "has no function build";
  if (typeof name !== "string" || name === "") return "has no name";
  return findOptionError(options);
}

/** Builds an instance of a plug-in. Any error becomes an `InputError` that names the family. */
export function buildPlugIn(
  family: Family,
  options: Options,
  seed: number,
  file?: FamilyFile,
): { instance: Instance; claim?: Claim } {
  const validatedFamily: Family = {
    name: family.name,
    options: family.options,
    size: family.size?.bind(family),
    conflict: family.conflict?.bind(family),
    build: (...input) => validateConstruction(family.build(...input)),
  };
  try {
    const { instance, optimum } = buildFamily(validatedFamily, options, seed, file);
    if (!areInstancesEqual(instance, buildFamily(validatedFamily, options, seed, file).instance)) {
      throw new Error("one seed gave two different instances (draw only from the given random)");
    }
    if (optimum === undefined) return { instance };
    const treeCost = createTreeFromSteinerNodes(instance, optimum.steinerNodes).cost;
    return { instance, claim: { optimum: optimum.cost, treeCost } };
  } catch (error) {
    throw new InputError(`the family ${family.name} failed: ${getErrorMessage(error)}`);
  }
}

/**
 * Returns a message that names the family if its claim is refuted, either by the given bounds or
 * by the tree that the family itself gave. Otherwise it returns undefined.
 */
export function findRefutation(
  family: string,
  { optimum, treeCost }: Claim,
  { lowerBound, upperBound }: { readonly lowerBound: number; readonly upperBound: number },
): string | undefined {
  const claimText = `the family ${family} claims the optimum ${optimum}`;
  if (upperBound < optimum) return `${claimText}, but a verified tree costs ${upperBound}`;
  if (lowerBound > optimum) return `${claimText}, but no tree costs less than ${lowerBound}`;
  if (treeCost !== optimum) return `${claimText}, but the tree that it gives costs ${treeCost}`;
  return undefined;
}

/**
 * Checks the shape of what a plug-in's `build` returned. If that is a finished instance, it is turned
 * back into a list of edges, so that `createInstance` checks it like any other.
 */
function validateConstruction(construction: Construction): Construction {
  if (construction instanceof Promise)
    throw new Error("build must return at once, not with a promise");
  const parts =
    "instance" in Object(construction) && "instance" in construction
      ? {
          ...construction.instance,
          edges: listEdges(construction.instance),
          optimum: construction.optimum,
        }
      : { ...(construction as Exclude<Construction, { instance: Instance }>) };
  const { nodeCount, edges, terminals, optimum } = parts;
  if (typeof nodeCount !== "number" || !isIterable(edges) || !isIterable(terminals)) {
    throw new Error("expected build to return { nodeCount, edges, terminals }");
  }
  if (optimum !== undefined && !(isCount(optimum?.cost) && isIterable(optimum.steinerNodes))) {
    throw new Error("expected its optimum as { cost, steinerNodes }, with an integer as the cost");
  }
  const sizeError = findSizeError({ nodes: nodeCount, edges: 0 });
  if (sizeError !== undefined) throw new Error(sizeError);
  return { nodeCount, edges, terminals, optimum };
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0;
}

function areInstancesEqual(a: Instance, b: Instance): boolean {
  return (["offsets", "neighbours", "isTerminal"] as const).every((field) =>
    haveSameItems(a[field], b[field]),
  );
}
