import { expect, test } from "vitest";
import { createSeries } from "../src/page/series.ts";
import {
  ACCEPT,
  createFailedRun,
  changeFirstInstance,
  SimulatedHistory,
  UNCHANGED,
} from "./simulated-history.ts";

const HIGHER_COST = { cost: 101 };

test.each([
  [
    "a failure fails until fixed",
    [UNCHANGED, createFailedRun("error"), createFailedRun("error"), UNCHANGED],
    ".RR.",
  ],
  [
    "an accepted failure excuses no other kind",
    [
      UNCHANGED,
      createFailedRun("timeout"),
      ACCEPT,
      createFailedRun("timeout"),
      createFailedRun("error"),
    ],
    ".R.R",
  ],
  [
    "a failure that returns fails again",
    [createFailedRun("error"), ACCEPT, UNCHANGED, createFailedRun("error")],
    "R.R",
  ],
  ["a failure forgets no cost", [UNCHANGED, createFailedRun("error"), ACCEPT, HIGHER_COST], ".RR"],
  ["a broken claim fails", [UNCHANGED, { row: { claim: "broken" } }], ".R"],
  [
    "rows may come and go",
    [UNCHANGED, [UNCHANGED, { count: 3 }], [UNCHANGED, { count: 1 }]],
    "...",
  ],
  [
    "a row that comes back is compared",
    [UNCHANGED, [UNCHANGED, { count: 1 }], (i) => (i ? HIGHER_COST : {})],
    "..R",
  ],
  [
    "a renamed instance is compared",
    [UNCHANGED, changeFirstInstance({ ...HIGHER_COST, row: { instance: "x" } })],
    ".R",
  ],
  [
    "an edited one starts a new baseline",
    [UNCHANGED, changeFirstInstance({ cost: 500, row: { instanceHash: "x" } })],
    "..",
  ],
  ["a night with nothing to compare fails", [UNCHANGED, { row: { solver: "other" } }], ".R"],
  [
    "a lost history keeps failing",
    [[UNCHANGED, { isHistoryLost: true }], UNCHANGED, UNCHANGED],
    "RRR",
  ],
])("%s", async (_, nights, statuses) => {
  expect(await new SimulatedHistory().runNights(...nights)).toBe(statuses);
});

test("a regression names its first night, its worst case and the row to run", async () => {
  const history = new SimulatedHistory();
  await history.runNights(UNCHANGED, UNCHANGED, HIGHER_COST, createFailedRun("error"), (i) => ({
    cost: 101 + i,
  }));
  expect(history.text).toContain("Failing since day 003. It last passed on day 002.");
  expect(history.text).toContain("Worst: i1: cost 100 → 102, against day 001\n  rerun 2");
});

test("a regressed row that leaves the grid is named", async () => {
  const history = new SimulatedHistory();
  expect(
    await history.runNights(UNCHANGED, (i) => (i ? HIGHER_COST : {}), [UNCHANGED, { count: 1 }]),
  ).toBe(".R.");
  expect(history.text).toContain("during a regression: 1\n  s on i1");
});

test("a refuted optimum fails, and blames the family", async () => {
  const history = new SimulatedHistory();
  expect(await history.runNights({ row: { refutation: "f claims 4" } })).toBe("R");
  expect(history.text).toMatch(/family's optimum is refuted on 2 instances.*f claims 4/s);
});

test("neither failures nor a loss beside a larger gain are plotted as an improvement", async () => {
  const history = new SimulatedHistory();
  const withCosts =
    (...costs) =>
    (i) =>
      costs[i] ? { cost: costs[i] } : createFailedRun("error");
  await history.runNights(withCosts(90, 180), withCosts(90), withCosts(99, 90));
  const createRatios = (nights) =>
    createSeries(
      nights,
      nights.map(({ points }) => points[0]),
    ).ratios;
  expect(createRatios(history.nights)).toMatchObject([
    { value: 1.5, marks: [] },
    { value: undefined, marks: ["failure"], description: "1 of 2 runs failed" },
    { value: 1.55, marks: ["red"] },
  ]);

  // Earlier releases stored the mean of the surviving runs, and no other figure.
  const storedNights = history.nights.map((night) => {
    const { ratio = 1, ratioMarks, timeMarks, solver, family } = night.points[0];
    return { ...night, points: [{ ratio, ratioMarks, timeMarks, solver, family }] };
  });
  expect(createRatios(storedNights).map(({ value }) => value)).toEqual([1.5, undefined, 1.5]);
});
