// Times whole commands by the wall clock, beside `solve` on the same file.
import { join } from "node:path";
import { writeFileAtomically } from "@steiner12/output";
import { CLI_FILE } from "../commands.ts";
import type { BenchmarkRow, Measurement } from "../row.ts";
import { measureTime, readWallClock, runProgram } from "../timing.ts";

export function runCommand(...args: string[]): string {
  return runProgram(process.execPath, [CLI_FILE, ...args]);
}

/** `prepare` runs before each timed run, and must be quick. */
export function timeCommand(
  name: string,
  args: string[],
  prepare = (): void => {},
): Promise<Measurement> {
  const runTask = (): undefined => {
    prepare();
    runCommand(...args);
  };
  return measureTime(name, runTask, readWallClock);
}

export async function writeRandomInstance(directory: string, nodeCount: number): Promise<string> {
  const file = join(directory, `gnm-${nodeCount}.stp`);
  await writeFileAtomically(file, runCommand("generate", `gnm:nodes=${nodeCount}`));
  return file;
}

export async function* measureCommands(directory: string): AsyncGenerator<BenchmarkRow> {
  const getPath = (name: string): string => join(directory, name);
  for (const size of [400, 200_000]) {
    const file = await writeRandomInstance(directory, size);
    const solveArgs = ["solve", file, "--no-bound"];
    const reference = await timeCommand("solve --no-bound", solveArgs);
    const commands = {
      solve: ["solve", file],
      "solve --no-bound --json": [...solveArgs, "--json"],
      "solve --no-bound --out": [...solveArgs, "--out", getPath("tree.sol")],
      verify: ["verify", file, getPath("tree.sol")],
      convert: ["convert", file, "--out", getPath("converted.gr")],
      "decompose --solver six-phase": ["decompose", file, "--solver", "six-phase"],
      "solve --no-bound --solver eight-phase": [...solveArgs, "--solver", "eight-phase"],
      "solve --no-bound --solver takahashi-matsuyama": [
        ...solveArgs,
        "--solver",
        "takahashi-matsuyama",
      ],
      generate: ["generate", `gnm:nodes=${size}`],
    };
    const smallCommands = {
      "permute, 1,000 orders": [
        "permute",
        file,
        "--solver",
        "six-phase",
        "--count",
        "1000",
        "--steps",
        "0",
      ],
      "hunt, 1,000 steps": [
        "hunt",
        "--solver",
        "six-phase",
        "--steps",
        "1000",
        "--out",
        getPath("hunt.stp"),
      ],
      playground: ["playground", "--out", getPath("playground.html")],
      bound: ["bound", file],
      "solve --draw FILE.svg": [...solveArgs, "--draw", getPath("tree.svg")],
      "solve --draw FILE.html": [...solveArgs, "--draw", getPath("tree.html")],
    };
    for (const [name, args] of Object.entries({ ...commands, ...(size < 1000 && smallCommands) })) {
      yield { input: "gnm", size, measurement: await timeCommand(name, args), reference };
    }
  }
}
