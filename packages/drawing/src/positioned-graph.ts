import { InputError, type Instance } from "@steiner12/graph";
import { formatCount } from "@steiner12/output/text";
import { estimateTextWidth, truncateNames } from "./text.ts";

/** In pixels. The y axis points down. */
export type Point = readonly [x: number, y: number];

/** Two nodes: an edge or a non-edge. */
export type Pair = readonly [number, number];

/** An instance with a name and a position for each node. */
export interface PositionedGraph {
  readonly instance: Instance;
  readonly names: readonly string[];
  readonly positions: readonly Point[];
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const NODE_HEIGHT = 30;
export const FONT_SIZE = 16;
const MAX_LABEL_LENGTH = 14;

// A larger picture is unreadable, and the playground could not redraw it after each edit.
const MAX_NODES = 500;
const MAX_EDGES = 5000;

/** Throws an `InputError` if a graph is too large to draw. Call it before any long work. */
export function assertDrawable(size: Pick<Instance, "nodeCount" | "edgeCount">): void {
  if (size.nodeCount <= MAX_NODES && size.edgeCount <= MAX_EDGES) return;
  throw new InputError(
    `too large to draw: ${formatCount(size.nodeCount, "node")} and ${formatCount(size.edgeCount, "edge")}, ` +
      `and the limit is ${MAX_NODES} nodes and ${MAX_EDGES} edges`,
  );
}

/** Turns flattened ends u₀, v₀, u₁, v₁, … into pairs. */
export function toPairs(endpoints: ArrayLike<number>): Pair[] {
  return Array.from({ length: endpoints.length / 2 }, (_, i) => [
    endpoints[2 * i],
    endpoints[2 * i + 1],
  ]);
}

/** A text that is the same for a pair either way round, for use in a set or a map. */
export function toPairKey([u, v]: Pair): string {
  return u < v ? `${u}-${v}` : `${v}-${u}`;
}

export interface NodeLabel {
  readonly text: string;
  /** The node's width, which is NODE_HEIGHT unless `text` needs more. */
  readonly width: number;
}

const labelCache = new WeakMap<readonly string[], NodeLabel[]>();

/** Returns each node's label. Labels depend on all of `names`, so they are cached for that array. */
export function getNodeLabels(names: readonly string[]): readonly NodeLabel[] {
  const labels =
    labelCache.get(names) ??
    truncateNames(names, MAX_LABEL_LENGTH).map((text) => ({
      text,
      width: Math.max(NODE_HEIGHT, estimateTextWidth(text, FONT_SIZE) + 6),
    }));
  labelCache.set(names, labels);
  return labels;
}

export function getNodeWidth(names: readonly string[], node: number): number {
  return getNodeLabels(names)[node].width;
}
