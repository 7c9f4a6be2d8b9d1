// Graphviz lays out the nodes. It is given numbers and sizes only, never a name, because its labels
// have an escape language of their own.
import { listEdges, type Instance } from "@steiner12/graph";
import type { Graph } from "@viz-js/viz";
import {
  assertDrawable,
  NODE_HEIGHT,
  getNodeWidth,
  toPairs,
  type Point,
} from "./positioned-graph.ts";

const PIXELS_PER_INCH = 72;

/** The part of Graphviz's JSON that we read. */
interface GraphvizOutput {
  readonly objects?: readonly { readonly pos: string }[];
}

/**
 * Returns integer pixel positions. They depend on the instance and the widths of its
 * names alone, so that two trees of one instance can be compared.
 */
export async function layoutNodes(instance: Instance, names: readonly string[]): Promise<Point[]> {
  assertDrawable(instance);
  const graphviz = await (await import("@viz-js/viz")).instance();
  const graph: Graph = {
    directed: false,
    // Stochastic gradient descent (Zheng, Pawar and Goodman, 2019) minimises the same stress as neato's
    // default, majorisation, in a fraction of the time. Graphviz seeds it with a constant.
    graphAttributes: { mode: "sgd", maxiter: 15, overlap: "vpsc", sep: "+10", pack: 24 },
    nodeAttributes: {
      label: "",
      shape: "box",
      fixedsize: true,
      height: NODE_HEIGHT / PIXELS_PER_INCH,
    },
    edgeAttributes: { len: 1.15 },
    nodes: names.map((_, v) => ({
      name: String(v),
      attributes: { width: getNodeWidth(names, v) / PIXELS_PER_INCH },
    })),
    edges: toPairs(listEdges(instance)).map(([u, v]) => ({ tail: String(u), head: String(v) })),
  };
  const json = graphviz.renderString(graph, { engine: "neato", format: "json0" });
  const { objects = [] } = JSON.parse(json) as GraphvizOutput;
  return objects.map(({ pos }) => {
    const [x, y] = pos.split(",").map((text) => Math.round(Number(text)));
    // Graphviz's y axis points up.
    return [x, 0 - y];
  });
}
