/** The largest input that is read. The section "Limits" of docs/formats.md lists these values. */
export const LIMITS = {
  /** Each array over the nodes then takes 1 GB. */
  nodeCount: 250_000_000,
  /** The hash table of a `NameIndex` then takes 512 MB. */
  nameCount: 16_000_000,
  /** Each edge is stored at both endpoints, and an offset into that array must fit in 32 bits. */
  edgeCount: 500_000_000,
  /** A line is held in memory whole, so a file with no line ends must be stopped. */
  lineLength: 67_108_864,
  /** JSON, DOT and graph6 are parsed from one string, and V8's longest has 537 million characters. */
  documentLength: 500_000_000,
  /** DOT's `{a b} -- {c d}` joins all pairs, so a small file could expand to billions of edges. */
  expandedEdgeCount: 20_000_000,
  /** DOT's default attributes are copied to each edge, so their number multiplies the time. */
  attributeCount: 1000,
  /** A quote that is never closed would otherwise consume the rest of the file. */
  cellLineCount: 1000,
  /** GML's lists, XML's elements and DOT's subgraphs could otherwise overflow the stack. */
  nestingDepth: 100,
  /** The ratio of decompressed to compressed size, which applies beyond `gzipExemptBytes`. */
  gzipRatio: 100,
  gzipExemptBytes: 33_554_432,
} as const;
