// Each reader runs once in a new process, as it does for a user. Both sides report the CPU time of
// the reading alone.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "@steiner12/runner/package-root";
import { findPython } from "../peers.ts";
import { assertResult, type BenchmarkRow, type Measurement } from "../row.ts";
import { runProgram } from "../timing.ts";
import {
  formatDot,
  formatEdgeList,
  formatGml,
  formatGraphml,
  formatNodeLinkJson,
  formatPajek,
  listConnectedTerminals,
  type NamedGraph,
} from "./named-graphs.ts";

const PROCESS_COUNT = 3;
const FORMATS_URL = pathToFileURL(join(packageRoot, "dist/formats.js")).href;

/** `peer` is a method of igraph's `Graph`, or JSON.parse. igraph reads no DOT, so it gets the edge list. */
const READERS = [
  { file: "graph.txt", format: formatEdgeList, peer: "Read_Ncol", target: 0.5 },
  { file: "graph.gml", format: formatGml, peer: "Read_GML", target: 0.5 },
  { file: "graph.net", format: formatPajek, peer: "Read_Pajek", target: 0.7 },
  { file: "graph.graphml", format: formatGraphml, peer: "Read_GraphML", target: 0.8 },
  { file: "graph.json", format: formatNodeLinkJson, peer: "JSON.parse", target: 1.8 },
  { file: "graph.dot", format: formatDot, peer: "Read_Ncol", target: 0.6, peerFile: "graph.txt" },
];

export function* measureReaders(graph: NamedGraph, directory: string): Generator<BenchmarkRow> {
  const { input, instance, names, hasTargets } = graph;
  const terminalsFile = join(directory, "terminals.txt");
  const terminalLines = listConnectedTerminals(graph).map((v) => `${names[v]}\n`);
  writeFileSync(terminalsFile, terminalLines.join(""));
  for (const { file, format, peer, target, peerFile = file } of READERS) {
    const path = join(directory, file);
    writeFileSync(path, format(graph));
    const measurement = timeNodeExpression(
      `readInstance, ${file}`,
      `import { readInstance } from "${FORMATS_URL}";`,
      "(await readInstance(file, { terminals })).instance.edgeCount",
      [path, terminalsFile],
    );
    assertResult(measurement, instance.edgeCount);
    const reference = timePeer(peer, join(directory, peerFile));
    yield {
      input,
      size: instance.nodeCount,
      measurement,
      reference,
      target: hasTargets ? target : undefined,
    };
  }
}

function timePeer(peer: string, path: string): BenchmarkRow["reference"] {
  if (peer === "JSON.parse") {
    const expression = 'JSON.parse(readFileSync(file, "utf8")).links.length';
    return timeNodeExpression(peer, 'import { readFileSync } from "node:fs";', expression, [path]);
  }
  const name = `igraph's ${peer}`;
  const pythonExecutable = findPython("igraph");
  if (pythonExecutable === undefined) return { name, skipReason: "apt-get install python3-igraph" };
  const script = `import sys, time, igraph
start = time.process_time()
edge_count = igraph.Graph.${peer}(sys.argv[1]).ecount()
print(time.process_time() - start, edge_count)`;
  return runSelfTimed(name, pythonExecutable, ["-c", script, path]);
}

/** `expression` sees the two `args` as `file` and `terminals`. */
function timeNodeExpression(
  name: string,
  imports: string,
  expression: string,
  args: string[],
): Measurement {
  const script = `${imports}
    const [file, terminals] = process.argv.slice(1);
    const start = process.cpuUsage();
    const result = ${expression};
    const { user, system } = process.cpuUsage(start);
    console.log("%s %s", (user + system) / 1e6, result);`;
  return runSelfTimed(name, process.execPath, ["--input-type=module", "--eval", script, ...args]);
}

/** The median of PROCESS_COUNT runs of a program that prints its seconds and its result. */
function runSelfTimed(name: string, program: string, args: readonly string[]): Measurement {
  const runs = Array.from({ length: PROCESS_COUNT }, () => {
    const [value, result] = runProgram(program, args).split(" ").map(Number);
    return { name, value, result };
  });
  return runs.sort((a, b) => a.value - b.value)[PROCESS_COUNT >> 1];
}
