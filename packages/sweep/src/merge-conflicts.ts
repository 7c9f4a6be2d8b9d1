// Finds the reasons for which the shards of a sweep cannot be merged.
import { type GridInstance, iterateInstances } from "./grid-instance.ts";
import type { Journal } from "./journal.ts";
import { getParameterSetName, SINGLE_SHARD } from "./plan.ts";
import type { Manifest, ParameterSet, Plan, Result, Step } from "./schemas.ts";
import { describeDeterministicPart, getInputs, getReadOptions, isFailure } from "./steps.ts";
import { TruncatedList } from "./truncated-list.ts";

export interface ShardDirectory {
  readonly directory: string;
  readonly manifest: Manifest;
  readonly journal: Journal;
}

interface ShardResult {
  readonly directory: string;
  readonly result: Result;
}

interface StepResults {
  readonly instance: GridInstance;
  readonly step: Step;
  /** A deterministic result comes first, and an external failure last. */
  readonly shardResults: readonly ShardResult[];
}

/** Yields each step of the plan with the results that the shards have for it. */
export function* iterateResults(
  shards: readonly ShardDirectory[],
  plan: Plan,
): Generator<StepResults> {
  const findResults = ({ key }: Step): ShardResult[] =>
    shards
      .flatMap(({ directory, journal }) => {
        const result = journal.get(key);
        return result ? [{ directory, result }] : [];
      })
      .sort((a, b) => getResultRank(a.result) - getResultRank(b.result));
  for (const instance of iterateInstances(plan, SINGLE_SHARD)) {
    const describeStep = instance.createDescribeStep();
    const shardResults = findResults(describeStep);
    yield { instance, step: describeStep, shardResults };
    const description = shardResults[0]?.result;
    if (description?.status !== "described") continue;
    for (const step of instance.createDependentSteps(description)) {
      yield { instance, step, shardResults: findResults(step) };
    }
  }
}

function getResultRank(result: Result): number {
  if (describeDeterministicPart(result) !== undefined) return 0;
  return isFailure(result) ? 2 : 1;
}

export function findPlanConflicts([
  first,
  ...otherShards
]: readonly ShardDirectory[]): TruncatedList {
  const conflicts = new TruncatedList("Conflicts between the sweeps");
  const expected = describePlan(first.manifest.plan);
  for (const { directory, manifest } of otherShards) {
    const actual = describePlan(manifest.plan);
    for (const name of new Set([...expected.keys(), ...actual.keys()])) {
      const [a, b] = [expected, actual].map((properties) => properties.get(name) ?? "absent");
      if (a !== b) conflicts.add(`${name}: ${a} in ${first.directory}, but ${b} in ${directory}`);
    }
  }
  return conflicts;
}

/** Returns each property that two shards must agree on, as text for an error message. */
function describePlan(plan: Plan): Map<string, string> {
  const { timeLimit, optimumTimeLimit, memoryLimit, wrapperSettings } = plan;
  const limits = { timeLimit, optimumTimeLimit, memoryLimit, ...wrapperSettings };
  const properties = new Map(Object.entries(limits).map(([name, limit]) => [name, String(limit)]));
  properties.set("steiner12", `code ${plan.build}`);
  for (const { label, fingerprint, grace, repeats } of plan.solvers) {
    properties.set(`solver ${label}`, `code ${fingerprint}${formatSettings({ grace, repeats })}`);
  }
  // A family with one set of parameters can have several ranges of seeds.
  for (const [name, parameterSets] of Map.groupBy(plan.cells, getParameterSetName)) {
    properties.set(name, parameterSets.map(describeParameterSet).join(" and "));
  }
  return properties;
}

function describeParameterSet(parameterSet: ParameterSet): string {
  const { permutations } = parameterSet;
  if ("path" in parameterSet) {
    const { fileHash, name, bestKnown, bestKnownLower } = parameterSet;
    const unitWeights = parameterSet.unitWeights || undefined;
    const readSettings = formatSettings({ unitWeights, ...getReadOptions(parameterSet) });
    const rowSettings = formatSettings({ name, bestKnown, bestKnownLower, permutations });
    return `content ${fileHash}${readSettings}${rowSettings}`;
  }
  const { seeds, from, fingerprint, file } = parameterSet;
  const start = from === undefined ? "" : ` from ${from}`;
  const settings = formatSettings({ code: fingerprint, content: file?.fileHash, permutations });
  return `${seeds} seeds${start}${settings}`;
}

function formatSettings(settings: Readonly<Record<string, unknown>>): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` with ${key}${value === true ? "" : ` ${JSON.stringify(value)}`}`)
    .join("");
}

/**
 * Lists the results that are missing, that disagree, or that were computed from different files.
 */
export function findResultErrors(shards: readonly ShardDirectory[], plan: Plan): TruncatedList[] {
  const missingResults = new TruncatedList("Missing results");
  const conflicts = new TruncatedList("Results in conflict");
  /** For each file that a plug-in has read: each of its hashes, with a shard that has that hash. */
  const inputVersions = new Map<string, Map<string, string>>();
  for (const { instance, step, shardResults } of iterateResults(shards, plan)) {
    if (shardResults.length === 0) missingResults.add(describeStep(step, instance));
    const values = shardResults.flatMap(({ directory, result }) => {
      const value = describeDeterministicPart(result);
      return value === undefined ? [] : [{ directory, value }];
    });
    if (values.some(({ value }) => value !== values[0].value)) {
      const descriptions = values.map(({ directory, value }) => `${value} in ${directory}`);
      conflicts.add(`${describeStep(step, instance)}: ${descriptions.join(", ")}`);
    }
    for (const { directory, result } of shardResults) {
      for (const [path, hash] of getInputs(result)) {
        inputVersions.getOrInsertComputed(path, () => new Map()).set(hash, directory);
      }
    }
  }
  for (const [path, versions] of inputVersions) {
    if (versions.size === 1) continue;
    const descriptions = [...versions].map(([hash, directory]) => `${hash} in ${directory}`);
    conflicts.add(`the content of ${path}, which a plug-in reads: ${descriptions.join(", ")}`);
  }
  if (missingResults.count === 0) return [conflicts];
  return [findMissingShards(shards), missingResults, conflicts];
}

function describeStep({ task }: Step, { metadata }: GridInstance): string {
  if (task.kind === "describe") return `every run on ${metadata.instance}`;
  if (task.kind === "bound") return `the ground truth on ${metadata.instance}`;
  const { solver, permutation } = task;
  const seed = solver.repeats === undefined ? undefined : task.seed;
  return `${solver.label}${formatSettings({ seed, permutation })} on ${metadata.instance}`;
}

function findMissingShards(shards: readonly ShardDirectory[]): TruncatedList {
  const missingShards = new TruncatedList("Missing shards");
  const presentShards = new Set(
    shards.map(({ manifest: { shard } }) => `${shard.index}/${shard.count}`),
  );
  for (const count of new Set(shards.map(({ manifest }) => manifest.shard.count))) {
    for (let index = 1; index <= count; index++) {
      if (!presentShards.has(`${index}/${count}`)) missingShards.add(`shard ${index}/${count}`);
    }
  }
  return missingShards;
}
