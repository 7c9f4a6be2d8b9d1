// Other people's programs. Each times itself, without its start-up or the reading of its input.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Instance, runSolverAsync } from "@steiner12/graph";
import { loadSolver } from "@steiner12/runner/solvers";
import type { Measurement, SkippedReference } from "./row.ts";
import type { Graph } from "./graphs.ts";
import { runProgram, measureTime } from "./timing.ts";

export type Peer<Input> = (input: Input) => Measurement | SkippedReference | Promise<Measurement>;

const resolveSibling = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

export function createLemonPeer(
  tempDirectory: string,
  { includesConstruction = false } = {},
): Peer<Graph> {
  const name = includesConstruction ? "LEMON, with building its graph" : "LEMON";
  const program = join(tempDirectory, "lemon");
  if (spawnSync("g++", ["-E", resolveSibling("lemon.cpp")], { stdio: "ignore" }).status !== 0) {
    return () => ({ name, skipReason: "apt-get install g++ liblemon-dev" });
  }
  runProgram("g++", ["-O3", "-DNDEBUG", resolveSibling("lemon.cpp"), "-o", program, "-llemon"]);
  return ({ nodeCount, endpoints }) => {
    const bytes = new Uint8Array(endpoints.buffer, endpoints.byteOffset, endpoints.byteLength);
    const args = [String(nodeCount), ...(includesConstruction ? ["build"] : [])];
    return parseMeasurement(name, runProgram(program, args, bytes));
  };
}

/** Returns a Python interpreter that can import `moduleName`. */
export function findPython(moduleName: string): string | undefined {
  // Debian's packages are only for Debian's Python, which need not be the first on the path.
  return ["/usr/bin/python3", "python3"].find(
    (program) => spawnSync(program, ["-c", `import ${moduleName}`]).status === 0,
  );
}

export function createNetworkxPeer(): Peer<Instance> {
  const name = "NetworkX";
  const pythonExecutable = findPython("networkx");
  if (pythonExecutable === undefined)
    return () => ({ name, skipReason: "apt-get install python3-networkx" });
  return async (instance) => {
    const spec = `pace:${pythonExecutable} networkx_steiner.py`;
    const { solver } = await loadSolver(spec, resolveSibling("../../examples"));
    let lastMessage = "";
    const { tree } = await runSolverAsync(solver, instance, {
      onProgress({ message = "" }) {
        lastMessage = message;
      },
    });
    const [version, seconds] = lastMessage.split(" took ");
    return { name: version, value: Number.parseFloat(seconds), result: tree.cost };
  };
}

export function createEdmondsBlossomPeer(): Peer<Graph> {
  const name = "edmonds-blossom";
  let findMatching: (edges: number[][], maximumCardinality: boolean) => number[];
  try {
    findMatching = createRequire(import.meta.url)(name) as typeof findMatching;
  } catch {
    return () => ({ name, skipReason: "pnpm install" });
  }
  return ({ endpoints }) => {
    const edges = Array.from({ length: endpoints.length / 2 }, (_, i) => [
      endpoints[2 * i],
      endpoints[2 * i + 1],
      1,
    ]);
    return measureTime(
      name,
      () => findMatching(edges, true).filter((mate) => mate >= 0).length / 2,
    );
  };
}

function parseMeasurement(name: string, output: string): Measurement {
  const [value, result] = output.split(" ").map(Number);
  return { name, value, result };
}
