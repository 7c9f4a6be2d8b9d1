// Small graphs whose nodes have fixed names and positions, for teaching.
import type { PositionedGraph, Point } from "@steiner12/drawing";
import { createInstance } from "@steiner12/graph";
import { generateInstance } from "../generators/index.ts";

/**
 * The nodes in node order, each with its position in pixels. The name of a non-terminal is in lower
 * case. JavaScript lists the keys that are numbers first, which is where the terminals belong.
 */
export type NodePositions = Readonly<Record<string, Point>>;

/** The gaps between neighbouring blocks of a chain, in pixels from node to node. */
const COLUMN_GAP = 70;
const ROW_GAP = 64;

/** A graph from its edges, written as in "c-1 c-2". */
export function createPositionedGraph(edges: string, positions: NodePositions): PositionedGraph {
  const names = Object.keys(positions);
  const instance = createInstance({
    nodeCount: names.length,
    edges: edges.split(" ").map((edge) => edge.split("-").map((name) => names.indexOf(name))),
    terminals: names.flatMap((name, v) => (isTerminal(name) ? v : [])),
  });
  return { instance, names, positions: Object.values(positions) };
}

/**
 * A worst-case family's chain, from its generator. `positions` is one block, with its x lowest. The
 * blocks wind through two rows, the lower one upside down, so that the x nodes meet in the middle.
 */
export function layoutChain(
  family: string,
  blocks: number,
  positions: NodePositions,
): PositionedGraph {
  const width = Math.max(...Object.values(positions).map(([x]) => x));
  const height = Math.max(...Object.values(positions).map(([, y]) => y));
  const nodes = Array.from({ length: blocks }, (_, block) => {
    const left = Math.floor(block / 2) * (width + COLUMN_GAP);
    const isUpper = block % 4 === 0 || block % 4 === 3;
    return Object.entries(positions).map(([name, [x, y]]) => ({
      name: name + formatSubscript(block + 1),
      position: [left + x, isUpper ? y : 2 * height + ROW_GAP - y] as const,
    }));
  })
    .flat()
    // The generator numbers all terminals first and then the non-terminals, both block by block.
    .sort((a, b) => Number(isTerminal(b.name)) - Number(isTerminal(a.name)));
  return {
    instance: generateInstance({ name: family, options: { blocks } }, 1).instance,
    names: nodes.map(({ name }) => name),
    positions: nodes.map(({ position }) => position),
  };
}

/**
 * Lays out the block of `twin-hubs` in two rows of stars. Each star has its terminals in a row, and its
 * twin beyond them. The upper row is around the hub h, and the lower row around x.
 */
export function layoutTwinHubs(): NodePositions {
  const [columnWidth, terminalGap, rowGap] = [150, 42, 55];
  // In node order: each star's name, terminal count and column, and the y of its twin.
  const stars = [
    ["x", 4, 1.5, 290],
    ["h", 4, 2, 0],
    ["a", 3, -0.6, 290],
    ["b", 3, 0.4, 290],
    ["c", 3, 2.6, 290],
    ["d", 3, 4.1, 0],
    ["e", 3, -0.1, 0],
    ["g", 3, 0.9, 0],
    ["i", 3, 3.1, 0],
  ] as const;
  const [terminals, twins, centres]: [string, Point][][] = [[], [], []];
  for (const [name, terminalCount, column, y] of stars) {
    const x = Math.round((column + 1) * columnWidth);
    for (let i = 0; i < terminalCount; i++) {
      const offset = (i - (terminalCount - 1) / 2) * terminalGap;
      terminals.push([String(terminals.length + 1), [x + offset, y + rowGap]]);
    }
    twins.push([`${name}′`, [x, y]]);
    centres.push([name, [x, y + (terminalCount === 4 ? 3.2 : 2) * rowGap]]);
  }
  const fork = { 30: [215, 225], 31: [215, 180], f: [290, 205] } as const;
  return { ...Object.fromEntries([...terminals, ...twins, ...centres]), ...fork };
}

function isTerminal(name: string): boolean {
  return !/^[a-z]/.test(name);
}

function formatSubscript(number: number): string {
  return String(number).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}
