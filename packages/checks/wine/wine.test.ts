// Runs the packed product with Node for Windows, under Wine. It needs `wine` and `micromamba`.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { createTempDirectory } from "@steiner12/test-support";
import { afterAll, beforeAll, expect, test } from "vitest";
import { userEnvironment } from "../checkout.ts";
import { FILES, readRows, testMainCommands } from "../main-commands.ts";

const NODE_DIRECTORY = join(packageRoot, "node_modules/.cache/windows-node");
const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-wine-"));
const env = { ...userEnvironment, WINEPREFIX: join(tempDirectory, "wine"), WINEDEBUG: "-all" };

function runSetupCommand(command, ...args) {
  return execFileSync(command, args, { cwd: tempDirectory, env, encoding: "utf8", stdio: "pipe" });
}

/** The output goes to files, because Node for Windows cannot use a pipe of Linux. */
async function runUnderWine(args, cwd) {
  const files = ["stdout", "stderr"].map((name) => join(tempDirectory, name));
  const descriptors = files.map((file) => openSync(file, "w"));
  const script = toWinePath(join(tempDirectory, "node_modules/steiner12/dist/cli.js"));
  const { status } = spawnSync("wine", [join(NODE_DIRECTORY, "node.exe"), script, ...args], {
    cwd,
    env,
    stdio: ["ignore", ...descriptors],
    timeout: 280_000,
  });
  for (const descriptor of descriptors) closeSync(descriptor);
  const [stdout, stderr] = files.map((file) => readFileSync(file, "utf8"));
  return { status, stdout, stderr };
}

/** Wine shows the files of Linux as drive Z. */
const toWinePath = (path) => `Z:${path.replaceAll("/", "\\")}`;

beforeAll(() => {
  if (!existsSync(join(NODE_DIRECTORY, "node.exe"))) {
    const source = ["--platform", "win-64", "--override-channels", "-c", "conda-forge"];
    runSetupCommand("micromamba", "create", "-y", "-p", NODE_DIRECTORY, ...source, "nodejs=26");
  }
  execFileSync("wine", ["winecfg", "-v", "win10"], { env, stdio: "ignore" });
  // Wine cannot follow the links of pnpm's node_modules, so the product is installed with npm.
  const tarball = runSetupCommand("npm", "pack", "--ignore-scripts", packageRoot)
    .trim()
    .split("\n")
    .at(-1);
  const windowsPath = ["--os=win32", "--ignore-scripts", "--prefer-offline", "--no-audit"];
  runSetupCommand("npm", "install", "--prefix", tempDirectory, ...windowsPath, `./${tarball}`);
});

afterAll(() => {
  spawnSync("wineserver", ["--wait"], { env, timeout: 60_000 });
  rmSync(tempDirectory, { recursive: true, force: true });
});

testMainCommands(runUnderWine);

test("reproduce writes the committed ratios", async () => {
  const cwd = createTempDirectory();
  expect(await runUnderWine(["reproduce", "--out", "results"], cwd)).toMatchObject({ status: 0 });
  const readRatios = (directory) => readFileSync(join(directory, "results/ratios.csv"), "utf8");
  expect(readRatios(cwd)).toBe(readRatios(packageRoot));
});

test("paths may have a drive and backslashes, and rows name files with slashes", async () => {
  const solver = toWinePath(join(createTempDirectory(FILES), "c#/mine.mjs"));
  const grid = { instances: [{ files: "my data\\*.gr" }], solvers: [`${solver}:depth=2`] };
  const cwd = createTempDirectory({ ...FILES, "grid.json": JSON.stringify(grid) });
  await runUnderWine(["sweep", ".\\grid.json", "--out", toWinePath(join(cwd, "out"))], cwd);
  expect(readRows(cwd, "out")).toMatchObject([{ instance: "my data/star.gr", status: "ok" }]);
});

test.each([
  [["solve", "my data/star.gr", "--solver", "exec:python solver.py"]],
  [["solve", "my data/star.gr", "--solver", "pace:solver"]],
  [["solve", "my data/star.gr", "--solver", ".\\solver.exe"]],
  [["sweep", "programs.yaml", "--out", "out"]],
])("%j is rejected at the start, with a pointer to WSL", async (args) => {
  const cwd = createTempDirectory({ ...FILES, "solver.exe": "" });
  const stderr = expect.stringContaining("WSL");
  expect(await runUnderWine(args, cwd)).toMatchObject({ status: 2, stderr });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});
