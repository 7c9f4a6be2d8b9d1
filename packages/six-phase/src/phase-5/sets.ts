// These functions take a partition of the groups into sets, and a triple or a candidate's list of groups that
// begins at `items[start]`.
import type { DisjointSets, IntList } from "@steiner12/graph";

/** Whether three groups lie in three different sets. */
export function areInDistinctSets(sets: DisjointSets, items: Int32Array, start: number): boolean {
  const a = sets.find(items[start]);
  const b = sets.find(items[start + 1]);
  if (a === b) return false;
  const c = sets.find(items[start + 2]);
  return a !== c && b !== c;
}

/** Whether the five groups of a candidate lie in five different sets. */
export function isCometAcyclic(sets: DisjointSets, candidateGroups: Int32Array): boolean {
  const d = sets.find(candidateGroups[3]);
  const e = sets.find(candidateGroups[4]);
  if (d === e || !areInDistinctSets(sets, candidateGroups, 0)) return false;
  for (let i = 0; i < 3; i++) {
    const starSet = sets.find(candidateGroups[i]);
    if (starSet === d || starSet === e) return false;
  }
  return true;
}

/** Merges the sets of `count` groups into one. */
export function uniteAll(
  sets: DisjointSets,
  items: Int32Array,
  start: number,
  count: number,
): void {
  let root = sets.find(items[start]);
  for (let i = 1; i < count; i++) {
    const otherRoot = sets.find(items[start + i]);
    if (otherRoot !== root) root = sets.link(root, otherRoot);
  }
}

/** Fills `roots` with the different sets that some groups lie in, and returns their number. */
export function listDistinctSets(
  sets: DisjointSets,
  items: Int32Array,
  start: number,
  count: number,
  roots: IntList,
): number {
  roots.length = 0;
  for (let i = start; i < start + count; i++) {
    const root = sets.find(items[i]);
    let index = 0;
    while (index < roots.length && roots.items[index] !== root) index++;
    if (index === roots.length) roots.push(root);
  }
  return roots.length;
}
