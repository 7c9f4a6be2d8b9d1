// What a report writes for a paper, as pdflatex and a PDF reader see it.
import { execFileSync, spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createRandom, randomBelow } from "@steiner12/graph";
import { packageRoot } from "@steiner12/runner/package-root";
import { type Row, writeRuns } from "@steiner12/sweep";
import { afterAll, beforeAll, expect, test } from "vitest";

const CLI = join(packageRoot, "dist/cli.js");
const SOLVERS = [
  "six-phase",
  ...[0, 0.5, 1].flatMap((alpha) => [1, 16].map((n) => `./grasp.mjs:alpha=${alpha},rounds=${n}`)),
  "exec:python3 ../other_people/solvers/iterated_local_search.py --restarts 100 < $FILE",
  'a|b_c&"d" 50% #1 {x}^~\\',
  "[Zoë's α–β] Жук",
  "Київ ѓ Ґ ǭ ά ΐ ǖ ệ",
  "水",
  "constructor",
  "MWM+GRASP+VNS WITH WARM MEMORY",
  "AnUnbrokenNameThatIsFarTooLongForAnyColumnOfAnyTable",
];
const WIDTH_IN_POINTS = (8.5 / 2.54) * 72;

function* generateRows(): Generator<Row> {
  const random = createRandom("paper");
  for (const family of ["gnm", "my_family#2", "twins", "files"]) {
    for (let seed = 1; seed <= 12; seed++) {
      const nodes = 100 * (1 + (seed % 3));
      const parameters = `nodes=${nodes}`;
      const instance = `${family}:${parameters} seed ${seed}`;
      const file = family === "files" ? `/data/set_${seed % 2}/instance${seed}.stp` : undefined;
      const source = file
        ? { instance: file, parameters: file, file, bestKnown: 201 }
        : { instance, parameters };
      const metadata = { ...source, family, nodes, edges: 123_456, terminals: 20, optimum: 200 };
      for (const [index, solver] of SOLVERS.entries()) {
        const cost = 200 + randomBelow(random, 3 + 2 * index);
        const phaseSavings = index === 0 ? { "phase 1": 3, "phase 4": 2 } : undefined;
        const outcome = {
          claimedRatio: 1.24999999,
          status: "ok",
          cost,
          saved: phaseSavings,
          seconds: 3 ** index / 1e4,
        } as const;
        yield { ...metadata, solver, ...(seed + index === 20 ? { status: "timeout" } : outcome) };
      }
    }
  }
}

const directory = mkdtempSync(join(tmpdir(), "steiner12-paper-"));
const runProgram = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { cwd: directory, encoding: "utf8" });
const listFigures = (): string[] =>
  readdirSync(join(directory, "plots")).flatMap((name) =>
    name.endsWith(".pdf") ? `plots/${name}` : [],
  );

/** The size of the smallest text of a figure, in points. */
function getMinFontSize(file: string): number {
  const xml = runProgram(
    "pdftohtml",
    "-xml",
    "-stdout",
    "-i",
    "-zoom",
    "10",
    "-fontfullname",
    file,
  );
  const zoom = Number(/<page [^>]* width="(\d+)"/.exec(xml)[1]) / WIDTH_IN_POINTS;
  const sizes = Array.from(xml.matchAll(/<fontspec [^>]*size="(\d+)"/g), ([, size]) =>
    Number(size),
  );
  expect(sizes.length).toBeGreaterThan(0);
  return Math.min(...sizes) / zoom;
}

let report: SpawnSyncReturns<string>;

beforeAll(async () => {
  await writeRuns(directory, generateRows());
  const command = [CLI, "report", directory, "--format", "pdf", "--width", "8.5cm"];
  report = spawnSync(process.execPath, command, { encoding: "utf8" });
});

afterAll(() => rmSync(directory, { recursive: true, force: true }));

test("the report warns of a character that it cannot print", () => {
  expect(report.status, report.stderr).toBe(0);
  expect(report.stderr).toContain("the font has no 水");
});

test("each figure has the given width, embedded fonts, no bitmap and no text under 7 pt", () => {
  expect(listFigures().length).toBeGreaterThanOrEqual(8);
  for (const file of listFigures()) {
    const [, width] = /Page size: +([\d.]+)/.exec(runProgram("pdfinfo", file));
    expect(Number(width), file).toBeCloseTo(WIDTH_IN_POINTS, 1);
    expect(runProgram("pdffonts", file), file).toMatch(/DejaVu.* yes +yes +yes/);
    expect(runProgram("pdfimages", "-list", file).trim().split("\n"), file).toHaveLength(2);
    expect(getMinFontSize(file), file).toBeGreaterThanOrEqual(7);
  }
});

test("pdflatex sets the tables and the figures within the page, and names stay text", () => {
  const paper = [
    "\\documentclass{article}\\usepackage{graphicx}\\begin{document}",
    ...["summary", "families", "versus", "instances"].map((name) => `\\input{${name}}\\clearpage`),
    ...listFigures().map((file) => `\\noindent\\includegraphics{${file}}\\clearpage`),
    "\\end{document}",
  ];
  writeFileSync(join(directory, "paper.tex"), paper.join("\n"));
  runProgram("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex");
  const log = readFileSync(join(directory, "paper.log"), "latin1");
  expect(log.match(/^.*(Overfull|Float too large|Missing character).*$/gm)).toBeNull();
  const text = runProgram("pdftotext", "paper.pdf", "-");
  for (const part of ["50% #1", "Wilcoxon", "(ms)", "instance12", "[U+6C34]"])
    expect(text.replace(/\s+/g, " ")).toContain(part);
});
