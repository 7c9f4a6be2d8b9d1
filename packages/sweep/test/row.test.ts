import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildRows, readRuns, writeRuns } from "../src/index.ts";

const directory = mkdtempSync(join(tmpdir(), "tables-"));
afterAll(() => rmSync(directory, { recursive: true }));

const metadata = { instance: "a", family: "gnm", parameters: "nodes=9", seed: 1, nodes: 9 };
const closedBounds = { lowerBound: 12, upperBound: 12, source: "exact" };
const openBounds = { lowerBound: 10, upperBound: 12, source: "exact" };
const createRun = (cost, extraFields = {}) => ({
  solver: "s",
  solverSeed: 7,
  claimedRatio: 4 / 3,
  outcome: { status: "ok", cost, lowerBound: 0, seconds: 0.5, ...extraFields },
});

async function readAll() {
  const rows = [];
  for await (const row of readRuns(directory)) rows.push(row);
  return rows;
}

test("gives an optimum and a ratio only where the bounds meet", () => {
  expect(buildRows(metadata, closedBounds, [createRun(15)])).toMatchObject([
    { optimum: 12, ratio: 1.25, ratioUpper: 1.25, optimumSource: "exact" },
  ]);
  const [row] = buildRows(metadata, openBounds, [createRun(15)]);
  expect([row.optimum, row.ratio, row.ratioUpper]).toEqual([undefined, undefined, 1.5]);
});

test("one solver's tree proves the optimum for all the rows of its instance", () => {
  expect(buildRows(metadata, openBounds, [createRun(13), createRun(10)])).toMatchObject([
    { optimum: 10, ratio: 1.3, optimumSource: "bound" },
    { optimum: 10, ratio: 1, optimumSource: "bound" },
  ]);
});

test.each([
  [closedBounds, createRun(16), "held"],
  [closedBounds, createRun(17), "broken"],
  [closedBounds, createRun(17, { stoppedEarly: "phase 5" }), undefined],
  [openBounds, createRun(13), "held"],
  [openBounds, createRun(16), undefined],
  [openBounds, createRun(17), "broken"],
])("evaluates a claim only where it is certain (%#)", (groundTruth, run, claim) => {
  expect(buildRows(metadata, groundTruth, [run])[0].claim).toBe(claim);
});

test("a cost below the bound fails every row of the instance", () => {
  const rows = buildRows(metadata, closedBounds, [createRun(11), createRun(13)]);
  expect(rows.map(({ status, ratio }) => [status, ratio])).toEqual([
    ["error", undefined],
    ["error", undefined],
  ]);
  expect(rows[0].reason).toMatch(/costs 11, below the bound 12/);
});

test("reads back what it writes, with no formula in the file", async () => {
  const zeroBounds = { lowerBound: 0, upperBound: 0, source: "exact" };
  const failedRun = {
    solver: "@a/b",
    solverSeed: 8,
    outcome: { status: "error", reason: '=1+1, "x"\ny' },
  };
  const rows = [
    ...buildRows(metadata, closedBounds, [
      createRun(13, { saved: { "phase 4": 2, finish: 0 }, randomised: false }),
      failedRun,
    ]),
    ...buildRows({ ...metadata, seed: -1 }, zeroBounds, [createRun(0), createRun(1)]),
  ];
  await writeRuns(directory, rows);
  expect(await readAll()).toEqual(rows);
  expect(readFileSync(join(directory, "runs.csv"), "utf8")).not.toMatch(/,"?[=@]/);
});

test("names the row and the column of a bad cell", async () => {
  writeFileSync(
    join(directory, "runs.csv"),
    "instance,family,solver,status,lower_bound\na,f,s,ok,x\n",
  );
  await expect(readAll()).rejects.toThrow(/runs.csv, line 2 \(row 1\): lower_bound cannot be "x"/);
});
