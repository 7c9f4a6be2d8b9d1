import type { Instance } from "@steiner12/graph";

/**
 * A graph as lists. Any value can name a node, and two arrays with equal items name the same node.
 */
export interface PlainGraph<Name> {
  /** `[u, v]`, or `[u, v, weight]` with weight 1 for an edge and 2 for a non-edge. */
  readonly edges: Iterable<readonly [Name, Name, number?] | readonly Name[] | Link<Name>>;
  readonly terminals?: Iterable<Name>;
  /**
   * All the nodes. Their order decides between equal choices. It is needed if a terminal has no
   * edge.
   */
  readonly nodes?: Iterable<NoInfer<Name>>;
}

/** An edge as a record, as D3 and NetworkX write it. */
export interface Link<Name> {
  readonly source: Name;
  readonly target: Name;
  readonly weight?: number;
}

/**
 * A graph whose nodes are records: the result of graphology's `export()`, or the JSON of D3 or
 * NetworkX.
 */
export type NodeLinkGraph<Name> = {
  readonly nodes: Iterable<NoInfer<{ readonly key: Name } | { readonly id: Name }>>;
  readonly terminals?: Iterable<Name>;
} & ({ readonly edges: Iterable<Link<Name>> } | { readonly links: Iterable<Link<Name>> });

/**
 * The methods of a graphology graph that we call. With this type we need not depend on graphology.
 */
export interface GraphologyGraph {
  nodeEntries(): Iterable<{ node: string; attributes: object }>;
  edgeEntries(): Iterable<{
    source: string;
    target: string;
    attributes: object;
    undirected: boolean;
  }>;
}

/** What `readInstance` of "steiner12/formats" returns. */
export interface ReadGraph<Name> {
  readonly instance: Instance;
  readonly names: { readonly nameOf: (node: number) => Name };
}

/** The options that say how to read a graph. */
export interface GraphOptions<Name> {
  /** These replace the graph's own terminals. A number may stand for a graphology key. */
  readonly terminals?: Iterable<Name | number>;
  /** Makes every listed pair an edge, whatever its weight. */
  readonly unitWeights?: boolean;
  /** Reads the arcs of a directed graph as edges. */
  readonly undirected?: boolean;
}

/** Every form of graph that the library accepts. The names of a graphology graph are strings. */
export type Graph<Name> =
  PlainGraph<Name> | NodeLinkGraph<Name> | ReadGraph<Name> | GraphologyGraph;
