// Finds the solvers that a user names on the command line among those of a directory.
import { InputError } from "@steiner12/graph";
import { splitLabel } from "./labels.ts";
import type { Solver } from "./result.ts";
import type { Runs } from "./runs.ts";

const MAX_LISTED_SOLVERS = 30;
/** With fewer algorithms, their options are probably what the sweep is about. */
const MIN_ALGORITHMS_TO_HIDE_VARIANTS = 6;

/** Returns the one solver that the text means. It throws if the text matches none, or several. */
export function findSolver(runs: Runs, text: string): Solver {
  const matches = findSolvers(runs, text);
  if (matches.length === 1) return matches[0];
  throw new InputError(
    `"${text}" matches several solvers in ${runs.directory}. Choose one:${formatSolverList(matches)}`,
  );
}

/**
 * Returns the solvers that `selectors` mean, in that order, or all if it is empty. Each of `names` has
 * the form SOLVER=NAME. If SOLVER leaves out some options, they are kept after the name.
 */
export function selectSolvers(
  runs: Runs,
  selectors: readonly string[],
  names: readonly string[],
): Solver[] {
  const selectedSolvers =
    selectors.length === 0
      ? runs.solvers
      : new Set(selectors.flatMap((text) => findSolvers(runs, text)));
  const displayNames = new Map(names.flatMap((text) => parseDisplayName(runs, text)));
  const solvers = Array.from(selectedSolvers, (solver) => ({
    ...solver,
    ...displayNames.get(solver),
  }));
  const labelByName = new Map<string, string>();
  for (const { name, label } of solvers) {
    if (labelByName.has(name)) {
      throw new InputError(`${labelByName.get(name)} and ${label} would both be named "${name}"`);
    }
    labelByName.set(name, label);
  }
  return solvers;
}

/**
 * Returns the solvers that a report's page shows at first, with `reference` first. In a comparison of
 * many algorithms, such as that of `reproduce`, each is shown with only one setting of its options.
 */
export function selectMainSolvers(solvers: readonly Solver[], reference?: Solver): Solver[] {
  const settingLists = [...Map.groupBy(solvers, ({ label }) => splitLabel(label).stem)];
  const mainSolvers =
    settingLists.length < MIN_ALGORITHMS_TO_HIDE_VARIANTS
      ? solvers
      : settingLists.map(
          ([stem, settings]) => settings.find(({ label }) => label === stem) ?? settings[0],
        );
  return [...(reference ? [reference] : []), ...mainSolvers];
}

function findSolvers(runs: Runs, text: string): Solver[] {
  const matches = matchSolvers(runs, text);
  if (matches.length > 0) return matches;
  throw new InputError(
    `${runs.directory} has no solver "${text}". It has:${formatSolverList(runs.solvers)}`,
  );
}

/**
 * Finds the solver with exactly this label or, failing that, all with this stem and these options.
 */
function matchSolvers({ solvers }: Runs, text: string): Solver[] {
  const exactMatches = solvers.filter(({ label }) => label === text);
  if (exactMatches.length > 0) return exactMatches;
  const requestedLabel = splitLabel(text);
  return solvers.filter(({ label }) => {
    const { stem, options } = splitLabel(label);
    return (
      withoutDot(stem) === withoutDot(requestedLabel.stem) &&
      [...requestedLabel.options].every(([key, value]) => options.get(key) === value)
    );
  });
}

function withoutDot(path: string): string {
  return path.replace(/^\.[\\/]/, "");
}

/**
 * Both sides may hold "=", as in a:k=4=A (k=4), so the longest left side that is a solver counts.
 */
function parseDisplayName(runs: Runs, text: string): [Solver, Pick<Solver, "name" | "stemName">][] {
  for (const { index } of [...text.matchAll(/=/g)].reverse()) {
    const [selector, name] = [text.slice(0, index), text.slice(index + 1).trim()];
    const matches = matchSolvers(runs, selector);
    if (matches.length === 0 || name === "") continue;
    const selectorOptions = splitLabel(selector).options;
    return matches.map((solver) => {
      const otherOptions = [...splitLabel(solver.label).options].filter(
        ([key]) => !selectorOptions.has(key),
      );
      const suffixes =
        matches.length === 1 ? [] : otherOptions.map(([key, value]) => `${key}=${value}`);
      return [
        solver,
        {
          name: [name, ...suffixes].join(" "),
          stemName: selectorOptions.size === 0 ? name : undefined,
        },
      ];
    });
  }
  throw new InputError(
    `--name "${text}": expected SOLVER=NAME, where ${runs.directory} has these solvers:${formatSolverList(runs.solvers)}`,
  );
}

function formatSolverList(solvers: readonly Solver[]): string {
  const lines = solvers.slice(0, MAX_LISTED_SOLVERS).map(({ label }) => label);
  if (solvers.length > MAX_LISTED_SOLVERS)
    lines.push(`and ${solvers.length - MAX_LISTED_SOLVERS} more`);
  return lines.map((line) => `\n  ${line}`).join("") || " none";
}
