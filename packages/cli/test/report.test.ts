import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readRuns, type Row } from "@steiner12/sweep";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

test("reproduce shows the paper's ratios against proven optima", async () => {
  const directory = createTempDirectory({ "speed/kept.csv": "mine" });
  const { status, stdout, stderr } = await runCommand(["reproduce", "--out", directory]);
  expect(status, stdout + stderr).toBe(0);
  const rows: Row[] = [];
  for await (const row of readRuns(directory)) rows.push(row);
  const getWorstRatio = (solver: string, family?: string) =>
    rows
      .filter((row) => row.solver === solver && row.family === (family ?? row.family))
      .reduce((max, { ratio = Infinity }) => Math.max(max, ratio), 0);

  expect(getWorstRatio("rayward-smith", "bern-plassmann")).toBeGreaterThanOrEqual(1.33);
  expect(getWorstRatio("rayward-smith")).toBeLessThanOrEqual(4 / 3);
  expect(getWorstRatio("six-phase", "twins")).toBeGreaterThanOrEqual(1.248);
  expect(getWorstRatio("six-phase")).toBeLessThanOrEqual(5 / 4);
  expect(getWorstRatio("six-phase:phase5=swap", "crossed")).toBeGreaterThan(5 / 4);
  expect(stdout).toContain("54 on crossed:blocks=4");

  const random = rows.filter(({ seed, optimum }) => seed !== undefined && optimum !== undefined);
  expect(new Set(random.map(({ instance }) => instance)).size).toBeGreaterThanOrEqual(1000);
  expect(rows.filter(({ solver, stoppedEarly }) => solver === "exact" && stoppedEarly)).toEqual([]);
  expect(readFileSync(join(directory, "ratios.csv"), "utf8")).not.toContain("seconds");
  expect(readdirSync(join(directory, "plots"))).toEqual(
    expect.arrayContaining(["worst-case.svg", "ratio-by-degree.svg", "ratio-by-terminals.svg"]),
  );
  expect(readFileSync(join(directory, "speed/kept.csv"), "utf8")).toBe("mine");
});

test.each([
  ["a-file", "a-file is not a directory"],
  ["a-sweep", "a-sweep holds the results of `sweep`"],
])("reproduce rejects %s before any work", async (out, message) => {
  const cwd = createTempDirectory({ "a-file": "", "a-sweep/manifest.json": '"steiner12-sweep"' });
  const { status, stderr } = await runCommand(["reproduce", "--out", out], { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("report needs only runs.csv", async () => {
  const directory = createTempDirectory({
    "runs.csv": "instance,family,solver,status,cost,optimum,ratio\na.stp,file,mine,ok,11,10,1.1\n",
  });
  const { status, stdout } = await runCommand(["report", directory]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/mine +none +1\.1000 +1\.1000 +a\.stp \(11\/10\)/);
  expect(readdirSync(directory)).toEqual(expect.arrayContaining(["report.html", "summary.tex"]));
});

test("report rejects a directory without runs", async () => {
  const { status, stderr } = await runCommand(["report", createTempDirectory()]);
  expect(status).toBe(2);
  expect(stderr).toContain("has no runs.csv");
});

const THREE_SOLVERS = [
  "instance,family,solver,status,cost,optimum",
  "a.stp,file,mst,ok,13,10",
  "a.stp,file,mine:k=3,ok,12,10",
  "a.stp,file,mine:k=4,ok,11,10",
].join("\n");

test("report picks and renames solvers, and writes PDF into another directory", async () => {
  const cwd = createTempDirectory({ "study/runs.csv": THREE_SOLVERS });
  const flags = "--solver mine --name mine=Ours --format pdf --width 8cm --out paper".split(" ");
  const { status, stdout } = await runCommand(["report", "study", ...flags], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/Ours k=3 .*\nOurs k=4 /);
  expect(stdout).not.toContain("mst");
  expect(readdirSync(join(cwd, "study"))).toEqual(["runs.csv"]);
  expect(readdirSync(join(cwd, "paper/plots"))).toContain("ratio-by-option-k.pdf");
});

test.skipIf(process.platform === "win32")(
  "a report that cannot be written gives status 2, and leaves no part of the last one",
  async () => {
    const directory = createTempDirectory({ "runs.csv": THREE_SOLVERS });
    expect((await runCommand(["report", directory])).status).toBe(0);
    const cli = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
    // A limit on the size of files truncates a write, as a full disk does.
    const ulimitArguments = [
      "-c",
      'ulimit -f 8; exec "$@"',
      "sh",
      process.execPath,
      cli,
      "report",
      directory,
    ];
    const { status, stderr } = spawnSync("sh", ulimitArguments, { encoding: "utf8" });
    expect(status).toBe(2);
    expect(stderr).toContain("cannot write");
    expect(new Set(readdirSync(directory, { recursive: true }))).toEqual(
      new Set([".steiner12-files.jsonl", "plots", "runs.csv"]),
    );
  },
);
