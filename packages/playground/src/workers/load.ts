// Reads and lays out a graph off the page's thread, since either can take a second.
import { layoutGraph, type PositionedGraph } from "@steiner12/drawing";
import { type LoadedGraph, readGraph, type ReadOptions } from "../model/read-graph.ts";
import { serveJobs } from "./serve.ts";

/** A text or a file to read, or a graph to lay out again. */
export type LoadJob =
  | { readonly content: string | Uint8Array; readonly options: ReadOptions }
  | { readonly graph: PositionedGraph };

serveJobs(async (job: LoadJob): Promise<LoadedGraph> => {
  if ("content" in job) return readGraph(job.content, job.options);
  const { instance, names } = job.graph;
  const graph = await layoutGraph(instance, { getName: (node) => names[node] });
  return { graph, warnings: [], ambiguities: [] };
});
