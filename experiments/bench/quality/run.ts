import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageRoot } from "@steiner12/runner/package-root";
import { createExitHookFlag, PEAK_KILOBYTES_EXPRESSION } from "../peak-memory.ts";
import type { RunResult, SolverName } from "./comparison.ts";

// A process is killed this many seconds after its time limit. Killing a built-in solver fails the
// comparison, so those get enough time that a busy machine cannot cause it.
const HIGHS_GRACE_SECONDS = 8;
const BUILT_IN_GRACE_SECONDS = 60;

/** Makes a process print its peak memory as it ends. */
const MEMORY_REPORT = createExitHookFlag(`console.error("peak kB", ${PEAK_KILOBYTES_EXPRESSION})`);

/** Runs one solver on one file, in a new process. Built-in solvers run through the built command. */
export function runInProcess(
  solver: SolverName,
  file: string,
  timeLimit: number,
): Promise<RunResult> {
  if (solver === "highs") {
    const script = fileURLToPath(new URL("highs-process.ts", import.meta.url));
    return runNodeProcess(
      [...process.execArgv, script, file, `${timeLimit}`],
      timeLimit + HIGHS_GRACE_SECONDS,
    );
  }
  const command = ["solve", file, "--solver", solver];
  const cli = [MEMORY_REPORT, join(packageRoot, "dist/cli.js")];
  const flags = ["--json", "--time-limit", `${timeLimit}`];
  return runNodeProcess([...cli, ...command, ...flags], timeLimit + BUILT_IN_GRACE_SECONDS);
}

/** Runs Node with `args`, and returns the result that it prints as JSON, or its failure. */
export function runNodeProcess(
  args: readonly string[],
  timeoutSeconds: number,
): Promise<RunResult> {
  const limits = {
    timeout: 1000 * timeoutSeconds,
    killSignal: "SIGKILL",
    maxBuffer: Infinity,
  } as const;
  return new Promise((resolve) => {
    execFile(process.execPath, args, limits, (error, stdout, stderr) => {
      if (error?.killed) return resolve({ failure: `was killed after ${timeoutSeconds} s` });
      if (error) return resolve({ failure: `crashed: ${findErrorLine(stderr) ?? error.signal}` });
      const { cost, lowerBound, seconds, failure } = JSON.parse(stdout) as RunResult;
      const peaks = [...stderr.matchAll(/peak kB (\d+)/g)].map(
        ([, kilobytes]) => Number(kilobytes) / 1024,
      );
      const megabytes = peaks.length > 0 ? Math.max(...peaks) : undefined;
      resolve({ cost, lowerBound, seconds, megabytes, failure });
    });
  });
}

/** Returns the line of an uncaught error's message, or else the last line. */
function findErrorLine(stderr: string): string | undefined {
  const lines = stderr.split("\n").filter((line) => line !== "" && !line.startsWith("peak kB"));
  return lines.find((line) => /^\w*Error\b/.test(line)) ?? lines.at(-1);
}
