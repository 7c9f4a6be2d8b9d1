import { formatMarkdownTable } from "@steiner12/output/table";
import { expect, test } from "vitest";
import {
  compareOnInstances,
  createInstanceTable,
  formatInstanceCsv,
  formatInstanceLatex,
  listImprovements,
  Runs,
} from "../src/index.ts";
import { shortenFileNames } from "../src/runs/file-names.ts";

function createFileRows(file, metadata, costsBySolver) {
  const instance = {
    instance: file,
    family: "PUC",
    parameters: file,
    file,
    nodes: 9,
    edges: 12,
    terminals: 4,
    ...metadata,
  };
  return Object.entries(costsBySolver).flatMap(([solver, costs]) =>
    costs.map((cost) =>
      typeof cost === "number"
        ? { ...instance, solver, status: "ok", cost, seconds: 0.5 }
        : { ...instance, solver, status: cost },
    ),
  );
}

const runs = await Runs.fromRows(
  [
    ...createFileRows(
      "/home/me/a.stp",
      { lowerBound: 80, bestKnown: 100 },
      { x: [100], y: [104, 101] },
    ),
    ...createFileRows(
      "/home/me/b.stp",
      { lowerBound: 40, bestKnown: 50, bestKnownLower: 50 },
      { x: ["timeout"], y: [49] },
    ),
    ...createFileRows("/home/me/c.stp", { optimum: 10 }, { x: [10, "error"], y: [11] }),
  ],
  ".",
);
const comparison = compareOnInstances(runs);

test("the table has each solver's cost, gap and time, and marks only proven values as optimal", () => {
  expect(formatMarkdownTable(createInstanceTable(comparison)).match(/^\| [abc] .*/gm)).toEqual([
    "| a | 9 | 12 | 4 | 100 | 100 | 0.00 | 0.500 | 102.5 | 2.50 | 0.500 |",
    "| b | 9 | 12 | 4 | 50 | timeout | - | - | 49 | -2.00 | 0.500 |",
    "| c | 9 | 12 | 4 | 10\\* | 10+ | 0.00 | 0.500 | 11 | 10.00 | 0.500 |",
  ]);
});

test("the lowest cost of a solver without failed runs is bold", () => {
  expect(formatInstanceLatex(comparison).match(/\\textbf\{.*?\}/g)).toEqual([
    "\\textbf{100}",
    "\\textbf{49}",
    "\\textbf{11}",
  ]);
});

test("the CSV keeps the best-known value apart from the optimum", () => {
  const lines = formatInstanceCsv(comparison).split(/\r?\n/);
  expect(lines[0]).toContain("best_known,optimum,x cost,x gap,x seconds,x status,y cost");
  expect(lines[1]).toMatch(/^a,PUC,9,12,4,100,,100,0,0.5,ok,102.5,.*,x$/);
  expect(lines[3]).toMatch(/^c,PUC,9,12,4,,10,10,0,0.5,1 of 2 failed,/);
});

test("a tree that beats a best-known value is pointed out", () => {
  expect(listImprovements(comparison)).toEqual([
    expect.stringMatching(/^On b, y .* cost 49, which BEATS .* 50.*published lower bound 50/),
  ]);
});

test("short names are as short as they can be while they differ", () => {
  const paths = ["/x/a/1.gr", "/x/b/1.gr", "C:\\x\\2.v3.stp.gz", "3.gr", "3.stp", "a/4", "b/a/4"];
  const names = shortenFileNames(paths);
  expect(paths.map((path) => names.get(path))).toEqual([
    "a/1",
    "b/1",
    "2.v3",
    "3.gr",
    "3.stp",
    expect.any(String),
    expect.any(String),
  ]);
  expect(new Set(names.values()).size).toBe(paths.length);
  expect(runs.getDisplayName("/home/me/a.stp")).toBe("a");
});
