import type { Family } from "@steiner12/graph";

/**
 * Whether the family `name` is a chain of copies of one block. Its sizes are no random sample, so
 * overall means, intervals and tests leave it out: any effect would grow with the number of sizes.
 */
export function isConstructedFamily(name: string, families: readonly Family[]): boolean {
  const family = families.find((candidate) => candidate.name === name);
  return family?.worstCase !== undefined || family?.fileParameter !== undefined;
}
