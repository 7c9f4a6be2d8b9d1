import { IntList, NameIndex } from "@steiner12/graph";
import type { Source } from "../input/source.ts";
import { LIMITS } from "../limits.ts";
import { type Attributes, BYTES_PER_ATTRIBUTE_MAP, mergeAttributes } from "./attributes.ts";

/** Is called for each edge, with the indices of its endpoints, and with `source.line` set. */
export type EdgeListener = (tail: number, head: number, attributes: Attributes) => void;

export interface KeyedEdge {
  readonly tail: number;
  readonly head: number;
  /** Two edges between the same nodes are one edge if their keys are equal. */
  readonly key: string;
  readonly isDirected: boolean;
}

const BYTES_PER_EDGE = 24;

/** The edges that a later statement may change: all of a strict graph, or those with a `key`. */
export class KeyedEdges {
  private readonly index = new NameIndex();
  /** The tail, the head and the line of each edge. */
  private readonly records = new IntList();
  private readonly attributes: Attributes[] = [];
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  /** An edge that occurs again takes `explicitAttributes`, but not the `defaults`. */
  addEdge(edge: KeyedEdge, defaults: Attributes, explicitAttributes: Attributes): void {
    const { source, records, attributes } = this;
    const { tail, head } = edge;
    const u = edge.isDirected ? tail : Math.min(tail, head);
    const v = tail + head - u;
    // A node's index takes two code units, each of which holds the low 16 bits of its argument.
    const index = this.index.intern(String.fromCharCode(u, u >>> 16, v, v >>> 16) + edge.key);
    if (index === LIMITS.nameCount) {
      throw source.createError(`has over ${LIMITS.nameCount} strict or keyed edges, the limit`);
    }
    source.heap.reserve(
      BYTES_PER_EDGE + (explicitAttributes.size > 0 ? BYTES_PER_ATTRIBUTE_MAP : 0),
    );
    if (index === attributes.length) {
      attributes.push(defaults);
      records.push(tail);
      records.push(head);
      records.push(source.line);
    }
    attributes[index] = mergeAttributes(attributes[index], explicitAttributes);
  }

  emitEdges(onEdge: EdgeListener): void {
    const { items } = this.records;
    this.attributes.forEach((attributes, i) => {
      this.source.line = items[3 * i + 2];
      onEdge(items[3 * i], items[3 * i + 1], attributes);
    });
  }
}
