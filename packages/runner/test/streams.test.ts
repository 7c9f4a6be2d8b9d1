import { createInstance, runSolverAsync } from "@steiner12/graph";
import { skipOnWindows } from "@steiner12/test-support";
import { beforeEach, expect, test } from "vitest";
import { ProgramTimeoutError, openSolver } from "../src/solvers/index.ts";

const path = createInstance({ nodeCount: 3, edges: Int32Array.of(0, 1, 1, 2), terminals: [0, 2] });

beforeEach(() => skipOnWindows("programs"));

test("a program may open its streams by name, again and again", async () => {
  const command = `exec:awk '$1 == "E" { print $2, $3 }' /dev/stdin | while read pair; do
    echo $pair > /dev/stdout; echo took $pair > /dev/stderr; done`;
  const { solver } = await openSolver(command, ".");
  let message;
  const onProgress = (update) => (message = update.message);
  // More runs than one batch of pipes provides for.
  for (let run = 0; run < 10; run++) {
    expect((await runSolverAsync(solver, path, { onProgress })).tree.edges).toHaveLength(4);
  }
  expect(message).toBe("took 2 3");
});

test("the time to answer after SIGTERM is a setting", async () => {
  const command = "exec:trap 'sleep 1.3; echo 1 3; exit' TERM; echo go >&2; sleep 1000 & wait";
  const runWithGrace = async (grace) => {
    let isReady = false;
    const settings = { onProgress: () => (isReady = true), isInterrupted: () => isReady };
    return runSolverAsync((await openSolver(command, ".", grace)).solver, path, settings);
  };
  await expect(runWithGrace(0.1)).rejects.toThrow(ProgramTimeoutError);
  expect((await runWithGrace(100)).stoppedEarly).toBe("the program");
});
