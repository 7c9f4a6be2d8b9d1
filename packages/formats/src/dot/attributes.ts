/** The attributes of a graph, a node or an edge, by their names in lower case. */
export type Attributes = ReadonlyMap<string, string>;

export const NO_ATTRIBUTES: Attributes = new Map();

/** The heap size of a small `Attributes`. */
export const BYTES_PER_ATTRIBUTE_MAP = 300;

/** Returns `base` with the values of `overrides` in place of its own. Neither is modified. */
export function mergeAttributes(base: Attributes, overrides: Attributes): Attributes {
  if (overrides.size === 0) return base;
  return base.size === 0 ? overrides : new Map([...base, ...overrides]);
}
