// Counts the slowdowns that a night catches, and its false alarms. It needs an idle machine.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "@steiner12/runner/package-root";
import { type Section, Trial, type TrialResult } from "./trial.ts";

const NIGHT_COUNT = 20;

/** Formats a solver that runs Rayward-Smith `runCount` times. */
function formatRepeatingSolver(runCount: number): string {
  const libraryUrl = pathToFileURL(join(packageRoot, "dist", "index.js")).href;
  return `import { builtInSolvers } from "${libraryUrl}";
    const greedy = builtInSolvers.find(({ name }) => name === "rayward-smith");
    export default { ...greedy, solve(instance, context) {
      for (let i = 1; i < ${runCount}; i++) greedy.solve(instance, context);
      return greedy.solve(instance, context);
    } };`;
}

function formatBusySolver(milliseconds: number): string {
  return `export default { name: "busy", solve() {
    for (const end = performance.now() + ${milliseconds}; performance.now() < end; );
    return { steinerNodes: [] };
  } };`;
}

function measureShortRuns(): TrialResult {
  const trial = new Trial([{ family: "gnm", nodes: 30, seeds: 2 }]);
  trial.runNight({ solvers: { "./busy.mjs": formatBusySolver(2) } });
  const solvers = { "./busy.mjs": formatBusySolver(8) };
  const { length: failedCount } = [false, true].flatMap((isBusy) =>
    trial.runNight({ solvers, isBusy, isDeleted: true }),
  );
  return {
    change: "2 ms becomes 8 ms",
    failedCount,
    nightCount: 2,
    target: "all",
    isMet: failedCount === 2,
  };
}

function measureRealRuns(): TrialResult[] {
  const trial = new Trial([{ family: "gnm", nodes: [10_000, 30_000] }]);
  const [unchangedSolvers, slowerSolvers] = [1, 2].map((runCount) => ({
    "./greedy.mjs": formatRepeatingSolver(runCount),
  }));
  trial.runNight({ solvers: unchangedSolvers });
  let [falsePositiveCount, detectionCount] = [0, 0];
  for (let night = 0; night < NIGHT_COUNT; night++) {
    const isBusy = night % 2 === 1;
    falsePositiveCount += trial.runNight({ solvers: unchangedSolvers, isBusy }).length;
    detectionCount += trial.runNight({ solvers: slowerSolvers, isBusy, isDeleted: true }).length;
  }
  return [
    {
      change: "Rayward-Smith does its work twice",
      failedCount: detectionCount,
      nightCount: NIGHT_COUNT,
      target: "at least 19",
      isMet: detectionCount >= 19,
    },
    {
      change: "nothing changes",
      failedCount: falsePositiveCount,
      nightCount: NIGHT_COUNT,
      target: "none",
      isMet: falsePositiveCount === 0,
    },
  ];
}

export const timeSection: Section = {
  title: "Nightly results for times",
  method:
    "Each grid has two instances: `gnm` with 30 nodes in the first row, and with 10,000 and " +
    "30,000 in the others. On every second night another process keeps a core busy. A slow night " +
    "is deleted afterwards, so that the next does not depend on it.",
  measure: () => [measureShortRuns(), ...measureRealRuns()],
};
