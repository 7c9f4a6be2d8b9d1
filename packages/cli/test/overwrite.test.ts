// Every command follows one rule for existing files, which the package `output` implements.
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const RUNS =
  "instance,family,solver,status,cost,optimum\na,file,mst,ok,13,10\na,file,mine,ok,12,10\n";
const GRID = JSON.stringify({ instances: [{ family: "twins", blocks: 2 }], solvers: ["mst"] });

function readAllFiles(cwd) {
  const entries = readdirSync(cwd, { recursive: true, withFileTypes: true });
  const paths = entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, "utf8")]));
}

async function expectSuccess(cwd, command) {
  expect(await runCommand(command.split(" "), { cwd })).toMatchObject({ status: 0 });
}

async function expectRejection(cwd, command, message) {
  const filesBefore = readAllFiles(cwd);
  const result = await runCommand(command.split(" "), { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(readAllFiles(cwd)).toEqual(filesBefore);
}

test("report keeps the user's files beside runs.csv", async () => {
  const names = ["summary.md", "summary.tex", "versus.tex", "report.html"];
  const cwd = createTempDirectory({
    "runs.csv": RUNS,
    ...Object.fromEntries(names.map((name) => [name, "mine"])),
  });
  await expectRejection(cwd, "report .", new RegExp(names.join(".*"), "s"));
});

test.each([
  ["reproduce --out .", "ratios.csv"],
  ["reproduce --out .", "plots/worst-case.svg"],
  ["sweep grid.json --out .", "summary.tex"],
  ["sweep grid.json --out .", "journal.jsonl"],
  ["nightly grid.json --out .", "index.html"],
  ["hunt --solver mst --out fig.stp", "fig.svg"],
  ["hunt --solver mst --out fig.stp", "fig.block.stp"],
])("%s keeps a foreign %s, and does not start", async (command, name) => {
  const cwd = createTempDirectory({ "grid.json": GRID, [name]: "mine" });
  await expectRejection(cwd, command, /is not recorded/);
});

test("the commands on a sweep's directory keep its data and the user's files", async () => {
  const cwd = createTempDirectory({
    "grid.json": GRID,
    "d/notes.txt": "",
    "d/plots/worst-case.pdf": "",
  });
  await expectSuccess(cwd, "sweep grid.json --out d");
  for (const name of ["journal.jsonl", "manifest.json"]) {
    await expectRejection(cwd, `rerun d --row 1 --out d/${name}`, /stored data/);
  }
  await expectRejection(cwd, "rerun d --row 1 --out grid.json", /overwrite the input/);
  await expectRejection(cwd, "reproduce --out d", /holds the results of `sweep`/);

  await expectSuccess(cwd, "audit d --out supplement");
  writeFileSync(join(cwd, "supplement/instances/2024-mine.stp"), "mine");
  await expectSuccess(cwd, "audit d --out supplement");
  expect(readdirSync(join(cwd, "supplement/instances"))).toHaveLength(2);
  appendFileSync(join(cwd, "supplement/README.md"), "my note");
  await expectRejection(cwd, "audit d --out supplement", /README.md was changed/);

  appendFileSync(join(cwd, "d/summary.tex"), "my note");
  await expectRejection(cwd, "sweep grid.json --out d", /summary.tex was changed/);
  rmSync(join(cwd, "d/summary.tex"));
  await expectSuccess(cwd, "sweep grid.json --out d");
  expect(existsSync(join(cwd, "d/plots/worst-case.pdf"))).toBe(true);
});

test("a flag replaces the file that it names, unless that is the solver", async () => {
  const cwd = createTempDirectory({ "a.txt": "1 2\n", "old.json": "old", "solver.mjs": "" });
  const solve = "solve a.txt --terminals 1,2";
  await expectSuccess(cwd, `${solve} --out old.json --certificate new/nested/proof.json`);
  expect(JSON.parse(readFileSync(join(cwd, "old.json"), "utf8"))).toMatchObject({ cost: 1 });
  expect(existsSync(join(cwd, "new/nested/proof.json"))).toBe(true);
  await expectRejection(
    cwd,
    `${solve} --solver ./solver.mjs:k=1 --certificate solver.mjs`,
    /the input/,
  );
});
