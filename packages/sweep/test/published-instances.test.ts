// The keys `permutations`, `name` and `bestKnown`, and the column `warnings`.
import { mkdirSync } from "node:fs";
import { formatPace, STAR } from "@steiner12/test-support";
import { FAMILIES_MODULE, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { readSweepFile } from "../src/sweep-file/read.ts";

const PATH = formatPace(3, "1-2 2-3", [1, 3]);

async function readParameterSets(instances, files = {}) {
  const workspace = new Workspace({ "grid.json": JSON.stringify({ instances, solvers: "mst" }) });
  for (const directory of ["x", "y"]) mkdirSync(workspace.getPath(directory));
  for (const [name, text] of Object.entries(files)) workspace.write(name, text);
  return (await readSweepFile(workspace.getPath("grid.json"), FAMILIES_MODULE)).plan.cells;
}

test("permutations add rows in seeded node orders, with one ground truth", async () => {
  const workspace = new Workspace({
    "a.gr": STAR,
    // It finds the star only if the centre has the highest number, as in the file.
    "s.mjs": `export default { name: "s", solve: ({ isTerminal }) =>
      ({ steinerNodes: isTerminal[4] ? [] : [4] }) };`,
  });
  await workspace.runSweep({ instances: [{ files: "a.gr" }], solvers: "./s.mjs" });
  const grid = { instances: [{ files: "a.gr", permutations: 12 }], solvers: "./s.mjs" };
  await workspace.runSweep(grid);
  const rows = await workspace.readRows();
  expect(rows.map(({ permutation }) => permutation)).toEqual([...Array(13).keys()]);
  expect(rows[0].cost).toBe(5);
  expect(new Set(rows.map(({ cost }) => cost))).toEqual(new Set([5, 6]));
  const instanceColumns = rows.map((row) => `${row.instance} ${row.instanceHash} ${row.optimum}`);
  expect(new Set(instanceColumns).size).toBe(1);
  expect([workspace.countResults("bounded"), workspace.countResults("ok")]).toEqual([1, 13]);
  await workspace.runSweep(grid, "again");
  expect(await workspace.readRows("again")).toEqual(rows);
});

test("a seed that two entries share gets the larger number of permutations", async () => {
  const parameterSets = await readParameterSets([
    { family: "gnm", seeds: 5 },
    { family: "gnm", seeds: { from: 2, count: 2 }, permutations: 3 },
  ]);
  expect(parameterSets.map(({ from, seeds, permutations }) => [from, seeds, permutations])).toEqual(
    [
      [undefined, 1, undefined],
      [2, 2, 3],
      [4, 2, undefined],
    ],
  );
});

test("a best known value gives a gap and no proof, and warnings survive a resume", async () => {
  const workspace = new Workspace({
    "star.gr": STAR,
    "path.gr": PATH.replace("Edges 2", "Edges 1"),
    "known.csv": "file,lower,upper\nstar.gr,4,4\npath.gr,1,4\n",
  });
  const instances = [{ files: "*.gr", name: "Set A", bestKnown: "known.csv" }];
  for (let round = 0; round < 2; round++) {
    const { text } = await workspace.runSweep({ instances, solvers: "mst", optimumTimeLimit: 0 });
    expect(text).toMatch(/below the best known value: 1\n +path.gr: cost 2, below 4/);
    expect(await workspace.readRows()).toMatchObject([
      {
        family: "Set A",
        file: "path.gr",
        gap: -0.5,
        warnings: [expect.stringMatching(/^path.gr.*declares 1/)],
      },
      { family: "Set A", bestKnown: 4, bestKnownLower: 4, cost: 6, gap: 0.5, upperBound: 6 },
    ]);
    expect((await workspace.readRows())[1].optimum).toBeUndefined();
  }
});

test.each([
  ["a byte-order mark, semicolons and CRLF", "\ufeffFile;Lower;Upper\r\na.gr;3;5\r\n;;\r\n"],
  ["R's row names and quotes", '"","file","lower","upper"\n"1","a.gr",NA,5\n'],
  ["pandas' floats", "file,lower,upper\nx/a.gr,,5.0\n"],
  ["a name without its extension", "file\tupper\na\t5\n"],
  ["a Windows path", "file,upper\n.\\x\\a.gr,5\ny\\a.gr,9\n"],
])("reads a table of bounds with %s", async (_, table) => {
  const files = { "x/a.gr": STAR, "known.csv": table };
  const instances = [{ files: "x/*.gr", bestKnown: "known.csv" }];
  expect(await readParameterSets(instances, files)).toMatchObject([{ bestKnown: 5 }]);
});

test.each([
  [{}, "name,best\na.gr,5", /expected the columns file, lower and upper/],
  [{}, "file,upper\nb.gr,5", /names none of the entry's files/],
  [{}, "file,upper\na.gr,5", /"a.gr" matches both x\/a.gr and y\/a.gr/],
  [{}, "file,upper\nx/a.gr,5\nx/a.gr,6", /lines 2 and 3: two different rows/],
  [{}, "file,upper\nx/a.gr,2.854", /line 2: expected an integer/],
  [{}, "file,lower,upper\nx/a.gr,6,5", /lower \(6\) is above upper \(5\)/],
  [{ name: "gnm" }, "file,upper\nx/a.gr,5\ny/a.gr,2", /"gnm" is that of a family/],
  [{ permutations: -1 }, "", /permutations: expected the number of node orders/],
  [{ permutations: 1e9 }, "file,upper\nx/a.gr,5\ny/a.gr,2", /more than 100000 runs/],
])("rejects the keys %j with the table %j", async (keys, table, message) => {
  const files = { "x/a.gr": STAR, "y/a.gr": PATH, "known.csv": table };
  const instances = [{ files: "*/a.gr", bestKnown: "known.csv", ...keys }];
  await expect(readParameterSets(instances, files)).rejects.toThrow(message);
});
