import { spawnSync } from "node:child_process";
import { Bench } from "tinybench";
import { createExitHookFlag, PEAK_KILOBYTES_EXPRESSION } from "../peak-memory.ts";
import type { Measurement } from "./row.ts";

/** Each task runs at least MIN_ITERATIONS times, and for at least MIN_MILLISECONDS. */
const MIN_ITERATIONS = 3;
const MIN_MILLISECONDS = 250;

export const readWallClock = (): number => performance.now();

let readClock = readWallClock;

/**
 * Switches to CPU time, which suits a busy machine. It also counts the threads of
 * the compiler and the garbage collector.
 */
export function useCpuTime(): void {
  readClock = () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  };
}

/** The median seconds of `task` after a warm-up, and its last result. */
export async function measureTime(
  name: string,
  task: () => number | undefined | Promise<number | undefined>,
  now = readClock,
): Promise<Measurement> {
  const bench = new Bench({
    now,
    iterations: MIN_ITERATIONS,
    time: MIN_MILLISECONDS,
    warmupIterations: 1,
    warmupTime: MIN_MILLISECONDS / 2,
    throws: true,
  });
  let taskResult: number | undefined;
  // Without `async: true`, tinybench would call the task once more to see whether it is
  // asynchronous.
  const runAndStoreResult = async (): Promise<void> => {
    taskResult = await task();
  };
  bench.add(name, runAndStoreResult, { async: true });
  const [{ result }] = await bench.run();
  if (result.state !== "completed") throw new Error(`${name} ended as ${result.state}`);
  return { name, value: result.latency.p50 / 1000, result: taskResult };
}

/** The standard output of a program that must succeed. */
export function runProgram(program: string, args: readonly string[], input?: Uint8Array): string {
  // Loading certificates would slow every Node process alike, and so lower a ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const options = { input, env, encoding: "utf8", maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/** Runs Node with `args`, and returns its peak resident memory. */
export function measurePeakBytes(...args: string[]): number {
  const output = runProgram(process.execPath, [
    createExitHookFlag(`console.log(${PEAK_KILOBYTES_EXPRESSION})`),
    ...args,
  ]);
  return 1024 * Number(output.trimEnd().split("\n").at(-1));
}
