import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, runCommand, startCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";
import {
  PASSWORD,
  readRows,
  countFinishedRuns,
  formatStar,
  startRedis,
  startSweep,
  startWorker,
  waitUntil,
} from "./cluster.ts";

/** Takes a while, so that kills land in the middle of runs. Its timer must delay no command. */
const SLOW_SOLVER = `setInterval(() => {}, 1000);
export default { name: "slow", async solve() {
  await new Promise((done) => setTimeout(done, 100));
  return { steinerNodes: [] };
} };`;

const FILES = {
  "slow.mjs": SLOW_SOLVER,
  "star.gr": formatStar(3),
  "grid.yaml": `instances: [{ family: gnm, nodes: 30, seeds: 20 }, { files: star.gr }]
solvers: [rayward-smith, "robins-zelikovsky:k=4", ./slow.mjs]`,
};
const RUN_COUNT = 63;

const startSlowWorker = (url) =>
  startWorker(url, ["--solver", "./elsewhere.mjs"], {
    cwd: createTempDirectory({ "elsewhere.mjs": SLOW_SOLVER }),
  });

test("with a worker killed and the sweep restarted, the rows are those of a local sweep", async () => {
  const { url } = await startRedis();
  const cwd = createTempDirectory(FILES);
  const [killedWorker, remainingWorker] = await Promise.all([
    startSlowWorker(url),
    startSlowWorker(url),
  ]);

  const first = startSweep(url, cwd);
  await waitUntil(() => countFinishedRuns(cwd) >= 10);
  killedWorker.child.kill("SIGKILL");
  await waitUntil(() => countFinishedRuns(cwd) >= 20);
  first.child.kill("SIGKILL");
  expect(countFinishedRuns(cwd)).toBeLessThan(RUN_COUNT);
  const [second] = await Promise.all([
    startSweep(url, cwd).finished,
    runCommand(["sweep", "grid.yaml", "--out", "local"], { cwd }),
  ]);
  expect(second).toMatchObject({ status: 0 });
  expect(countFinishedRuns(cwd)).toBe(RUN_COUNT);
  expect(await readRows(cwd)).toEqual(await readRows(cwd, "local"));

  remainingWorker.child.kill("SIGTERM");
  expect(await remainingWorker.finished).toMatchObject({ status: 0 });
  const logs = await Promise.all(
    [first, killedWorker, remainingWorker].map(({ finished: exitResult }) => exitResult),
  );
  const outputDirectory = join(cwd, "out");
  const files = readdirSync(outputDirectory, { withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const results = files.map(({ name }) => readFileSync(join(outputDirectory, name), "utf8"));
  expect(JSON.stringify([logs, second, results])).not.toContain(PASSWORD);
});

test("a sweep survives a Redis that restarts empty, and then loses some of its keys", async () => {
  const first = await startRedis();
  const cwd = createTempDirectory(FILES);
  await startSlowWorker(first.url);
  const sweep = startSweep(first.url, cwd);
  await waitUntil(() => countFinishedRuns(cwd) >= 10);
  await first.stop();
  const second = await startRedis([], first.port);
  await waitUntil(() => countFinishedRuns(cwd) >= 20);
  const keys = second.runCommand("keys", "*").trim().split("\n").sort();
  const deletedKeys = keys.filter((key, i) => i % 2 === 0 || key.endsWith(":wait"));
  expect(Number(second.runCommand("del", ...deletedKeys))).toBeGreaterThan(0);
  expect(await sweep.finished).toMatchObject({ status: 0 });
  expect(countFinishedRuns(cwd)).toBe(RUN_COUNT);
});

test("a job goes only to a worker that has its solver, and the sweep says which it lacks", async () => {
  const { url } = await startRedis();
  const cwd = createTempDirectory({
    "slow.mjs": SLOW_SOLVER,
    "grid.yaml": `instances: [{ family: gnm, nodes: 20, seeds: 6 }]
solvers: [mst, ./slow.mjs, "exec:touch ran"]`,
  });
  const sweep = startSweep(url, cwd);
  await sweep.waitForStderr("waiting for a worker");
  // Here the sweep's paths and commands would work, if a worker used them.
  await Promise.all([startWorker(url, [], { cwd }), startSlowWorker(url)]);
  await sweep.waitForStderr("that has exec:touch ran");
  await waitUntil(() => countFinishedRuns(cwd) === 12);
  expect(readFileSync(join(cwd, "out", "journal.jsonl"), "utf8")).not.toContain('"error"');
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

test("a worker takes its solvers, with their listed files, from its copy of the sweep file", async () => {
  const { url } = await startRedis();
  const createFiles = (formatAnswerScript) => ({
    "star.gr": formatStar(3),
    "data/answer": formatAnswerScript,
    "grid.yaml": `instances: [{ files: star.gr }]
solvers: [{ solver: "pace:cat data/a*", files: [data/answer], grace: 30 }]`,
  });
  const [cwd, matchingWorker] = [0, 1].map(() =>
    createTempDirectory(createFiles("VALUE 5\n1 4\n2 4\n3 4\n3 5\n")),
  );
  const mismatchedWorker = createTempDirectory(createFiles("1 5\n2 5\n3 5\n"));
  await startWorker(url, ["--solvers-of", join(mismatchedWorker, "grid.yaml")]);
  const sweep = startSweep(url, cwd);
  await sweep.waitForStderr("that has pace:cat");
  await startWorker(url, ["--solvers-of", join(matchingWorker, "grid.yaml")]);
  expect(await sweep.finished).toMatchObject({ status: 0 });
  expect(await readRows(cwd)).toMatchObject([{ status: "ok", cost: 3 }]);
});

/** On a star of five, the tree costs 5 with the centre and 8 without. */
const formatModule = (name) => `import { nodes } from "./helper.mjs";
export default { name: "${name}", solve: () => ({ steinerNodes: nodes }) };`;

const CODE = {
  5: {
    "tree.sh": "for v in 1 2 3 4 5; do echo $v 6; done",
    "helper.mjs": "export const nodes = [5];",
  },
  8: {
    "tree.sh": "for v in 2 3 4 5; do echo $v 1; done",
    "helper.mjs": "export const nodes = [];",
  },
};

test("a worker whose script and helper are edited serves the code that it has now", async () => {
  const { url } = await startRedis();
  const createSolverDirectory = (cost, solver) =>
    createTempDirectory({
      ...CODE[cost],
      "a.mjs": formatModule("a"),
      "b.mjs": formatModule("b"),
      "star.gr": formatStar(5),
      "grid.yaml": `instances: [{ files: star.gr }]\nsolvers: ["exec:sh tree.sh", ${solver}]`,
    });
  const [sweepDirectory, initialDirectory] = [
    createSolverDirectory(8, "./a.mjs"),
    createSolverDirectory(8, "./a.mjs"),
  ];
  const [editedDirectory, staleDirectory] = [
    createSolverDirectory(5, "./b.mjs"),
    createSolverDirectory(8, "./b.mjs"),
  ];
  const writeVersion = (cost) => {
    for (const [name, text] of Object.entries(CODE[cost]))
      writeFileSync(join(sweepDirectory, name), text);
  };
  const readCosts = async (cwd) => (await readRows(cwd)).map(({ cost }) => cost);
  await startWorker(url, ["--solver", "exec:sh tree.sh", "./a.mjs", "./b.mjs"], {
    cwd: sweepDirectory,
  });
  await startSweep(url, initialDirectory).finished;
  expect(await readCosts(initialDirectory)).toEqual([8, 8]);

  writeVersion(5);
  const waitingSweep = startSweep(url, staleDirectory);
  await startSweep(url, editedDirectory).finished;
  expect(await readCosts(editedDirectory)).toEqual([5, 5]);
  expect(countFinishedRuns(staleDirectory)).toBe(0);

  writeVersion(8);
  expect(await waitingSweep.finished).toMatchObject({ status: 0 });
  expect(await readCosts(staleDirectory)).toEqual([8, 8]);
});

test("a worker whose processes exit during start-up stops with the cause, and fails no job", async () => {
  const { url } = await startRedis();
  const cwd = createTempDirectory({
    "grid.yaml": `instances: [{ family: gnm, nodes: 20 }]\nsolvers: [./crash.mjs]`,
    "crash.mjs": `import { existsSync, writeFileSync } from "node:fs";
export default { name: "crash", solve() {
  if (existsSync("broken")) return { steinerNodes: [] };
  writeFileSync("broken", "");
  process.exit(1);
} };`,
    "preload.cjs": `if (process.send && require("fs").existsSync("broken")) process.exit(9);`,
  });
  const settings = { cwd, env: { NODE_OPTIONS: `--require ${join(cwd, "preload.cjs")}` } };
  const flags = ["--solver", "./crash.mjs"];
  const exitResult = { status: 2, stderr: expect.stringContaining("during start-up") };
  const exitingWorker = await startWorker(url, flags, settings);
  const sweep = startSweep(url, cwd);
  expect(await exitingWorker.finished).toMatchObject(exitResult);

  const failingWorker = await startCommand(["worker", "--redis", url], settings).finished;
  expect(failingWorker).toMatchObject(exitResult);
  expect(failingWorker.stderr).not.toContain("ready");

  await startWorker(url, flags, { cwd });
  expect(await sweep.finished).toMatchObject({ status: 0 });
});
