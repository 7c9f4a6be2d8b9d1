import type { TimeLimit } from "@steiner12/graph";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import type { Phase5State } from "./state.ts";

/**
 * Takes a candidate if dropping some one chosen 3-star lets it fit, until none is left. This
 * is the variant that the preprint's proof uses, and it can exceed 5/4. Each try takes time in the
 * depth of the forest.
 */
export function runSwap(state: Phase5State, searchLimit: TimeLimit): void {
  if (searchLimit.wasReached) return;
  const { isChosen, triples, candidates } = state;
  const { count, stars } = candidates;
  const getTriple = (star: number): Int32Array => triples.subarray(3 * star, 3 * star + 3);
  const getGroups = (comet: number): Int32Array => candidates.getGroups(comet);

  const forest = new PieceForest(state.groupCount, isChosen.length, searchLimit);
  for (
    let star = 0;
    star < isChosen.length && !searchLimit.isReachedAfter(COMET_GROUP_COUNT);
    star++
  ) {
    if (isChosen[star] === 1) forest.add(star, getTriple(star));
  }
  for (const comet of state.comets.getView()) forest.add(stars[comet], getGroups(comet));

  for (let previousCount = -1; previousCount < state.comets.length;) {
    previousCount = state.comets.length;
    for (let candidate = 0; candidate < count; candidate++) {
      if (searchLimit.isReachedAfter(COMET_GROUP_COUNT)) return;
      if (candidate % 4096 === 4095) state.reportProgress(`candidate ${candidate} of ${count}`);
      if (!state.isAvailable(candidate)) continue;
      const droppedStar = forest
        .findSeparators(getGroups(candidate))
        .find((star) => isChosen[star] === 1);
      if (droppedStar === undefined) continue;
      isChosen[droppedStar] = 0;
      forest.remove(droppedStar, getTriple(droppedStar));
      forest.add(stars[candidate], getGroups(candidate));
      state.acceptCandidate(candidate);
    }
  }
}

/** The forest in which each piece is joined to its groups. A piece is named by its 3-star. */
class PieceForest {
  /** The parent of each group, and after those the parent of each piece. A root has −1. */
  private readonly parent: Int32Array;
  private readonly groupCount: number;
  private readonly timeLimit: TimeLimit;

  constructor(groupCount: number, starCount: number, timeLimit: TimeLimit) {
    this.parent = new Int32Array(groupCount + starCount).fill(-1);
    this.groupCount = groupCount;
    this.timeLimit = timeLimit;
  }

  /**
   * Adds a piece whose groups lie in different trees. The piece hangs from the deepest group. Each
   * other group is made the root of its tree, by reversing its path, and then hangs from the piece.
   */
  add(piece: number, groups: Int32Array): void {
    const node = this.groupCount + piece;
    const deepestGroup = this.findDeepest(groups);
    this.parent[node] = deepestGroup;
    for (const group of groups) {
      if (group === deepestGroup) continue;
      for (let child = node, v = group; v >= 0;) {
        const next = this.parent[v];
        this.parent[v] = child;
        child = v;
        v = next;
      }
    }
  }

  remove(piece: number, groups: Int32Array): void {
    const node = this.groupCount + piece;
    this.parent[node] = -1;
    for (const group of groups) if (this.parent[group] === node) this.parent[group] = -1;
  }

  /**
   * The pieces whose removal would leave all the groups in different trees. Such a piece lies on
   * the path between every two of the groups that share a tree.
   */
  findSeparators(groups: Int32Array): number[] {
    const paths = Array.from(groups, (group) => this.getPathFromRoot(group));
    let commonVertices: Set<number> | undefined;
    paths.forEach((a, i) => {
      for (const b of paths.slice(0, i)) {
        if (a[0] !== b[0]) continue;
        let fork = 0;
        while (a[fork + 1] !== undefined && a[fork + 1] === b[fork + 1]) fork++;
        commonVertices = new Set(
          [...a.slice(fork), ...b.slice(fork)].filter((v) => commonVertices?.has(v) ?? true),
        );
      }
    });
    return [...(commonVertices ?? [])]
      .map((v) => v - this.groupCount)
      .filter((piece) => piece >= 0);
  }

  private getPathFromRoot(group: number): number[] {
    const path: number[] = [];
    for (let v = group; v >= 0; v = this.parent[v]) path.push(v);
    this.timeLimit.isReachedAfter(path.length);
    return path.reverse();
  }

  /**
   * Finds the deepest group by climbing from all of them in step, until only one has not reached
   * its root. The time is thus proportional to the second greatest depth.
   */
  private findDeepest(groups: Int32Array): number {
    const index = groups.slice();
    for (let i = 0, left = index.length; ; i = (i + 1) % index.length) {
      if (index[i] < 0) continue;
      if (left === 1) return groups[i];
      index[i] = this.parent[index[i]];
      if (index[i] < 0) left--;
    }
  }
}
