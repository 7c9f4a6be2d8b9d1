import {
  buildPlugIn,
  type Claim,
  type Family,
  findFamilyError,
  formatSpec,
  type Instance,
  getErrorMessage,
  type Options,
  findRefutation,
  runSolverAsync,
  type Solver,
} from "@steiner12/graph";
import { bruteForceOptimum } from "./brute-force.ts";
import { formatInstance } from "./format-instance.ts";

/** The second argument of `assertFamilyConformance`. */
export interface FamilyConformanceSettings {
  /** The sets of parameters to try. By default, only the family's own defaults are tried. */
  readonly parameters?: readonly Options[];
  /** The number of seeds for each set. The default is 20. */
  readonly seeds?: number;
  /** Where brute force would take too long, this solver looks for a tree below the claimed optimum. */
  readonly solver?: Solver;
  /** The seconds for each run of that solver. The default is 10. */
  readonly timeLimit?: number;
}

/** What was checked for a family that has passed. */
export interface FamilyConformanceReport {
  readonly instances: number;
  /** The instances for which the family claimed an optimum. */
  readonly claims: number;
  /** The claims that brute force has proven. Of the others, we know only that none was refuted. */
  readonly proven: number;
}

/** Brute force tries every set of non-terminals, and takes about a second for `MAX_BRUTE_FORCE_STEPS` steps. */
const MAX_BRUTE_FORCE_STEPS = 2 ** 25;

/**
 * Checks that a family builds valid instances, the same one for the same seed, and that no optimum
 * that it claims can be refuted. It rejects with the first violation and its instance.
 *
 * @example
 * await assertFamilyConformance(family, { parameters: [{ leaves: 3 }, { leaves: 8 }] });
 */
export async function assertFamilyConformance(
  family: Family,
  settings: FamilyConformanceSettings = {},
): Promise<FamilyConformanceReport> {
  const validationError = findFamilyError(family);
  if (validationError !== undefined) throw new Error(`the family ${validationError}`);
  const { parameters = [{}], seeds = 20 } = settings;
  const report = { instances: 0, claims: 0, proven: 0 };
  for (const options of parameters) {
    for (let seed = 1; seed <= seeds; seed++) {
      let instance: Instance | undefined;
      try {
        const result = buildPlugIn(family, options, seed);
        instance = result.instance;
        report.instances++;
        if (result.claim === undefined) continue;
        report.claims++;
        await checkClaim(family.name, instance, result.claim, settings);
        if (isBruteForceFeasible(instance)) report.proven++;
      } catch (cause) {
        const name = `${formatSpec({ name: family.name, options })} seed ${seed}`;
        throw new Error(
          `${name}: ${getErrorMessage(cause)}${instance ? formatInstance(instance) : ""}`,
          {
            cause,
          },
        );
      }
    }
  }
  if (report.instances === 0)
    throw new Error("expected at least one set of parameters and one seed");
  return report;
}

async function checkClaim(
  name: string,
  instance: Instance,
  claim: Claim,
  settings: FamilyConformanceSettings,
): Promise<void> {
  const upperBound = await findUpperBound(instance, settings);
  const refutation = findRefutation(name, claim, { lowerBound: 0, upperBound });
  if (refutation !== undefined) throw new Error(refutation);
}

async function findUpperBound(
  instance: Instance,
  { solver, timeLimit = 10 }: FamilyConformanceSettings,
): Promise<number> {
  if (isBruteForceFeasible(instance)) return bruteForceOptimum(instance);
  if (solver !== undefined)
    return (await runSolverAsync(solver, instance, { timeLimit })).tree.cost;
  throw new Error(
    "it is too large for brute force to check its optimum. Pass smaller parameters, or the solver exact as `solver`",
  );
}

function isBruteForceFeasible({ nodeCount, edgeCount, terminals }: Instance): boolean {
  return 2 ** (nodeCount - terminals.length) * (nodeCount + edgeCount) <= MAX_BRUTE_FORCE_STEPS;
}
