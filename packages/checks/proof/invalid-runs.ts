// Runs that violate exactly one condition each.
import { NaiveGroups } from "@steiner12/test-support/naive-groups";
import { fromBlocks } from "@steiner12/test-support/star-instances";
import { LONG_COMETS } from "./instances.ts";

/**
 * A run on the instance `rows`, in the notation of `fromBlocks`. Each phase lists its collapses,
 * as in "3-0 3-1 3-2, 4-5". The finish is added unless it is given.
 */
function createRun(rows: string, collapsesByPhase: Record<string, string> = {}) {
  const instance = fromBlocks([1, rows]);
  const parseEdges = (text: string) => text.split(" ").map((edge) => edge.split("-").map(Number));
  const phases = Object.fromEntries(
    Object.entries(collapsesByPhase).map(([name, text]) => [
      name,
      text.split(", ").map(parseEdges),
    ]),
  );
  const groups = new NaiveGroups(instance);
  for (const edges of Object.values(phases).flat()) groups.collapse(edges);
  const [root, ...otherRoots] = new Set(groups.group.filter((group) => group >= 0));
  return { instance, phases: { finish: otherRoots.map((other) => [[root, other]]), ...phases } };
}

/** The description of each run, the condition that it violates, and the run. */
export const INVALID_RUNS = {
  check_rayward_smith: [
    ["leaves a 3-star", "ConditionA", createRun("0 1 2")],
    [
      "collapses a 3-star before a 4-star",
      "ConditionA",
      createRun("0 1 2, 3 4 5 6", { "greedy selection": "7-0 7-1 7-2, 8-3 8-4 8-5 8-6" }),
    ],
  ],
  check_six_phase: [
    [
      "leaves a 5-star to phase 3",
      "ConditionA",
      createRun("0 1 2 3 4", { "phase 3": "5-0 5-1 5-2 5-3 5-4" }),
    ],
    [
      "collapses a 3-star in phase 3",
      "ConditionA",
      createRun("0 1 2", { "phase 3": "3-0 3-1 3-2" }),
    ],
    [
      "collapses a star before an edge between groups",
      "ConditionA",
      createRun("0 1 2 3 4 5, 6 7 8 9 10", {
        "phase 2": "11-0 11-1 11-2 11-3 11-4, 12-6 12-7 12-8 12-9 12-10, 11-5",
      }),
    ],
    [
      "chooses 3-stars that close a cycle",
      "ForestShape",
      createRun("0 1 2, 0 1 3", { "phase 4": "4-0 4-1 4-2, 5-0 5-1 5-3" }),
    ],
    [
      "chooses a maximal forest that is not maximum",
      "ConditionB",
      createRun("0 1 2, 0 1 3, 1 2 4", { "phase 4": "5-0 5-1 5-2" }),
    ],
    [
      "keeps a 3-star whose twin has a fork",
      "ConditionC",
      createRun("0 1 2, 0 1 2, 3 4 b", { "phase 4": "5-0 5-1 5-2" }),
    ],
    ["leaves a (1,2)-comet", "ConditionD", createRun("0 1, 2 3 a")],
    [
      "collapses a comet of index 3/4 before one of index 2/3",
      "ConditionD",
      createRun("0 1, 2 3, 4 a b, 5 6, 7 8 d", {
        "phase 6": "11-4 11-9 9-0 9-1 11-10 10-2 10-3, 13-7 13-8 13-12 12-5 12-6",
      }),
    ],
    ["collapses a star of index 1", "ConditionD", createRun("0 1", { "phase 6": "2-0 2-1" })],
    ["leaves two groups", "Finish", createRun("0 1, 1 2", { finish: "0-1" })],
  ],
  check_eight_phase: [
    [
      "collapses a 5-star before a 7-star",
      "ConditionA",
      createRun("0 1 2 3 4, 4 5 6 7 8 9 10", {
        "phase 2": "11-0 11-1 11-2 11-3 11-4, 12-4 12-5 12-6 12-7 12-8 12-9 12-10",
      }),
    ],
    [
      "collapses a tree of index 1/2 in phase 3b",
      "Phase3b",
      createRun("0 1 2", { "phase 3b": "3-0 3-1 3-2" }),
    ],
    [
      "leaves two adjacent 3-stars",
      "Phase3b",
      createRun("0 1 2, 3 4 5 a", {
        "phase 4": "7-3 7-4 7-5, 6-0 6-1 6-2",
        "phase 6": "6-7",
      }),
    ],
    [
      "collapses a tree that saves nothing in phase 7",
      "Phase7",
      createRun("0 1", { "phase 7": "2-0 2-1" }),
    ],
    ...LONG_COMETS.map((rows) => [`leaves the long comet ${rows}`, "Phase7", createRun(rows)]),
  ],
};
