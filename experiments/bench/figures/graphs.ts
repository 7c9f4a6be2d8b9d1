// The graphs of the figures that are not among the playground's examples.
import type { PositionedGraph } from "@steiner12/drawing";
import { createPositionedGraph } from "../../src/examples/index.ts";

/** The graph that introduces the problem. Its nodes have letters, so no name looks like a cost. */
export const problemGraph: PositionedGraph = createPositionedGraph("x-A x-B x-C y-A y-B D-E", {
  A: [0, 0],
  B: [0, 130],
  C: [170, 65],
  D: [270, 20],
  E: [270, 120],
  x: [80, 65],
  y: [-50, 65],
});

/**
 * The instance that encodes vertex cover on a graph H, which is three paths of two edges from o.
 * Each edge of H is a terminal. The largest star is at o, but no minimum cover contains o.
 */
export function createCoverGraph(): PositionedGraph {
  const vertices = ["o", "a", "b", "c", "d", "e", "f"];
  const coverEdges = ["oa", "ob", "oc", "ad", "be", "cf"];
  const incidences = coverEdges.flatMap(([u, v], i) => [`${i + 1}-${u}`, `${i + 1}-${v}`]);
  const clique = vertices.flatMap((u, i) => vertices.slice(0, i).map((v) => `${u}-${v}`));
  return createPositionedGraph([...incidences, ...clique].join(" "), {
    1: [70, 30],
    2: [160, 0],
    3: [340, 30],
    4: [-20, 200],
    5: [220, 420],
    6: [460, 200],
    o: [220, 80],
    a: [95, 150],
    b: [165, 320],
    c: [345, 150],
    d: [85, 250],
    e: [275, 320],
    f: [355, 250],
  });
}
