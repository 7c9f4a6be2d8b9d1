// Compares the library's entry points with the solver that they call.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Library from "@steiner12/library";
import { packageRoot } from "@steiner12/runner/package-root";
import { sixPhase } from "@steiner12/six-phase";
import { timeSolver } from "../approximations.ts";
import type { BenchmarkRow, Measurement } from "../row.ts";
import { measureTime, readWallClock } from "../timing.ts";
import { listConnectedTerminals, type NamedGraph } from "./named-graphs.ts";

/** `solveAsync` embeds the code of its worker, so only the built library is what users run. */
const libraryUrl = pathToFileURL(join(packageRoot, "dist/index.js")).href;
const { solve, solveAsync } = (await import(libraryUrl)) as typeof Library;

export async function* measureLibrary(graph: NamedGraph): AsyncGenerator<BenchmarkRow> {
  const { input, instance, names, hasTargets } = graph;
  const createRow = (
    measurement: Measurement,
    reference: Measurement,
    target?: number,
  ): BenchmarkRow => ({
    input,
    size: instance.nodeCount,
    measurement,
    reference,
    target: hasTargets ? target : undefined,
  });
  const solverTime = await timeSolver(sixPhase, instance);
  const numberTime = await timeSolve("numbers", graph, (node) => node);
  yield createRow(numberTime, solverTime, 2.5);

  const stringTime = await timeSolve("strings", graph, (node) => names[node]);
  const value = solverTime.value + (await timeMapLookups(graph)).value;
  yield createRow(stringTime, { name: "six-phase and a Map lookup for each name", value }, 1.7);

  const toCoordinates = (node: number): number[] => [node % 1000, Math.floor(node / 1000)];
  yield createRow(await timeSolve("coordinates", graph, toCoordinates), stringTime, 2);

  const numberedGraph = { edges: graph.edges, terminals: listConnectedTerminals(graph) };
  const runAsync = async (): Promise<number> => (await solveAsync(numberedGraph)).cost;
  yield createRow(
    await measureTime("solveAsync() on numbers", runAsync, readWallClock),
    numberTime,
  );
}

function timeSolve<Name>(
  kind: string,
  graph: NamedGraph,
  toName: (node: number) => Name,
): Promise<Measurement> {
  const edges = graph.edges.map(([u, v]): [Name, Name] => [toName(u), toName(v)]);
  const terminals = listConnectedTerminals(graph).map(toName);
  return measureTime(`solve() on ${kind}`, () => solve({ edges, terminals }).cost);
}

function timeMapLookups({ names, edges }: NamedGraph): Promise<Measurement> {
  const endpointNames = edges.flatMap(([u, v]) => [names[u], names[v]]);
  return measureTime("Map lookups", () => {
    const indexByName = new Map<string, number>();
    for (const name of endpointNames) {
      if (indexByName.get(name) === undefined) indexByName.set(name, indexByName.size);
    }
    return indexByName.size;
  });
}
