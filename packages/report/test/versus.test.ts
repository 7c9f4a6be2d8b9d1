import { type Row, writeRuns } from "@steiner12/sweep";
import { FAMILY_METADATA, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { formatVersus, Runs, compareSolversByLabel } from "../src/index.ts";

type Costs = (number | "timeout")[];

/** The runs of A and B on one instance, whose optimum is 100. A takes 62 times as long. */
function createInstance(family: string, id: number, a: Costs, b: Costs, overrides = {}): Row[] {
  const metadata = {
    instance: `${family} seed ${id}`,
    family,
    parameters: "",
    instanceHash: Buffer.from(`${id}${family}`.padEnd(7)).toString("hex"),
    optimum: 100,
    ...overrides,
  };
  const createRuns = (solver: string, costs: Costs, seconds: number): Row[] =>
    costs.map((cost, solverSeed) =>
      cost === "timeout"
        ? { ...metadata, solver, solverSeed, status: cost }
        : { ...metadata, solver, solverSeed, status: "ok", cost, seconds },
    );
  return [...createRuns("A", a, 0.0062), ...createRuns("B", b, 0.0001)];
}

function createInstances(count: number, createRows: (id: number) => Row[]): Row[] {
  return Array.from({ length: count }, (_, i) => createRows(i + 1)).flat();
}

async function compareRows(rows: Row[]) {
  const directory = new Workspace().getPath("out");
  await writeRuns(directory, rows);
  const result = compareSolversByLabel(await Runs.read(directory), FAMILY_METADATA, "A", "B");
  return { ...result, text: formatVersus(result) };
}

test("a losing family and a long running time show beside an overall win", async () => {
  const { families, overall, text } = await compareRows([
    ...createInstances(30, (id) => createInstance("won", id, [100], [105])),
    ...createInstances(8, (id) => createInstance("lost", id, [101], [100])),
  ]);
  expect(families).toMatchObject([
    { wins: 30, ties: 0, losses: 0, p: 2 ** -29, pAdjusted: 2 ** -28 },
    { wins: 0, ties: 0, losses: 8, p: 2 ** -7, pAdjusted: 2 ** -7 },
  ]);
  expect(overall.meanDifference).toBeCloseTo((-30 * 0.05 + 8 * 0.01) / 38, 12);
  expect(text.split("\n").at(-1)).toBe(
    "On 38 instances, A is significantly better than B overall (p < 0.0001); by family, it is " +
      "significantly better on won, but worse on lost; it takes 62.0 times as long.",
  );
});

test("repeats do not enlarge the sample, in whatever order the rows come", async () => {
  const singleRunResult = await compareRows(
    createInstances(4, (id) => createInstance("f", id, [100 + id], [110])),
  );
  const repeatedRows = createInstances(4, (id) =>
    createInstance("f", id, [99 + id, 101 + id, 100 + id], [110]),
  );
  const { overall, text } = await compareRows(
    repeatedRows.sort((a, b) => a.solverSeed - b.solverSeed),
  );
  expect(overall).toMatchObject({
    instances: 4,
    p: 1 / 8,
    interval: singleRunResult.overall.interval,
  });
  expect(text).toContain("on only 4, and the test needs 6");
});

test("equal instances count once, whether they come from seeds or from files", async () => {
  const sameHash = { instanceHash: "abc" };
  const seeds = await compareRows(
    createInstances(20, (id) => createInstance("f", id, [100], [110], sameHash)),
  );
  expect(seeds.overall).toMatchObject({ instances: 1, p: 1, withSeveralSeeds: 1 });
  const { families, overall } = await compareRows([
    ...createInstances(20, (id) =>
      createInstance("file", id, [100], [110], { ...sameHash, parameters: `${id}.gr` }),
    ),
    ...createInstance("f", 1, [100], [110], sameHash),
  ]);
  expect(families.map(({ wins }) => wins)).toEqual([1, 1]);
  expect(overall).toMatchObject({ instances: 1, p: 1, duplicates: 20 });
});

test("failed runs are counted, in the table and in the last sentence", async () => {
  const { overall, text } = await compareRows([
    ...createInstance("f", 1, [100, "timeout"], [110]),
    ...createInstance("f", 2, ["timeout", "timeout"], [110]),
    ...createInstance("f", 3, [100, 100], ["timeout"]),
  ]);
  expect(overall).toMatchObject({ instances: 1, unpaired: 2, failedRuns: { a: 3, b: 1 } });
  expect(text).toMatch(/^overall +1 +0 +0 +3\/1 /m);
  expect(text).toMatch(/A failed in 3 runs; B failed in 1 run\.$/);
});

test("the last sentence says when the ranks and the mean disagree", async () => {
  const { text } = await compareRows(
    createInstances(30, (id) => createInstance("f", id, [id > 1 ? 100 : 200], [101])),
  );
  expect(text).toMatch(/significantly better than B by ranks .*, though not in the mean/);
});

test("a solver's name that matches none is rejected with the list of solvers", async () => {
  const directory = new Workspace().getPath("out");
  await writeRuns(directory, createInstance("f", 1, [100], [100]));
  const runs = await Runs.read(directory);
  expect(() => compareSolversByLabel(runs, FAMILY_METADATA, "A", "C")).toThrow(
    /no solver "C". It has:\n {2}A\n {2}B/,
  );
  expect(() => compareSolversByLabel(runs, FAMILY_METADATA, "A", "A")).toThrow(
    "name two different solvers",
  );
});

test("constructed families are listed apart, and change no overall figure", async () => {
  const sampledRows = createInstances(8, (id) => createInstance("gnm", id, [100], [100 + id]));
  const constructedRows = createInstances(6, (id) => createInstance("twins", id, [100], [130]));
  const sampledResult = await compareRows(sampledRows);
  const { families, overall, text } = await compareRows([...constructedRows, ...sampledRows]);
  expect(overall).toEqual(sampledResult.overall);
  expect(families).toMatchObject([
    { family: "twins", constructed: true, wins: 6, interval: null, p: 1 },
    { family: "gnm", constructed: false, pAdjusted: sampledResult.overall.p },
  ]);
  expect(text).toMatch(/^gnm .*\noverall .*\ntwins\* +6 +0 +0 +-0\.3000 +- +- +- /m);
  expect((await compareRows(constructedRows)).text).toContain(
    "less than B on 6 and more on 0, with no test",
  );
});

test("the node orders of an instance are one observation", async () => {
  const rows = [0, 1, 2, 3].flatMap((permutation) =>
    createInstance("f", 1, [100 + permutation], [110], { permutation }),
  );
  expect((await compareRows(rows)).overall).toMatchObject({ instances: 1, meanDifference: -0.085 });
});
