import { writeRuns } from "@steiner12/sweep";
import { Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { compareSweeps, formatComparison } from "../src/index.ts";

const createRow = (i, changes = {}) => ({
  instance: `i${i}`,
  family: "gnm",
  parameters: i < 5 ? "small" : "large",
  solver: "a|b",
  status: "ok",
  cost: 100,
  seconds: 0.1,
  instanceHash: (i + 256).toString(16),
  ...changes,
});
const createRows = (change = () => ({})) =>
  Array.from({ length: 40 }, (_, i) => createRow(i, change(i)));
const changeOneRow = (changes) => createRows((i) => (i === 7 ? changes : {}));

async function compareRows(base, next, markdown = false) {
  const workspace = new Workspace();
  await writeRuns(workspace.getPath("base"), base);
  await writeRuns(workspace.getPath("new"), next);
  const comparison = await compareSweeps(workspace.getPath("base"), workspace.getPath("new"), 1.5);
  return { passed: comparison.passed, text: formatComparison(comparison, markdown) };
}

const timeout = { status: "timeout", cost: undefined, seconds: undefined };
const createStoppedRows = (cost) => createRows((i) => ({ stoppedEarly: "search", cost: cost(i) }));

const createRandomRows = (cost) => createRows((i) => ({ randomised: true, cost: cost(i) }));
const createRepeats = (cost) =>
  createRows((i) => ({ instance: "i", randomised: true, solverSeed: i, cost: cost(i) }));

test.each([
  [
    "a randomised solver that got worse",
    createRandomRows(() => 100),
    createRandomRows((i) => 99 + (i % 8)),
    /with random numbers.*of 40 runs/,
  ],
  [
    "worse repeats of one instance",
    createRepeats(() => 100),
    createRepeats((i) => 101 + (i % 3)),
    /40 of 40 runs/,
  ],
  [
    "a gross loss in four random runs",
    createRandomRows(() => 100).slice(36),
    createRandomRows((i) => 100 + i).slice(36),
    /4 of 4 runs/,
  ],
  ["a worse cost", createRows(), changeOneRow({ cost: 101 }), /Worse costs: 1\n.*i7: 100 → 101/],
  ["a new failure", createRows(), changeOneRow(timeout), /New failures: 1\n.*i7: timeout/],
  [
    "a newly refuted optimum",
    createRows(),
    changeOneRow({ refutation: "it claims 4" }),
    /i7: refuted optimum, it claims/,
  ],
  [
    "a loss on a third of the runs",
    createRandomRows((i) => 99 + (i % 3)),
    createRandomRows((i) => (i < 13 ? 200 : 101 - (i % 3))),
    /Worse costs: 1/,
  ],
  ["a new broken claim", createRows(), changeOneRow({ claim: "broken" }), /i7: broken claim/],
  ["a new row that fails", createRows(), [...createRows(), createRow(99, timeout)], /i99: timeout/],
  [
    "a slower solver",
    createRows(),
    createRows(() => ({ seconds: 0.2 })),
    /Slowdowns: 1\n +a\|b: 2.00 times/,
  ],
  [
    "one slower cell",
    createRows(),
    createRows((i) => (i < 5 ? { seconds: 0.3 } : {})),
    /on gnm:small/,
  ],
  [
    "rows lost from a directory with no grid",
    createRows(),
    createRows().slice(36),
    /Lost rows.*: 36/,
  ],
  ["nothing in common", [createRow(1)], [createRow(2)], /Nothing was paired/],
  ["no rows", createRows(), [], /Paired 0 rows, of 40 in the base and 0 in the new/],
  [
    "only changed instances",
    createRows(),
    createRows(() => ({ instanceHash: "11" })),
    /Nothing was paired/,
  ],
  [
    "a worse search",
    createStoppedRows(() => 100),
    createStoppedRows((i) => 101 + (i % 2)),
    /at the time limit/,
  ],
])("fails for %s", async (_, base, next, text) => {
  expect(await compareRows(base, next)).toEqual({
    passed: false,
    text: expect.stringMatching(text),
  });
});

test.each([
  ["rows in another order", createRows(), createRows().reverse(), /a\|b +40 +0 +0 +1.00/],
  [
    "another random stream",
    createRandomRows((i) => 99 + (i % 3)),
    createRandomRows((i) => 101 - (i % 3)),
    /No regression/,
  ],
  [
    "repeats in another order",
    createRepeats((i) => i),
    createRepeats((i) => i).reverse(),
    /a\|b +40 +0 +0/,
  ],
  ["a renamed file", createRows(), changeOneRow({ instance: "renamed" }), /Paired 40 rows/],
  ["a better cost", createRows(), changeOneRow({ cost: 99 }), /40 +1 +0/],
  ["an old failure", changeOneRow(timeout), changeOneRow(timeout), /No regression/],
  ["one slow run", createRows(), changeOneRow({ seconds: 5 }), /No regression/],
  [
    "jitter",
    createRows(() => ({ seconds: 1e-5 })),
    createRows(() => ({ seconds: 1e-4 })),
    /No regression/,
  ],
  [
    "a changed file",
    createRows(),
    changeOneRow({ instanceHash: "11", cost: 500 }),
    /has changed: 1/,
  ],
  [
    "a search's noise",
    createStoppedRows(() => 100),
    createStoppedRows((i) => 99 + (i % 3)),
    /No regression/,
  ],
])("passes for %s", async (_, base, next, text) => {
  expect(await compareRows(base, next)).toEqual({
    passed: true,
    text: expect.stringMatching(text),
  });
});

test("tells rows that were lost from a grid that was cut", async () => {
  const workspace = new Workspace();
  const listInstances = (seeds) => [{ family: "gnm", nodes: 10, seeds }];
  const createGrid = (seeds) => ({
    instances: listInstances(seeds),
    solvers: "mst",
    optimumTimeLimit: 0,
  });
  const compareDirectories = async (base, next) => {
    const comparison = await compareSweeps(workspace.getPath(base), workspace.getPath(next), 100);
    return `${comparison.passed} ${formatComparison(comparison, false)}`;
  };
  await workspace.runSweep(createGrid(8), "whole");
  await workspace.runSweep(createGrid(2), "small");
  await workspace.runSweep(createGrid(8), "shard", { shard: { index: 1, count: 2 } });
  expect(await compareDirectories("whole", "small")).toMatch(
    /^true.*Paired 2 rows, of 8.*was cut: 6/s,
  );
  expect(await compareDirectories("whole", "shard")).toMatch(/^true.*was cut: 4/s);

  workspace.write("whole/runs.csv", workspace.read("small/runs.csv"));
  expect(await compareDirectories("shard", "whole")).toMatch(/^false.*calls for: 6/s);
  expect(await compareDirectories("small", "whole")).toMatch(/^false.*calls for: 6/s);

  const gridWithRepeats = { ...createGrid(2), solvers: [{ solver: "mst", repeats: 3 }] };
  await workspace.runSweep(gridWithRepeats, "repeated");
  expect(await compareDirectories("repeated", "repeated")).toMatch(/^true.*Paired 6 rows/s);
  workspace.write("repeated/runs.csv", workspace.read("small/runs.csv"));
  expect(await compareDirectories("small", "repeated")).toMatch(/^false.*calls for: 4/s);
});

test("prints the ratio of the measured times, however short they are", async () => {
  const { text } = await compareRows(
    createRows(() => ({ seconds: 0.0004 })),
    createRows(() => ({ seconds: 0.0248 })),
  );
  expect(text).toMatch(/a\|b +40 +0 +0 +62\.0\n/);
  expect(text).toContain("a|b: 62.0 times the base (40 pairs, p < 0.0001)");
});

test("keeps names as text in Markdown", async () => {
  const { text } = await compareRows(createRows(), changeOneRow({ cost: 101 }), true);
  expect(text).toContain("| a\\|b | 40 | 0 | 1 |");
  expect(text).toContain("- a\\|b on i7");
});
