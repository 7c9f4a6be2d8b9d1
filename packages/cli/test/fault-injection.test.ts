import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { createRandom } from "@steiner12/graph";
import { readRuns } from "@steiner12/sweep";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { expect, onTestFinished, test } from "vitest";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
const SEED = Number(process.env["ACCIDENT_SEED"] ?? 1);
const TIME_LIMIT = 3;
const SEEDS = 20;

// Each solver is slow enough to be hit in a run, and each edit changes costs but keeps trees valid.
const formatPlugIn = (preamble, formatHelper) => `${preamble}
export default { name: "m", async solve(instance, context) {
  await new Promise((done) => setTimeout(done, 40));
  if (context.shouldStop()) return { steinerNodes: [] };
  const free = [...instance.isTerminal.keys()].filter((v) => !instance.isTerminal[v]);
  return { steinerNodes: free.slice(0, ${formatHelper}.count) };
} };`;
const formatPathSolver = (end) => `SECTION Graph\nNodes 4\nEdges 2\nE 1 2 1\nE 2 3 1\nEND
SECTION Terminals\nTerminals 2\nT 1\nT ${end}\nEND\nEOF\n`;
const EDITS = {
  "helper.mjs": ["export const count = 1;", "export const count = 5;"],
  "chain.awk": [
    '$1 == "T" { if (last) print last, $2; last = $2 }',
    '$1 == "Nodes" { for (v = 1; v < $2; v++) print v, v + 1 }',
  ],
  "a.gr": [formatPathSolver(3), formatPathSolver(2)],
};
const FILES = {
  ...Object.fromEntries(
    Object.entries(EDITS).map(([name, [originalText]]) => [name, originalText]),
  ),
  "eager.mjs": formatPlugIn('import * as helper from "./helper.mjs";', "helper"),
  "lazy.mjs": formatPlugIn("", '(await import("./helper.mjs"))'),
  "grid.json": JSON.stringify({
    instances: [{ family: "gnm", nodes: 30, seeds: SEEDS - 1 }, { files: "a.gr" }],
    solvers: ["six-phase", "./eager.mjs", "./lazy.mjs", "exec:sleep 0.04; awk -f chain.awk"],
    timeLimit: TIME_LIMIT,
  }),
};

/** A sweep in a process group of its own, as a shell starts it. */
function startSweep(cwd) {
  const args = [CLI, "sweep", "grid.json", "--out", "out", "--jobs", "2"];
  const child = spawn(process.execPath, args, { cwd, detached: true, stdio: "ignore" });
  const hasExited = () => child.exitCode !== null || child.signalCode !== null;
  const sendSignal = (name) => hasExited() || process.kill(-Number(child.pid), name);
  onTestFinished(() => void sendSignal("SIGKILL"));
  return {
    child,
    hasExited,
    sendSignal,
    status: once(child, "exit").then(([status]) => status),
  };
}

async function readRows(cwd) {
  const rows = [];
  for await (const row of readRuns(join(cwd, "out"))) rows.push({ ...row, seconds: undefined });
  return rows;
}

test(`random faults (seed ${SEED}) leave the rows of an undisturbed sweep`, async () => {
  skipOnWindows("signals");
  const [referenceDirectory, cwd] = [createTempDirectory(FILES), createTempDirectory(FILES)];
  const referenceStatus = startSweep(referenceDirectory).status;
  const random = createRandom("accidents", SEED);
  const readFile = (name) =>
    existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), "utf8") : "";
  const countRuns = () => readFile("out/journal.jsonl").split('"status":"ok"').length;
  let sweep = startSweep(cwd);

  const killAndResume = async (sendKill) => {
    sendKill();
    await sweep.status;
    sweep = startSweep(cwd);
  };
  const editAndRestore = (name) => async () => {
    const [originalText, editedText] = EDITS[name];
    writeFileSync(join(cwd, name), editedText);
    await sleep(50 + 150 * random());
    writeFileSync(join(cwd, name), originalText);
  };
  const faultInjectors = [
    () => killAndResume(() => sweep.child.kill("SIGKILL")),
    () => killAndResume(() => sweep.sendSignal("SIGINT")),
    async function killWorker() {
      const listChildren = spawnSync("pgrep", ["-P", String(sweep.child.pid)], {
        encoding: "utf8",
      });
      for (const pid of listChildren.stdout.match(/\d+/) ?? [])
        spawnSync("sh", ["-c", `kill -9 ${pid}`]);
    },
    async function suspend() {
      sweep.sendSignal("SIGSTOP");
      // Past the moment at which a watchdog that read the clock would kill the run.
      await sleep(1000 * (1.1 * TIME_LIMIT + 2.2));
      sweep.sendSignal("SIGCONT");
    },
    ...Object.keys(EDITS).map(editAndRestore),
  ]
    .map((injectFault) => ({ injectFault, sortKey: random() }))
    .sort((a, b) => a.sortKey - b.sortKey);

  let injectionCount = 0;
  for (const { injectFault } of faultInjectors) {
    const nextInjectionTime = countRuns() + 1 + Math.floor(2 * random());
    while (countRuns() < nextInjectionTime && countRuns() <= 4 * SEEDS) {
      if (sweep.hasExited()) sweep = startSweep(cwd);
      await sleep(10);
    }
    await sleep(30 * random());
    if (!sweep.hasExited()) injectionCount++;
    await injectFault();
  }
  await sweep.status;
  expect([await startSweep(cwd).status, await referenceStatus]).toEqual([0, 0]);
  expect(injectionCount).toBeGreaterThanOrEqual(5);
  expect(await readRows(referenceDirectory)).toHaveLength(4 * SEEDS);
  expect(await readRows(cwd)).toEqual(await readRows(referenceDirectory));
});
