import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInstance, InvalidAnswerError, runSolverAsync } from "@steiner12/graph";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { beforeEach, expect, test } from "vitest";
import { loadSolver, ProgramTimeoutError } from "../../src/solvers/index.ts";

const star = createInstance({
  nodeCount: 4,
  edges: Int32Array.of(0, 3, 1, 3, 2, 3),
  terminals: [0, 1, 2],
});
const PRINT_STAR = String.raw`printf '1 4\n2 4\n3 4\n'`;

async function runProgram(spec: string, directory = createTempDirectory(), settings = {}) {
  return runSolverAsync((await loadSolver(spec, directory)).solver, star, settings);
}

/** Stops the program once it says that it is ready, however loaded the machine is. */
function stopWhenReady() {
  let isReady = false;
  return { onProgress: () => (isReady = true), isInterrupted: () => isReady };
}

beforeEach(() => skipOnWindows("programs"));

test("a program reads PACE format and prints its pairs", async () => {
  const run = await runProgram(`exec:echo VALUE 3; awk '$1 == "E" { print $2, $3 }'`);
  expect(run).toMatchObject({ tree: { cost: 3 }, stoppedEarly: undefined });
});

test("an executable gets its options and the seed", async () => {
  const directory = createTempDirectory({
    "it's": `#!/bin/sh\necho $1 $STEINER12_SEED > got; ${PRINT_STAR}`,
  });
  await runProgram("./it's:k=3", directory, { seed: 7 });
  expect(readFileSync(join(directory, "got"), "utf8")).toBe("--k=3 7\n");
});

test.each([
  [`echo VALUE 2; ${PRINT_STAR}`, /costs 3, not the stated 2/],
  ["echo 1 2", /terminal 3 is not joined to 1/],
  ["echo 0 1", /line 1 .* from 1 to 4, got "0 1"/],
  ["yes 1 2", /more than any tree needs/],
])("the answer of %s is invalid", async (command, message) => {
  const error = await runProgram(`exec:${command}`).catch((thrownError) => thrownError);
  expect(error).toBeInstanceOf(InvalidAnswerError);
  expect(error.message).toMatch(message);
});

test("a failure gives its status and its standard error", async () => {
  await expect(runProgram("exec:echo solver error >&2; exit 3")).rejects.toThrow(
    "status 3: solver error",
  );
});

test("a failure gives the last few lines, so that a stack trace does not hide its cause", async () => {
  const directory = createTempDirectory({
    "s.cjs": 'console.error("x\\n".repeat(9000)); null.weight;',
  });
  const error = await runProgram("exec:node s.cjs", directory).catch((thrownError) => thrownError);
  expect(error.message).toMatch(/status 1: .*TypeError: .*weight.* \| at .*s\.cjs:1.* \| Node/);
});

test("a failure's long lines are truncated, and its last line is kept", async () => {
  const command = "exec:printf '%0900d\\n' 1 2 3 >&2; printf 'the ' >&2; echo end >&2; exit 1";
  const { message } = await runProgram(command).catch((thrownError) => thrownError);
  expect(message).toMatch(/: (0+… \| ){3}the end$/);
  expect(message.length).toBeLessThan(500);
});

test("an output larger than the pipe buffer arrives complete and in order", async () => {
  const command = `exec:awk 'BEGIN { for (i = 0; i < 50000; i++) print "# größe", i; print "ö" }'`;
  await expect(runProgram(command)).rejects.toThrow(/line 50001 .* got "ö"/);
});

test("a child that has left the group does not delay the answer", async () => {
  const directory = createTempDirectory({
    "s.cjs": `const child = require("child_process")
      .spawn("sleep", ["1000"], { detached: true, stdio: "inherit" });
    require("fs").writeFileSync("pid", String(child.pid));
    child.unref();`,
  });
  const run = await runProgram(`exec:node s.cjs; ${PRINT_STAR}`, directory);
  process.kill(Number(readFileSync(join(directory, "pid"), "utf8")));
  expect(run.tree.cost).toBe(3);
});

test("a child left in the background does not delay the answer", async () => {
  expect((await runProgram(`exec:sleep 1000 & ${PRINT_STAR}`)).tree.cost).toBe(3);
});

test("a program may answer on SIGTERM", async () => {
  const script = `#!/bin/sh\nf() { ${PRINT_STAR}; exit; }; trap f TERM; echo go >&2; sleep 1000 & wait`;
  const run = await runProgram("./s", createTempDirectory({ s: script }), stopWhenReady());
  expect(run).toMatchObject({ tree: { cost: 3 }, stoppedEarly: "the program" });
});

test("a program that ignores SIGTERM is killed with its children", async () => {
  const directory = createTempDirectory();
  const command =
    "exec:trap '' TERM; (while :; do echo >> beats; sleep 0.02; done) & echo >&2; wait";
  await expect(runProgram(command, directory, stopWhenReady())).rejects.toThrow(
    ProgramTimeoutError,
  );
  const isHeartbeatAlive = async () => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    return readFileSync(join(directory, "beats")).length;
  };
  expect(await isHeartbeatAlive()).toBe(await isHeartbeatAlive());
});
