// `node dist/cli.js` must run a checkout's current sources, or exit with status 2.
import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { copyCheckout, userEnvironment } from "../checkout.ts";

const checkout = mkdtempSync(join(tmpdir(), "steiner12-rebuild-"));
const SOLVER_FILE = "packages/probe/src/index.ts";
const SOLVER_SOURCE = `import steinerNodes from "../nodes.json" with { type: "json" };
export default { name: "probe", solve: () => ({ steinerNodes }) };`;

function runInCheckout(command) {
  return spawnSync(command, { cwd: checkout, env: userEnvironment, shell: true, encoding: "utf8" });
}

function writeProjectFile(path, text) {
  mkdirSync(dirname(join(checkout, path)), { recursive: true });
  writeFileSync(join(checkout, path), text);
}

function runSolve(solver = "probe") {
  return runInCheckout(
    `node dist/cli.js solve experiments/examples/comet.stp --solver ${solver} --json`,
  );
}

function getCost() {
  const { status, stdout, stderr } = runSolve();
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).cost;
}

beforeAll(() => {
  copyCheckout(checkout);
  execSync("pnpm install --frozen-lockfile --prefer-offline", {
    cwd: checkout,
    env: userEnvironment,
  });
});
afterAll(() => rmSync(checkout, { recursive: true, force: true }));

test("a new package is built before the command runs", () => {
  writeProjectFile("packages/probe/package.json", '{ "keywords": ["steiner12-solver"] }');
  writeProjectFile("packages/probe/nodes.json", "[]");
  writeProjectFile(SOLVER_FILE, SOLVER_SOURCE);
  expect(getCost()).toBe(10);
});

test("an edit to an imported file outside src takes effect", () => {
  writeProjectFile("packages/probe/nodes.json", "[6, 7, 8]");
  expect(getCost()).toBe(8);
});

test("a source that is saved with the same content causes no build", () => {
  const getBuildTime = () => statSync(join(checkout, "dist/playground.html")).mtimeMs;
  const buildTime = getBuildTime();
  writeProjectFile(SOLVER_FILE, SOLVER_SOURCE);
  expect(getCost()).toBe(8);
  expect(getBuildTime()).toBe(buildTime);
});

test("a source that does not compile stops every run with status 2", () => {
  writeProjectFile(SOLVER_FILE, "export default {");
  for (const solver of ["probe", "mst"]) {
    const { status, stdout, stderr } = runSolve(solver);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain('"pnpm build"');
  }
});

test("a deleted package is no longer a solver", () => {
  rmSync(join(checkout, "packages/probe"), { recursive: true });
  expect(runSolve().status).toBe(2);
  expect(runSolve("mst").status).toBe(0);
});

test("libraries other than those of the lockfile are never bundled", () => {
  const lockfile = readFileSync(join(checkout, "pnpm-lock.yaml"), "utf8");
  writeProjectFile("pnpm-lock.yaml", lockfile.replaceAll(/commander@\d+/g, "commander@1"));
  const { status, stderr } = runSolve("mst");
  expect(status).toBe(2);
  expect(stderr).toContain("run pnpm install");
});
