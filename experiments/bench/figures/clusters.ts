// The graph of the figure of phase 3b in docs/eight-phase.md. Terminals have numbers, and other nodes have letters.
import type { PositionedGraph } from "@steiner12/drawing";
import { createPositionedGraph } from "../../src/examples/index.ts";

const TERMINAL_SPACING = 38;
const ROW_HEIGHT = 75;

/** Two adjacent 3-stars, beside a node with five adjacent 3-stars. */
export function createClusters(): PositionedGraph {
  const edges = ["a-b", ...["c", "d", "e", "f", "g"].map((centre) => `x-${centre}`)];
  const positions: Record<string, [number, number]> = {};
  for (const [index, centre] of ["a", "b", "c", "d", "e", "f", "g"].entries()) {
    const x = (3 * index + (index < 2 ? 1 : 2)) * TERMINAL_SPACING;
    positions[centre] = [x, ROW_HEIGHT];
    for (const offset of [-1, 0, 1]) {
      const terminal = 3 * index + offset + 2;
      positions[terminal] = [x + offset * TERMINAL_SPACING, 2 * ROW_HEIGHT];
      edges.push(`${centre}-${terminal}`);
    }
  }
  positions["x"] = [positions["e"][0], 0];
  return createPositionedGraph(edges.join(" "), positions);
}
