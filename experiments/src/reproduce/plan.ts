// This file lists the solvers and the instances of `reproduce`. None of them depends on the clock,
// so ratios.csv is the same on every machine.
import {
  findFamily,
  formatSpec,
  type Options,
  parseSpec,
  resolveParameters,
  type Spec,
} from "@steiner12/graph";
import { listFamilyPackages, generateInstance } from "@steiner12/runner/families";
import { withCodeInspector } from "@steiner12/runner/pool";
import { listSolverNames, type SolverIdentity } from "@steiner12/runner/solvers";
import {
  type ParameterSet,
  FamilyPlanner,
  hashInstance,
  getParameterSetName,
} from "@steiner12/sweep";
import { builtInFamilies, families } from "../generators/index.ts";

type Axes = Readonly<Record<string, readonly number[]>>;

/** These solvers run once for each set of options here. Any other runs with its defaults. */
const VARIANTS = new Map<string, readonly Options[]>([
  ["robins-zelikovsky", [{ k: 3 }, { k: 4 }, { k: 5 }]],
  ["six-phase", [{}, { phase5: "swap" }, { phase5: "extend" }, { phase5: "none" }]],
  ["local-search", [{ steps: 5000 }]],
]);

const BLOCK_COUNTS = [1, 2, 3, 4, 6, 8, 16, 32, 64, 128, 256];
const SEED_COUNT = 15;

/**
 * Each combination of a family's values is one parameter set of the grid. The sizes are small enough for
 * `exact` to prove every optimum at once.
 */
const GRIDS: Readonly<Record<string, Axes>> = {
  gnp: { nodes: [100], degree: [2, 3, 4, 6, 8], terminals: [0.1, 0.2, 0.3, 0.5] },
  gnm: { nodes: [100], degree: [2, 3, 4, 6, 8], terminals: [0.1, 0.2, 0.3, 0.5] },
  preferential: { nodes: [100], degree: [2, 4, 6, 8], terminals: [0.1, 0.2, 0.3, 0.5] },
  cover: { nodes: [40], degree: [2, 3, 4], terminals: [0.3, 0.5, 0.7] },
  comet: { nodes: [50], degree: [1, 2, 3, 4], terminals: [0.2, 0.3, 0.5] },
  grid: { nodes: [100], terminals: [0.1, 0.2, 0.3, 0.5] },
  planted: { stars: [10], degree: [0, 1, 2] },
  "forked-stars": { sharedTerminals: [20], forks: [0.2, 0.5, 1] },
  "bern-plassmann-cover": { blocks: [6] },
};

/** Returns the solvers that `list` shows, followed by the additional ones that the user has named. */
export async function planSolvers(
  addedSolvers: readonly string[],
  baseDir: string,
): Promise<SolverIdentity[]> {
  const installedSolvers = listSolverNames().flatMap((name) =>
    (VARIANTS.get(name) ?? [{}]).map((options) => formatSpec({ name, options })),
  );
  const identities = await withCodeInspector((identify) =>
    Promise.all([...installedSolvers, ...addedSolvers].map((text) => identify(text, baseDir))),
  );
  return [...new Map(identities.flat().map((solver) => [solver.label, solver])).values()];
}

/** Returns the parameter sets of the random families, followed by those of the worst-case families. */
export function planBuiltInParameterSets(): ParameterSet[] {
  const expandGrid = (name: string, axes: Axes, seeds: number): ParameterSet[] =>
    listCombinations(axes).map((values) => {
      const options = resolveParameters(findFamily(families, name), values);
      return { spec: { name, options }, seeds };
    });
  const chains = families.filter(({ worstCase }) => worstCase !== undefined);
  return [
    ...Object.entries(GRIDS).flatMap(([name, axes]) => expandGrid(name, axes, SEED_COUNT)),
    ...chains.flatMap(({ name }) => expandGrid(name, { blocks: BLOCK_COUNTS }, 1)),
  ];
}

let builtInSetNames: ReadonlySet<string> | undefined;

/** Whether the parameter set of this name is one of `planBuiltInParameterSets`. */
export function isBuiltInParameterSet(name: string): boolean {
  builtInSetNames ??= new Set(planBuiltInParameterSets().map(getParameterSetName));
  return builtInSetNames.has(name);
}

/** Returns a parameter set for each family that the user has named, unless the built-in grid has that parameter set. */
export function planAddedParameterSets(
  familySpecs: readonly string[],
  baseDir: string,
): Promise<ParameterSet[]> {
  return withCodeInspector(async (_, identifyFamily) => {
    const planner = new FamilyPlanner(builtInFamilies, baseDir, identifyFamily);
    const parameterSets = new Map<string, ParameterSet>();
    for (const { name, options } of familySpecs.map(parseSpec)) {
      const family = await planner.createParameterSet(name, options);
      const parameterSet = {
        ...family,
        seeds: (await isSeedDependent(family.spec, baseDir)) ? SEED_COUNT : 1,
      };
      if (!isBuiltInParameterSet(getParameterSetName(parameterSet)))
        parameterSets.set(getParameterSetName(parameterSet), parameterSet);
    }
    return [...parameterSets.values()];
  });
}

/**
 * A family that ignores its seed gets only one seed. Fifteen copies of one instance would weigh too
 * much in the means, and would make the confidence intervals too narrow.
 */
async function isSeedDependent(spec: Spec, baseDir: string): Promise<boolean> {
  const hashes = new Set<string>();
  for (let seed = 1; seed <= SEED_COUNT && hashes.size < 2; seed++) {
    const { instance } = await generateInstance(spec, seed, { builtIn: builtInFamilies, baseDir });
    hashes.add(hashInstance(instance));
  }
  return hashes.size > 1;
}

/** Returns two lines for the terminal: the families that were run, and those that were left out. */
export function describeFamilies(parameterSets: readonly ParameterSet[]): string[] {
  const runFamilies = new Set(
    parameterSets.flatMap((parameterSet) => ("spec" in parameterSet ? parameterSet.spec.name : [])),
  );
  const knownFamilies = [...builtInFamilies.map(({ name }) => name), ...listFamilyPackages()];
  const omittedFamilies = knownFamilies.filter((name) => !runFamilies.has(name));
  return [
    `Families run: ${[...runFamilies].join(", ")}.`,
    `Families not run: ${omittedFamilies.join(", ") || "none"}. Add any family with --family.`,
  ];
}

function listCombinations(axes: Axes): Options[] {
  return Object.entries(axes).reduce<Options[]>(
    (parameterSets, [key, values]) =>
      parameterSets.flatMap((parameterSet) =>
        values.map((value) => ({ ...parameterSet, [key]: value })),
      ),
    [{}],
  );
}
