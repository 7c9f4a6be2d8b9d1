import { spawn } from "node:child_process";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, onTestFinished, test } from "vitest";
import { PASSWORD, readRows, formatStar, startRedis, startSweep, startWorker } from "./cluster.ts";

const FAMILY = `export default { name: "path", build: (_, random) => {
  const nodeCount = 3 + Math.floor(50 * random());
  const edges = Array.from({ length: nodeCount - 1 }, (_, v) => [v, v + 1]);
  return { nodeCount, edges, terminals: [0, 2] };
} };`;

const GRID = `instances:
  - { family: ./path.mjs, seeds: 3 }
  - { family: chain, block: star.gr, blocks: 3 }
solvers: [{ solver: "local-search:steps=10", repeats: 2 }]`;

test("a worker builds a plug-in family only from its own copy, and is sent a chain's block", async () => {
  const { url } = await startRedis();
  const cwd = createTempDirectory({
    "path.mjs": FAMILY,
    "star.gr": formatStar(3),
    "grid.yaml": GRID,
  });
  await startWorker(url);
  const sweep = startSweep(url, cwd);
  await sweep.waitForStderr("that has ./path.mjs, with the same code");

  await startWorker(url, ["--family", "./renamed.mjs"], {
    cwd: createTempDirectory({ "renamed.mjs": FAMILY }),
  });
  expect(await sweep.finished).toMatchObject({ status: 0 });
  await runCommand(["sweep", "grid.yaml", "--out", "local"], { cwd });
  expect(await readRows(cwd)).toHaveLength(8);
  expect(await readRows(cwd)).toEqual(await readRows(cwd, "local"));
});

test("the command that a waiting sweep prints starts a worker for its plug-ins, in any directory", async () => {
  const { url } = await startRedis();
  const cwd = createTempDirectory({
    "path.mjs": FAMILY,
    "star.gr": formatStar(3),
    "grid.yaml": GRID,
  });
  const sweep = startSweep(url, cwd);
  let waitingOutput = "";
  sweep.child.stderr.on("data", (text) => (waitingOutput += text));
  await sweep.waitForStderr("grid.yaml\n");
  const [, command] = /REDIS_PASSWORD and run: (.*)/.exec(waitingOutput);
  expect(command).not.toContain(PASSWORD);

  const env = { ...process.env, REDIS_PASSWORD: PASSWORD };
  const worker = spawn("sh", ["-c", `exec ${command}`], { cwd: createTempDirectory(), env });
  onTestFinished(() => void worker.kill());
  expect(await sweep.finished).toMatchObject({ status: 0 });
});
