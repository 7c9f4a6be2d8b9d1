// Chooses the solvers that the plot against each option shows.
//
// Solvers that differ only in that option form a series. A grid may have thousands of solvers, and
// choosing among them first means that only the chosen ones need sums by family.
import { removeDuplicates, DefaultMap } from "../collections.ts";
import { formatSettings, splitLabel } from "../runs/labels.ts";
import type { Solver } from "../runs/result.ts";
import { Axis, sortIfNumeric, MAX_AXIS_POSITIONS } from "./axis.ts";

/** This stands for the value of an option that a solver's label leaves out. */
const DEFAULT_VALUE = "default";

/** An option in which two solvers with the same stem differ. */
export interface VariedOption {
  readonly name: string;
  readonly axis: Axis;
  /** The names in the legend. */
  readonly series: readonly string[];
  /** Where each chosen solver stands in the plot, by the solver's name. */
  readonly points: ReadonlyMap<string, { readonly series: string; readonly position: number }>;
}

/** A solver, as the plot against one option sees it. */
interface Setting {
  readonly solver: string;
  readonly stem: string;
  /** The options other than the one on the axis. */
  readonly otherOptions: string;
  readonly value: string;
}

/** Each option that varies among the solvers. It gets at most `maxSeriesCount` series. */
export function listVariedOptions(
  solvers: readonly Solver[],
  maxSeriesCount: number,
): VariedOption[] {
  const names = removeDuplicates(
    solvers.flatMap(({ label }) => [...splitLabel(label).options.keys()]),
  );
  return names.flatMap((name) => {
    const settings = listSettings(solvers, name);
    return settings.length === 0 ? [] : { name, ...selectPoints(settings, maxSeriesCount) };
  });
}

function selectPoints(
  settings: readonly Setting[],
  maxSeriesCount: number,
): Omit<VariedOption, "name"> {
  const stems = removeDuplicates(settings.map(({ stem }) => stem));
  const getSeriesName = ({ stem, otherOptions }: Setting): string =>
    stems.length === 1 ? otherOptions || stem : [stem, otherOptions].filter(Boolean).join(":");
  const series = removeDuplicates(settings.map(getSeriesName)).slice(0, maxSeriesCount);
  const values = subsampleValues(
    sortIfNumeric(removeDuplicates(settings.map(({ value }) => value))),
  );
  const axis = new Axis(values);
  const points = new Map(
    settings
      .filter((setting) => values.has(setting.value) && series.includes(getSeriesName(setting)))
      .map((setting) => [
        setting.solver,
        { series: getSeriesName(setting), position: axis.getPosition(setting.value) },
      ]),
  );
  return { axis, series, points };
}

/** The solvers of each stem for which the option takes more than one value. */
function listSettings(solvers: readonly Solver[], option: string): Setting[] {
  const byStem = new DefaultMap<{ stem: string }, Setting[]>(() => []);
  for (const { label, name, stemName } of solvers) {
    const { stem, options } = splitLabel(label);
    const otherOptions = formatSettings([...options].filter(([key]) => key !== option));
    const value = options.get(option) ?? DEFAULT_VALUE;
    byStem
      .getOrCreate({ stem })
      .push({ solver: name, stem: stemName ?? stem, otherOptions, value });
  }
  return byStem
    .listEntries()
    .filter(({ value: stemSettings }) =>
      stemSettings.some(({ value }) => value !== stemSettings[0].value),
    )
    .flatMap(({ value }) => value);
}

/** Chooses as many values as an axis has positions, at even steps from the first to the last. */
function subsampleValues(values: readonly string[]): Set<string> {
  if (values.length <= MAX_AXIS_POSITIONS) return new Set(values);
  const step = (values.length - 1) / (MAX_AXIS_POSITIONS - 1);
  return new Set(
    Array.from({ length: MAX_AXIS_POSITIONS }, (_, i) => values[Math.round(i * step)]),
  );
}
