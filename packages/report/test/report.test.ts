import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, randomBelow } from "@steiner12/graph";
import { type Row, writeRuns } from "@steiner12/sweep";
import { createTempDirectory } from "@steiner12/test-support";
import { createRows, FAMILY_METADATA } from "@steiner12/test-support/sweeps";
import { SaxesParser } from "saxes";
import { expect, test, vi } from "vitest";
import * as render from "../src/plots/render.ts";
import { SeriesStyles } from "../src/plots/series.ts";
import { writeReport } from "../src/report.ts";
import { Column } from "../src/runs/column.ts";
import { Runs } from "../src/runs/runs.ts";
import { Aggregates, MAX_PLOTTED_SOLVERS } from "../src/summary/aggregates.ts";

async function writeTestReport(rows: Row[], directory = createTempDirectory()) {
  await writeRuns(directory, rows);
  const readFile = (name: string) => readFileSync(join(directory, name), "utf8");
  const warn = vi.spyOn(console, "warn");
  const report = await writeReport(await Runs.read(directory), FAMILY_METADATA);
  expect(warn).not.toHaveBeenCalled();
  const plots = readdirSync(directory, { recursive: true }).flatMap(
    (path) => /[\w-]+\.svg$/.exec(String(path)) ?? [],
  );
  return { ...report, directory, readFile, plots: plots.sort() };
}

/** The texts of an SVG file, which must be well formed. */
function listTexts(svg: string): string[] {
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on("text", (text) => texts.push(text.trim()));
  parser.write(svg).close();
  return texts;
}

test("the summary gives each claim, the worst ratio, its instance and the random mean", async () => {
  const { readFile, clean } = await writeTestReport([
    ...createRows("twins:blocks=2", [7, 7], { "six-phase": 8, exact: 7 }),
    ...createRows("gnm:degree=4 seed 1", [10, 10], { "six-phase": 11, exact: 10 }),
    ...createRows("gnm:degree=4 seed 2", [10, 10], { "six-phase": 10, exact: 10 }),
  ]);
  expect(clean).toBe(true);
  expect(readFile("summary.md")).toContain(
    "| six-phase | 5/4 held | 1.1429 | 1.0500 | twins:blocks=2 (8/7) |",
  );
  expect(readFile("summary.md")).toContain(
    "| exact | none | 1.0000 | 1.0000 | optimal in every run |",
  );
  expect(readFile("summary.tex")).toContain(
    "six-phase & 5/4 held & 1.1429 & 1.0500 & twins:blocks=2 (8/7) \\\\",
  );
  expect(readFile("summary.md")).toContain("3 instances: 3 with an optimum proven by exact.");
});

test("ratios against a bound stay out of the proven table and plots", async () => {
  const { text, plots, readFile } = await writeTestReport([
    ...createRows("gnm:degree=4 seed 1", [10, 10], { "six-phase": 11 }),
    ...createRows("comet:degree=2 seed 1", [10, 19], { "six-phase": 19 }),
    ...createRows("comet:degree=3 seed 1", [10, 11], { "six-phase": 11 }),
  ]);
  const [provenSection, boundSection] = text.split("Cost over a lower bound");
  expect(provenSection).toMatch(/six-phase +5\/4 held +1\.1000 +1\.1000 +gnm/);
  expect(boundSection).toMatch(
    /six-phase +5\/4 held in 1, rest undecided +1\.9000 +1\.5000 +comet/,
  );
  expect(plots).toEqual([
    "cost-against-time-bound.svg",
    "cost-against-time.svg",
    "phases.svg",
    "profile-bound.svg",
    "profile.svg",
    "ratio-by-degree-bound.svg",
  ]);
  expect(listTexts(readFile("plots/cost-against-time.svg"))).not.toContain("comet");
  expect(listTexts(readFile("plots/cost-against-time-bound.svg"))).not.toContain("gnm");
});

test("a profile is the fraction of all runs, failed ones too, that are within each ratio", async () => {
  const random = createRandom("profile");
  const runs = Array.from({ length: 400 }, () => {
    const optimum = 10 + randomBelow(random, 3000);
    const cost = optimum + Math.floor(optimum * random() ** 6);
    return { optimum, cost: random() < 0.1 ? "timeout" : cost };
  });
  const directory = createTempDirectory();
  await writeRuns(
    directory,
    runs.flatMap(({ optimum, cost }, i) =>
      createRows(`gnm:degree=4 seed ${i}`, [optimum, optimum], { a: cost }),
    ),
  );
  const storedRuns = await Runs.read(directory);
  const aggregates = new Aggregates(storedRuns, storedRuns.solvers, FAMILY_METADATA);
  const steps = aggregates.provenRatios.profiles.getOrCreate({ solver: "a" }).listSteps();
  expect(steps.length).toBeGreaterThan(100);
  for (const { excess, fraction } of steps) {
    const within = runs.filter(({ optimum, cost }) => cost <= optimum * (1 + excess) + 1e-9);
    expect(fraction).toBe(within.length / runs.length);
  }
  expect(steps[0].excess).toBe(0);
  expect(steps.at(-1).fraction).toBe(runs.filter(({ cost }) => cost !== "timeout").length / 400);
});

test("a broken claim comes first, and is shown with its instance", async () => {
  const { readFile, clean } = await writeTestReport(
    createRows("grid:nodes=9 seed 1", [10, 10], { "six-phase": 13 }),
  );
  expect(clean).toBe(false);
  expect(readFile("summary.md")).toMatch(/^- A claimed ratio is BROKEN by six-phase\./);
  expect(readFile("report.html")).toContain("it pays 13 where a tree of cost 10 exists");
});

test("swap is pointed out at the least size at which it passes 5/4", async () => {
  const rows = [8, 3, 4].flatMap((m) =>
    createRows(`crossed:blocks=${m}`, [11 * m - 1, 11 * m - 1], {
      "six-phase:phase5=swap": 14 * m - 2,
    }),
  );
  const { text, clean } = await writeTestReport(rows);
  expect(clean).toBe(true);
  expect(text).toContain("none (> 5/4)");
  expect(text).toContain("exceeds 5/4: it pays 54 on crossed:blocks=4, whose optimum is 43.");
});

test("solvers that pay the same on a chain are all named in its plot", async () => {
  const costs = { "a:k=3": 8, "a:k=4": 8, b: 8, c: 7 };
  const { readFile } = await writeTestReport(createRows("twins:blocks=2", [7, 7], costs));
  expect(listTexts(readFile("plots/worst-case.svg"))).toEqual(
    expect.arrayContaining(["twins", "a:k=3", "a:k=4", "b", "c", "4/3", "1.279", "5/4"]),
  );
});

test("failures alone are counted, and explained", async () => {
  const { text, readFile, plots, clean } = await writeTestReport([
    ...createRows("gnm:degree=4 seed 1", [8, 10], { a: "timeout", b: "invalid" }),
    ...createRows("gnm:degree=4 seed 2", [8, 10], { a: "timeout", b: "error" }),
  ]);
  expect({ clean, plots }).toEqual({ clean: false, plots: [] });
  expect(text).toContain("4 runs: 2 time-outs, 1 error, 1 invalid tree, 0 stopped early.");
  expect(text).toMatch(/^b +0 +0 +0 +1 +1$/m);
  expect(readFile("report.html")).toContain("the reason for &lt;timeout&gt;");
});

test("no runs at all, and an infinite ratio, still give a report", async () => {
  expect((await writeTestReport([])).text).toContain("0 runs");
  const { text, readFile } = await writeTestReport([
    ...createRows("gnm:degree=4 seed 1", [0, 0], { a: 2 }),
    ...createRows("gnm:degree=4 seed 2", [4, 4], { a: 5 }),
  ]);
  expect(text).toMatch(/^a +none +Infinity +Infinity/m);
  expect(readFile("report.html")).not.toContain("NaN");
});

test("unusual names stay text in every format", async () => {
  const unusualNames = [
    "<script>",
    'a|b_c&"d"',
    "[x]$%#\\~",
    "=1+1",
    "constructor",
    "__proto__",
    "Zoë.k[0]",
    "bell\u0007\n",
  ];
  const costs = Object.fromEntries(unusualNames.map((name, i) => [name, 7 + i]));
  const { readFile, plots } = await writeTestReport(
    ["twins:blocks=2", "gnm:degree=3 seed 1", "gnm:degree=4 seed 1"].flatMap((name) =>
      createRows(name, [7, 7], costs),
    ),
  );
  expect(plots).toHaveLength(6);
  const printedNames = unusualNames.with(-1, "bell\\u0007\\u000a");
  for (const plot of plots)
    expect(listTexts(readFile(`plots/${plot}`))).toEqual(expect.arrayContaining(printedNames));
  expect(readFile("report.html").match(/<script/g)).toHaveLength(1);
  expect(readFile("summary.md")).toContain('| a\\|b\\_c\\&"d" |');
  expect(readFile("summary.tex")).toContain(
    "{[}x]{\\char36}\\%\\#\\textbackslash{}\\textasciitilde{} &",
  );
});

test("a new report removes its own stale plots, and no other file", async () => {
  const { directory, plots } = await writeTestReport(
    createRows("twins:blocks=2", [7, 7], { a: 8 }),
  );
  expect(plots).toContain("worst-case.svg");
  writeFileSync(join(directory, "plots/mine.svg"), "");
  expect((await writeTestReport([], directory)).plots).toEqual(["mine.svg"]);
});

test("the ratio is plotted against each option that varies, and against no other", async () => {
  const costs = { "a:k=3,fixed=1": 12, "a:k=10,fixed=1": 11, "b:rounds=4": 10 };
  const { plots, readFile } = await writeTestReport(
    createRows("gnm:degree=4 seed 1", [10, 10], costs),
  );
  expect(plots.filter((name) => name.includes("option"))).toEqual(["ratio-by-option-k.svg"]);
  expect(listTexts(readFile("plots/ratio-by-option-k.svg"))).toEqual(
    expect.arrayContaining(["k", "3", "10", "fixed=1"]),
  );
});

test("of very many solvers, the summary has all, and the plots name each one that they show", async () => {
  const costs = Object.fromEntries(Array.from({ length: 1200 }, (_, k) => [`a:k=${k}`, 10 + k]));
  const { readFile } = await writeTestReport(createRows("gnm:degree=4 seed 1", [10, 10], costs));
  expect(readFile("summary.md")).toContain("| a:k=1199 | none | 120.9000 |");
  expect(readFile("report.html")).toContain("the first 1000 of 1200 lines");
  const legend = listTexts(readFile("plots/profile.svg")).filter((text) => text.startsWith("a:k="));
  expect(legend).toHaveLength(MAX_PLOTTED_SOLVERS);
  const marks = readFile("plots/ratio-by-option-k.svg").match(/mark-symbol role-mark.*?<\/g>/)[0];
  expect(marks.match(/<path/g)).toHaveLength(30);
});

test("of very many sizes, few are plotted, but every one counts in the findings", async () => {
  const swap = "six-phase:phase5=swap";
  const rows = Array.from({ length: 2000 }, (_, i) => i + 1).flatMap((m) =>
    createRows(`crossed:blocks=${m}`, [10 * m, 10 * m], { [swap]: m === 1777 ? 13 * m : 12 * m }),
  );
  const { text, directory } = await writeTestReport(rows);
  expect(text).toContain("exceeds 5/4: it pays 23101 on crossed:blocks=1777");
  const runs = await Runs.read(directory);
  const sizes = new Aggregates(runs, runs.solvers, FAMILY_METADATA).worstCaseRatios
    .listEntries()
    .map(({ nodes }) => nodes);
  expect(sizes.length).toBeLessThanOrEqual(60);
  expect([sizes[0], sizes.at(-1)]).toEqual([11, 20_001]);
});

test("a column gives back every number exactly, as it grows and widens", () => {
  const small = Array.from({ length: 3000 }, (_, i) => (i % 100) - 1);
  const numbers = [...small, 128, 40_000, 2 ** 31, 0.1, Infinity, 7];
  const column = new Column();
  for (const number of numbers) column.push(number);
  expect([...column.values.subarray(0, column.length)]).toEqual(numbers);
});

test("no two of the plotted solvers share a colour, a marker or a dash pattern", () => {
  const names = Array.from({ length: MAX_PLOTTED_SOLVERS }, (_, i) => String(i));
  const styles = new SeriesStyles(names);
  for (const property of ["colour", "shape", "dashes"]) {
    const values = new Set(names.map((name) => String(styles.get(name)[property])));
    expect(values.size).toBe(MAX_PLOTTED_SOLVERS);
  }
});

test("a solver has one colour in every figure, and the reference solver's line is the thickest", async () => {
  const { readFile, plots } = await writeTestReport([
    ...createRows("twins:blocks=2", [7, 7], { a: 8, b: 7, "six-phase": 8 }),
    ...createRows("crossed:blocks=2", [7, 7], { b: 9, "six-phase": 7, a: 7 }),
    ...createRows("gnm:degree=4 seed 1", [7, 7], { b: 9, "six-phase": 7, a: 7 }),
  ]);
  const marks = plots.flatMap(
    (plot) => readFile(`plots/${plot}`).match(/<path aria-label="solver-[^>]*>/g) ?? [],
  );
  const colours = marks.map((mark) => `${/solver-\d/.exec(mark)[0]} ${/#\w{6}/.exec(mark)[0]}`);
  expect([...new Set(colours)].sort()).toEqual([
    "solver-0 #000000",
    "solver-1 #0072b2",
    "solver-2 #d55e00",
  ]);
  expect(readFile("report.html")).toMatch(
    /id="solver-0".{0,150}stroke-width="3".{0,200}six-phase</,
  );
});

test("plots that are current are not rendered again, and a changed one is", async () => {
  const createSweep = (cost) => [
    ...createRows("twins:blocks=2", [7, 7], { a: 8 }),
    ...createRows("gnm:degree=4 seed 1", [7, 7], { a: cost }),
  ];
  const { directory, readFile } = await writeTestReport(createSweep(8));
  const page = readFile("report.html");
  const renderPlot = vi.spyOn(render, "renderPlot");
  await writeTestReport(createSweep(8), directory);
  expect(renderPlot).not.toHaveBeenCalled();
  expect(readFile("report.html")).toBe(page);
  await writeTestReport(createSweep(9), directory);
  expect(renderPlot).toHaveBeenCalled();
  expect(readFile("report.html")).toBe(
    (await writeTestReport(createSweep(9))).readFile("report.html"),
  );
});

test("a claimed ratio just below 5/4 is never printed as 5/4", async () => {
  const rows = createRows("twins:blocks=2", [7, 7], { "six-phase": 8 });
  const { readFile, warnings } = await writeTestReport(
    rows.map((row) => ({ ...row, claimedRatio: 1.24999999 })),
  );
  expect(readFile("summary.md")).toContain("| 5/4 − 10⁻⁸ held |");
  expect(readFile("summary.tex")).toContain("5/4 $-$ 10$^-$$^8$ held");
  expect(listTexts(readFile("plots/worst-case.svg")).join(" ")).toContain("claims 5/4 − 10⁻⁸");
  expect(warnings).toEqual([]);
});

test("the warnings about an instance are in the summary", async () => {
  const rows = createRows("gnm:degree=4 seed 1", [7, 7], { a: 8, b: 8 });
  const { text } = await writeTestReport(
    rows.map((row) => ({ ...row, warnings: ["weights dropped"] })),
  );
  expect(text).toMatch(/^gnm:degree=4 seed 1 +weights dropped$/m);
  expect(text).toContain("There are warnings about 1 instance.");
});

test.each([
  [{ cost: 5 }, /line 3 \(row 2\): cost 5 is below lower_bound 7/],
  [{ cost: 5, lowerBound: undefined }, /line 3 .*cost 5 is below optimum 7/],
  [{ cost: undefined }, /line 3 .*the cost is missing/],
  [
    { cost: 5, lowerBound: 5, optimum: undefined },
    /row 2: cost 5 is below the bound 7 in another row/,
  ],
])("a row changed by %o is rejected", async (changes, message) => {
  const [first, second] = createRows("gnm:degree=4 seed 1", [7, 7], { a: 8, b: 8 });
  await expect(writeTestReport([first, { ...second, ...changes }])).rejects.toThrow(message);
});
