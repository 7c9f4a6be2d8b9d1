import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const resolveFromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const COMET = readFileSync(resolveFromRoot("experiments/examples/comet.stp"), "utf8");

/** Creates a directory with `files`, and returns functions that run commands and edit files in it. */
function createWorkspace(files) {
  const cwd = createTempDirectory(files);
  const readFile = (file) => readFileSync(join(cwd, file), "utf8");
  return {
    cwd,
    readFile,
    editFile: (file, change) => writeFileSync(join(cwd, file), change(readFile(file))),
    runSteiner12: (line) => runCommand(line.split(" "), { cwd }),
    runNode: (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" }),
  };
}

test("verify certifies what solve wrote, and distinguishes a wrong certificate from an unreadable one", async () => {
  const { runSteiner12, editFile } = createWorkspace({ "a.stp": COMET });
  await runSteiner12("solve a.stp --solver exact --out a.sol --certificate a.json");
  const runVerify = (extraArguments = "") =>
    runSteiner12(`verify a.stp a.sol --certificate a.json${extraArguments}`);
  expect((await runVerify()).stdout).toContain("optimal, certified");
  expect((await runVerify(" --json")).stdout).toBe('{"cost":8,"lowerBound":8,"optimal":true}\n');

  editFile("a.json", (text) => text.replace('"lowerBound":8', '"lowerBound":7'));
  expect((await runVerify(" --json")).stdout).toBe('{"cost":8,"lowerBound":7,"optimal":false}\n');
  editFile("a.json", (text) => text.replace('"lowerBound":7', '"lowerBound":9'));
  const stdout = expect.stringMatching(/^invalid: a.json: step \d+: /);
  expect(await runVerify()).toMatchObject({ status: 1, stdout });
  editFile("a.json", (text) => text.slice(0, -9));
  const stderr = expect.stringMatching(/^steiner12: a.json: it is truncated, or is not JSON.*\n$/);
  expect(await runVerify()).toMatchObject({ status: 2, stderr });
});

test("the manual's example is a valid certificate", async () => {
  const page = readFileSync(resolveFromRoot("docs/certificates.md"), "utf8");
  const { runNode } = createWorkspace({
    "a.stp": COMET,
    "a.json": /```json\n([^`]*)/.exec(page)[1],
  });
  expect(runNode(resolveFromRoot("dist/checker.mjs"), "a.stp", "a.json").stdout).toMatch(
    /at least 8\n$/,
  );
});

test("the certificate of a file with names fits its conversion, whose names are kept", async () => {
  const { runSteiner12, runNode, readFile } = createWorkspace({
    "a.csv": "source,target\nAnn,Hub\nBo,Hub\nCy,Hub\n",
  });
  const input = "a.csv --terminals Ann,Bo,Cy";
  const { stdout } = await runSteiner12(`bound ${input} --certificate a.json --json`);
  expect(Object.keys(JSON.parse(stdout))).toEqual(["file", "lowerBound", "seconds"]);
  await runSteiner12(`convert ${input} --out a.gr --names names.csv`);
  expect(readFile("names.csv")).toBe("number,name\n1,Ann\n2,Bo\n3,Cy\n4,Hub\n");
  expect(runNode(resolveFromRoot("dist/checker.mjs"), "a.gr", "a.json").stdout).toMatch(
    /at least 3\n$/,
  );
  expect((await runSteiner12(`convert ${input} --out a.lp`)).stderr).toContain("--names");
  expect(readFile("a.lp")).toMatch(/^Minimize$/m);
});

test("a run that is stopped prints the bound that its certificate proves", async () => {
  const { runSteiner12 } = createWorkspace({
    "a.stp": (await runCommand(["generate", "cover:nodes=3000"])).stdout,
  });
  const flags = "--time-limit 0.2 --out a.sol --certificate a.json --json";
  const solution = JSON.parse((await runSteiner12(`solve a.stp --solver exact ${flags}`)).stdout);
  expect(solution.stoppedEarly).toBe("the certificate");
  const { stdout } = await runSteiner12("verify a.stp a.sol --certificate a.json --json");
  expect(JSON.parse(stdout)).toEqual({
    cost: solution.cost,
    lowerBound: solution.lowerBound,
    optimal: false,
  });
});

test.each([
  ["solve a.stp --certificate a.stp", "would overwrite the input"],
  ["solve a.stp --out a.json --certificate a.json", "--out and --certificate both name a.json"],
  ["solve a.stp --no-bound --certificate a.json", "--no-bound rules out"],
  ["bound a.stp a.stp --certificate a.json", "holds one proof, but 2 files"],
  ["convert a.stp --out a.txt", "the extension must be"],
])("%s is rejected", async (line, message) => {
  const outcome = await createWorkspace({ "a.stp": COMET }).runSteiner12(line);
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("audit writes a supplement that checks alone, and lists a wrong optimum and a changed file", async () => {
  const { runSteiner12, runNode, editFile, readFile, cwd } = createWorkspace({
    "a.stp": COMET,
    "README.md": "mine",
    "sweep.yaml": `
      instances: [{ files: a.stp }, { family: twins, blocks: 2 }, { family: gnm, seeds: 2 }]
      solvers: [mst, six-phase]`,
  });
  await runSteiner12("sweep sweep.yaml --out results --jobs 1");
  const cleanAudit = await runSteiner12("audit results --json --out supplement");
  expect(cleanAudit.status).toBe(0);
  expect(JSON.parse(cleanAudit.stdout)).toMatchObject({ optima: 4, certified: 4, uncertified: [] });
  expect(readFile("supplement/checker.mjs")).toBe(
    readFileSync(resolveFromRoot("packages/certificate/src/checker.mjs"), "utf8"),
  );
  const hash = readFile("supplement/optima.csv").split("\n")[1].split(",").at(-1);
  expect(readFile("results/runs.csv")).toContain(hash);
  expect(runNode("supplement/check-all.mjs").stdout).toBe("4 of 4 optima are certified\n");
  editFile("supplement/trees/1-a-stp.sol", (text) => text.replace(/\n.*\n$/, "\n"));
  expect(runNode("supplement/check-all.mjs")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("3 of 4"),
  });

  expect((await runSteiner12("audit results --out .")).stderr).toContain(
    "README.md is not recorded",
  );
  expect(existsSync(join(cwd, "checker.mjs"))).toBe(false);

  const conflict = await runSteiner12("audit results --out supplement");
  expect(conflict.stderr).toContain("1-a-stp.sol was changed");
  rmSync(join(cwd, "supplement/trees/1-a-stp.sol"));

  // Only one row of the instance is changed.
  editFile("results/runs.csv", (text) => text.replace(/(twins.*?,mst,ok,\d+),7,7,/, "$1,6,6,"));
  editFile("a.stp", (text) => text.replace("T 6", "T 7"));
  writeFileSync(join(cwd, "supplement/instances/mine.stp"), "");
  const invalidResult = await runSteiner12("audit results --out supplement");
  // The two instances that are still certified replace the earlier four, and the user's file stays.
  expect(readdirSync(join(cwd, "supplement/instances"))).toHaveLength(3);
  expect(invalidResult.status).toBe(1);
  expect(invalidResult.stdout).toMatch(/^2 of 4 optima/);
  expect(invalidResult.stdout).toMatch(/a.stp: 8 is not certified: /);
  expect(invalidResult.stdout).toMatch(
    /twins.*: 6 is WRONG: every tree is certified to cost at least 7/,
  );
});
