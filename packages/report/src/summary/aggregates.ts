// Sums up all that a report shows of single solvers, in one pass over the instances.
import { exceedsRatio, type Family } from "@steiner12/graph";
import type { Row } from "@steiner12/sweep";
import { removeDuplicates, DefaultMap } from "../collections.ts";
import { DistinctInstances } from "../runs/distinct-instances.ts";
import { isConstructedFamily } from "../runs/families.ts";
import { parseSettings } from "../runs/labels.ts";
import type { Instance, Result, Solver } from "../runs/result.ts";
import type { ParameterSet } from "../runs/row-store.ts";
import type { Runs } from "../runs/runs.ts";
import { RatioAccumulator } from "../runs/ratio-accumulator.ts";
import { Axis, MAX_AXIS_POSITIONS } from "./axis.ts";
import { type VariedOption, listVariedOptions } from "./options.ts";
import { Profile } from "./profile.ts";

/**
 * The plots and the tables by family hold at most this many solvers. The summary holds them all.
 */
export const MAX_PLOTTED_SOLVERS = 48;
/** A worst-case family is plotted at no more than this many sizes, or the markers would overlap. */
const MAX_PLOTTED_SIZES = 60;
/** With many solvers an axis is pooled into fewer ranges, so that a panel has about this many points. */
const MAX_POOLED_POINTS = 240;

/** This variant of phase 5 is the one that the preprint's proof uses. */
const SWAP_LABEL = "six-phase:phase5=swap";

// In all keys, `solver` is the name that the report shows.
type BySolver = { solver: string };
type ByFamily = BySolver & { family: string };

/** A parameter that takes several values within a family. */
export interface Parameter {
  readonly family: string;
  readonly name: string;
  readonly axis: Axis;
}

/** These are the ratios to an optimum, or else those to a lower bound. The two are never mixed. */
export class Ratios {
  /**
   * The means leave out the constructed families.
   */
  readonly totals: DefaultMap<BySolver, RatioAccumulator> = new DefaultMap(
    () => new RatioAccumulator(),
  );
  readonly byFamily: DefaultMap<ByFamily, RatioAccumulator> = new DefaultMap(
    () => new RatioAccumulator(),
  );
  readonly byParameter: DefaultMap<
    ByFamily & { parameter: string; position: number },
    RatioAccumulator
  > = new DefaultMap(() => new RatioAccumulator());

  readonly profiles: DefaultMap<BySolver, Profile> = new DefaultMap(() => new Profile());
  readonly familyProfiles: DefaultMap<ByFamily, Profile> = new DefaultMap(() => new Profile());
}

export class Aggregates {
  readonly provenRatios: Ratios = new Ratios();
  readonly boundRatios: Ratios = new Ratios();
  /** The names of the first MAX_PLOTTED_SOLVERS solvers. */
  readonly plottedSolvers: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly options: readonly VariedOption[];
  /** The proven ratios on each worst-case family, at the sizes that are plotted. */
  readonly worstCaseRatios: DefaultMap<ByFamily & { nodes: number }, RatioAccumulator> =
    new DefaultMap(() => new RatioAccumulator());
  /**
   * The result of the variant `swap` on the smallest worst-case instance on which it exceeds 5/4.
   */
  swapExcess?: Result;
  /** The instances are counted by where their optimum comes from. */
  readonly optimumCounts = { generator: 0, exact: 0, bound: 0, unproven: 0 };
  /** On how many instances a family's claimed optimum is refuted. */
  refutedCount = 0;
  /** How many instances were made by more than one seed. */
  multiSeedCount = 0;
  /** How many instances are the same as one of an earlier parameter set, such as another file. */
  duplicateCount = 0;
  readonly refutations: ReadonlyMap<string, string>;
  readonly warnings: ReadonlyMap<string, readonly string[]>;
  /** The first few failed runs and broken claims of each solver. */
  readonly failures: readonly Row[];
  /** The mean of what each phase saved, for every 100 terminals. */
  readonly savings: readonly (ByFamily & { phase: string; saved: number })[];
  readonly hasFiles: boolean;
  private readonly plottedSizes: ReadonlyMap<string, ReadonlySet<number>>;
  private readonly distinctInstances = new DistinctInstances();
  readonly solvers: readonly Solver[];
  readonly families: readonly Family[];

  /** `families` says which of the families are constructed. */
  constructor(runs: Runs, solvers: readonly Solver[], families: readonly Family[]) {
    this.solvers = solvers;
    this.families = families;
    const names = new Map(
      solvers.slice(0, MAX_PLOTTED_SOLVERS).map(({ label, name }) => [label, name]),
    );
    this.plottedSolvers = [...names.values()];
    const sampledParameterSets = runs.parameterSets.filter(
      ({ family }) => !this.isConstructed(family),
    );
    const binCount = Math.min(
      Math.ceil(MAX_POOLED_POINTS / this.plottedSolvers.length),
      MAX_AXIS_POSITIONS,
    );
    this.parameters = listVariedParameters(sampledParameterSets, binCount);
    this.options = listVariedOptions(solvers, MAX_PLOTTED_SOLVERS);
    const familyNames = removeDuplicates(runs.parameterSets.map(({ family }) => family));
    const constructedFamilies = familyNames.filter((family) => this.isConstructed(family));
    this.plottedSizes = new Map(
      constructedFamilies.map((name) => [name, subsampleSizes(runs.listSizes(name))]),
    );
    this.hasFiles = runs.parameterSets.some(({ file }) => file !== undefined);
    const withDisplayNames = <Value>(entries: Iterable<[string, Value]>): Map<string, Value> =>
      new Map(Array.from(entries, ([instance, value]) => [runs.getDisplayName(instance), value]));
    this.refutations = withDisplayNames(runs.refutations);
    this.warnings = withDisplayNames(runs.warnings);
    this.failures = solvers.flatMap(({ label, name }) =>
      (runs.failures.get({ label }) ?? []).map((row) => ({
        ...row,
        solver: name,
        instance: runs.getDisplayName(row.instance),
      })),
    );
    this.savings = runs.savings
      .listMeans([...names.keys()])
      .map(({ label, ...saving }) => ({ ...saving, solver: names.get(label) ?? label }));
    for (const { instance, results } of runs.iterateInstances(solvers)) {
      this.add(instance, results.values());
    }
  }

  isConstructed(family: string): boolean {
    return isConstructedFamily(family, this.families);
  }

  private add(instance: Instance, results: Iterable<Result>): void {
    const { parameterSet, nodes = 0, optimumSource } = instance;
    const { family } = parameterSet;
    this.optimumCounts[optimumSource ?? "unproven"]++;
    if (instance.isRefuted) this.refutedCount++;
    if (instance.hasSeveralSeeds) this.multiSeedCount++;
    if (!this.distinctInstances.addIfNew(instance)) this.duplicateCount++;
    const ratios = optimumSource === undefined ? this.boundRatios : this.provenRatios;
    const isConstructed = this.isConstructed(family);
    const isPlottedSize = this.plottedSizes.get(family)?.has(nodes);
    const positions = this.getPositions(parameterSet);
    for (const result of results) {
      const solver = result.solver.name;
      const total = ratios.totals.getOrCreate({ solver });
      if (isConstructed) total.addUnsampled(result);
      else total.add(result);
      if (isConstructed && result.solver.label === SWAP_LABEL) this.addSwap(result);
      const isPlotted = this.plottedSolvers.includes(solver);
      if (isPlotted || this.options.some(({ points }) => points.has(solver))) {
        ratios.byFamily.getOrCreate({ family, solver }).add(result);
      }
      if (!isPlotted) continue;

      ratios.profiles.getOrCreate({ solver }).add(result);
      ratios.familyProfiles.getOrCreate({ family, solver }).add(result);
      for (const [parameter, position] of positions) {
        ratios.byParameter.getOrCreate({ family, solver, parameter, position }).add(result);
      }
      if (isPlottedSize && optimumSource !== undefined) {
        this.worstCaseRatios.getOrCreate({ family, solver, nodes }).add(result);
      }
    }
  }

  private addSwap(result: Result): void {
    const minNodeCount = this.swapExcess?.instance.nodes ?? Infinity;
    const { nodes = Infinity } = result.instance;
    if (nodes < minNodeCount && exceedsFiveQuarters(result)) this.swapExcess = result;
  }

  /** Returns the position of a parameter set on the axis of each parameter that varies in its family. */
  private getPositions({
    family,
    parameters,
  }: ParameterSet): [parameter: string, position: number][] {
    const familyParameters = this.parameters.filter((parameter) => parameter.family === family);
    if (familyParameters.length === 0) return [];
    const settings = parseSettings(parameters);
    return familyParameters.flatMap(({ name, axis }) => {
      const value = settings.get(name);
      return value === undefined ? [] : [[name, axis.getPosition(value)] as [string, number]];
    });
  }
}

/** Whether the most expensive run is proven to cost more than 5/4 of the optimum. */
export function exceedsFiveQuarters({
  worst,
  instance: { denominator, optimumSource },
}: Result): boolean {
  if (worst === undefined || denominator === undefined || optimumSource === undefined) return false;
  return exceedsRatio(worst.cost, denominator, 5 / 4);
}

/**
 * Of too many ascending sizes, this keeps the last, and others that lie evenly on a logarithmic
 * axis.
 */
function subsampleSizes(sizes: readonly number[]): Set<number> {
  if (sizes.length <= MAX_PLOTTED_SIZES) return new Set(sizes);
  const last = sizes[sizes.length - 1];
  const factor = (last / Math.max(sizes[0], 1)) ** (1 / (MAX_PLOTTED_SIZES - 1));
  const retainedSizes = [sizes[0]];
  for (const size of sizes)
    if (size >= factor * retainedSizes[retainedSizes.length - 1]) retainedSizes.push(size);
  return new Set([...retainedSizes, last]);
}

function listVariedParameters(
  parameterSets: readonly ParameterSet[],
  binCount: number,
): Parameter[] {
  const values = new DefaultMap<{ family: string; name: string }, Set<string>>(() => new Set());
  for (const { family, parameters, file } of parameterSets) {
    // The parameters of a file are its path.
    if (file !== undefined) continue;
    for (const [name, value] of parseSettings(parameters))
      values.getOrCreate({ family, name }).add(value);
  }
  return values
    .listEntries()
    .filter(({ value }) => value.size > 1)
    .map(({ family, name, value }) => ({ family, name, axis: new Axis(value, binCount) }));
}
