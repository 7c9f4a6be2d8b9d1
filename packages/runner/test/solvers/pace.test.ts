import { fileURLToPath } from "node:url";
import {
  createInstance,
  createRandom,
  InvalidAnswerError,
  randomBelow,
  runSolverAsync,
  verifyTree,
} from "@steiner12/graph";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { HubInstance } from "../../src/solvers/hub.ts";
import { getSolverIdentity, loadSolver, ProgramTimeoutError } from "../../src/solvers/index.ts";
import { solve } from "./fixtures/weighted-exact.mjs";

const PROGRAM = fileURLToPath(new URL("fixtures/weighted-exact.mjs", import.meta.url));
const EXACT_COMMAND = `'${process.execPath}' '${PROGRAM}'`;

/**
 * The program sees a star 1, 2, 3 around 4, a lone terminal 5 and the hub 6, but not the edge 0-1.
 */
const disconnectedInstance = createInstance({
  nodeCount: 7,
  edges: Int32Array.of(0, 1, 2, 5, 3, 5, 4, 5),
  terminals: [2, 3, 4, 6],
});
const formatPrintCommand = (...lines) =>
  `printf '%s\\n' ${lines.map((line) => `'${line}'`).join(" ")}`;
const OPTIMAL_ANSWER = ["1 4", "4 2", "3 4", "6 1", "5 6"];

async function runProgram(command, instance = disconnectedInstance, settings = {}) {
  const { solver } = await loadSolver(`pace:${command}`, createTempDirectory());
  return runSolverAsync(solver, instance, settings);
}

/** Stops the program once it says that it is ready, however loaded the machine is. */
function stopWhenReady() {
  let isReady = false;
  return { onProgress: () => (isReady = true), isInterrupted: () => isReady };
}

/** Mostly with several components, some of them without a terminal. */
function* generateSparseInstances(count) {
  const random = createRandom("scattered instances", 1);
  for (let i = 0; i < count; i++) {
    const nodeCount = 2 + randomBelow(random, 11);
    const pickNode = () => randomBelow(random, nodeCount);
    const edges = Int32Array.from({ length: 2 * randomBelow(random, 2 * nodeCount) }, pickNode);
    yield createInstance({
      nodeCount,
      edges,
      terminals: Array.from({ length: 1 + pickNode() }, pickNode),
    });
  }
}

test("an optimal tree of the weighted instance gives an optimal tree, at 2 less", () => {
  let [cases, trimmedCount] = [0, 0];
  for (const instance of [...smallInstances(100), ...generateSparseInstances(500)]) {
    const hubInstance = new HubInstance(instance);
    const { value, pairs } = solve([...hubInstance.formatInput()].join(""));
    const endpoints = Int32Array.from(pairs.flat(), (v) => v - 1);
    const cost = bruteForceOptimum(instance);
    const edges = hubInstance.toTreeEdges(endpoints, value);
    expect([verifyTree(instance, { edges }), value]).toEqual([{ valid: true, cost }, cost + 2]);
    cases++;
    if (hubInstance.nodeCount <= instance.nodeCount) trimmedCount++;
  }
  expect(cases).toBe(600);
  expect(trimmedCount).toBeGreaterThan(100);
});

test("an exact program finds the optimum, where a non-edge beats a path or is the only way", async () => {
  skipOnWindows("programs");
  const path = Int32Array.of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5);
  const distantInstance = createInstance({ nodeCount: 6, edges: path, terminals: [0, 5] });
  expect((await runProgram(EXACT_COMMAND, distantInstance)).tree.cost).toBe(2);
  expect((await runProgram(EXACT_COMMAND, disconnectedInstance)).tree.cost).toBe(5);
});

test.each([[[]], [[1]]])("with the terminals %j the program is not needed", async (terminals) => {
  skipOnWindows("programs");
  const instance = createInstance({ nodeCount: 2, edges: Int32Array.of(0, 1), terminals });
  expect((await runProgram("exit 1", instance)).tree.cost).toBe(0);
});

test("a poor tree is not improved", async () => {
  skipOnWindows("programs");
  const run = await runProgram(formatPrintCommand("VALUE 9", "1 6", "2 6", "3 6", "5 6", "3 4"));
  expect(run.tree.cost).toBe(7);
});

test.each([
  [["VALUE 5", ...OPTIMAL_ANSWER], /weighs 7, not the stated 5/],
  [["1 4", "2 4", "3 4", "1 5", "5 6"], /1 and 5 share no edge/],
  [["6 6"], /share no edge/],
  [OPTIMAL_ANSWER.slice(0, 4), /terminal 5 is not joined/],
  [[...OPTIMAL_ANSWER, "2 6"], /2, 6 \(the hub\) closes a cycle/],
  [["VALUE 0"], /is not joined/],
  [["1 7"], /line 1 .* from 1 to 6, got "1 7"/],
])("the answer %j is rejected", async (lines, reason) => {
  skipOnWindows("programs");
  const error = await runProgram(formatPrintCommand(...lines)).catch((thrownError) => thrownError);
  expect(error).toBeInstanceOf(InvalidAnswerError);
  expect(error.message).toMatch(reason);
});

test("an answer on SIGTERM counts, also one that takes longer than exec: allows", async () => {
  skipOnWindows("programs");
  const answer = `answer() { sleep 1.3; ${formatPrintCommand("VALUE 7", ...OPTIMAL_ANSWER)}; exit; }`;
  const command = `${answer}; trap answer TERM; echo ready >&2; while :; do sleep 0.05; done`;
  const run = await runProgram(command, disconnectedInstance, stopWhenReady());
  expect(run).toMatchObject({ tree: { cost: 5 }, stoppedEarly: "the program" });
});

test("a truncated answer on SIGTERM is a timeout", async () => {
  skipOnWindows("programs");
  const command = `${formatPrintCommand("VALUE 7", "1 4")}; echo ready >&2; sleep 100`;
  await expect(runProgram(command, disconnectedInstance, stopWhenReady())).rejects.toThrow(
    ProgramTimeoutError,
  );
});

test("the prefix is part of a program's identity, and so is a grace that was asked for", async () => {
  skipOnWindows("programs");
  const directory = createTempDirectory();
  const exec = await loadSolver("exec:true", directory);
  const paceSolver = await loadSolver("pace:true", directory, { grace: 30 });
  expect(paceSolver.fingerprint).not.toBe(exec.fingerprint);
  expect(getSolverIdentity(paceSolver).grace).toBe(30);
  expect(getSolverIdentity(exec).grace).toBeUndefined();
  await expect(loadSolver("pace: ", directory)).rejects.toThrow(/expected a command after "pace:"/);
});

test.each([
  [7, "7"],
  [-1, "4294967295"],
  [2 ** 32 + 5, "5"],
])("the seed %d reaches the program as %s, within PACE's range", async (seed, expectedSeed) => {
  skipOnWindows("programs");
  const run = runProgram("echo seed $STEINER12_SEED. >&2; exit 1", disconnectedInstance, { seed });
  await expect(run).rejects.toThrow(`seed ${expectedSeed}.`);
});
