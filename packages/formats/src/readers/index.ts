import type { Layout } from "../layout.ts";
import type { ParsedNodes, ReadContext } from "./reader.ts";
import * as stp from "./stp.ts";

/** Each reader is loaded when it is needed, so that `solve` starts quickly. */
const READER_LOADERS = {
  stp: async () => stp,
  pace: async () => stp,
  "or-library": () => import("./or-library.ts"),
  dimacs: () => import("./dimacs.ts"),
  "matrix-market": () => import("./matrix-market.ts"),
  pajek: () => import("./pajek.ts"),
  tgf: () => import("./tgf.ts"),
  dot: () => import("./dot.ts"),
  gml: () => import("./gml.ts"),
  graphml: () => import("./graphml.ts"),
  graph6: () => import("./graph6.ts"),
  sparse6: () => import("./graph6.ts"),
  json: () => import("./node-link.ts"),
};

/** Adds the file's pairs of nodes to `context.pairs`, and returns its nodes. */
export async function readByLayout(context: ReadContext, layout: Layout): Promise<ParsedNodes> {
  const { format } = layout;
  if (format === "edge-list") return (await import("./edge-list.ts")).readGraph(context, layout);
  if (format === "matrix") return (await import("./matrix.ts")).readGraph(context, layout);
  if (format === "sif") return (await import("./sif.ts")).readGraph(context, layout);
  if (format === "metis") return (await import("./metis.ts")).readGraph(context, layout);
  if (format === "adjacency-list") {
    return (await import("./adjacency-list.ts")).readGraph(context, layout);
  }
  return (await READER_LOADERS[format]()).readGraph(context);
}
