// Conditions (A) to (D) of docs/proof.md, checked on the trace of a real run.
import { runSolver } from "@steiner12/graph";
import { maximumForest } from "@steiner12/matroid-parity";
import { sixPhase } from "../src/index.ts";
import {
  groupCollapsesByPhase,
  NaiveGroups,
  computeTrees,
} from "@steiner12/test-support/naive-groups";

/** The size of a largest forest of triples, by trying every set. */
export function countByBruteForce(triples) {
  if (triples.length === 0) return 0;
  const [first, ...rest] = triples;
  if (new Set(first).size < 3) return countByBruteForce(rest);
  const mergedTriples = rest.map((triple) => triple.map((v) => (first.includes(v) ? first[0] : v)));
  return Math.max(countByBruteForce(rest), 1 + countByBruteForce(mergedTriples));
}

/** For instances beyond brute force. */
export function countByParity(triples) {
  return maximumForest(1 + Math.max(0, ...triples.flat()), triples).chosen.length;
}

/** The conditions that a run breaks, and the candidates that each variant would still take. */
export function replayRun(instance, options, forestSize) {
  const run = runSolver(sixPhase, instance, { options });
  const collapses = groupCollapsesByPhase(run);
  const state = new NaiveGroups(instance);
  const violatedConditions = new Set();
  const checkCondition = (condition, isSatisfied) =>
    isSatisfied || violatedConditions.add(condition);
  const replayPhase = (condition, phase, isRightPiece) => {
    for (const edges of collapses[phase]) {
      if (edges.length > 1) {
        checkCondition(condition, !state.hasEdgeBetweenGroups());
        checkCondition(condition, isRightPiece(edges.length, state.describe(edges).groups.length));
      }
      state.collapse(edges);
    }
    checkCondition(condition, !state.hasEdgeBetweenGroups());
  };

  replayPhase("A", "phase 1", () => false);
  for (const [phase, minSize] of Object.entries({ "phase 2": 5, "phase 3": 4 })) {
    replayPhase(
      "A",
      phase,
      (edges, s) => edges === s && s === state.getLargestStarSize() && s >= minSize,
    );
    checkCondition("A", state.getLargestStarSize() < minSize);
  }

  const cometEdges = collapses["phase 5"].filter((edges) => edges.length > 1);
  const stars = collapses["phase 4"].map((edges) => state.describe(edges));
  const comets = cometEdges.map((edges) => state.describe(edges));
  const checker = new Phase5Checker(state, stars, comets, forestSize);
  checkCondition("B", stars.length + comets.length === checker.computeMaxPieces([]));
  checkCondition("pieces", checker.arePiecesSound());
  checkCondition(
    "C",
    cometEdges.every((edges, i) => edges === collapses["phase 5"][i]),
  );
  checkCondition(
    "C",
    !state.listCandidates().some((candidate) => checker.fitsAmongBareTrees(candidate)),
  );
  const missedCandidates = state
    .listCandidates()
    .filter((candidate) => checker.wouldAccept(options.phase5, candidate));
  for (const edges of [...collapses["phase 4"], ...collapses["phase 5"]]) state.collapse(edges);

  replayPhase("D", "phase 6", (edges, groups) => {
    const index = edges / (groups - 1) - 1;
    return index < 1 && index === state.computeMinCostIndex();
  });
  checkCondition("D", state.computeMinCostIndex() >= 1);

  const totalSaving = run.trace.phases.reduce((sum, phase) => sum + phase.saved, 0);
  checkCondition(
    "savings",
    run.tree.cost === Math.max(0, 2 * (instance.terminals.length - 1)) - totalSaving,
  );
  const phase6CollapseCount = collapses["phase 6"].length;
  return {
    broken: [...violatedConditions],
    missed: missedCandidates,
    comets: comets.length,
    late: phase6CollapseCount,
    cost: run.tree.cost,
  };
}

/** The pieces that phase 5 ended with, before they are collapsed. */
class Phase5Checker {
  constructor(state, stars, comets, forestSize) {
    Object.assign(this, { stars, comets, forestSize });
    this.allStars = state
      .listFreeNodes()
      .map((v) => ({ groups: state.listTouchedGroups(v), free: [v] }))
      .filter(({ groups }) => groups.length === 3);
  }

  /** With some pieces fixed, and stars reselected. */
  computeMaxPieces(fixedPieces, candidateStars = this.allStars) {
    const findTree = computeTrees(fixedPieces);
    if (!findTree) return 0;
    const usedNodes = fixedPieces.flatMap(({ free }) => free);
    const unusedStars = candidateStars.filter(({ free }) => !usedNodes.includes(free[0]));
    return (
      fixedPieces.length + this.forestSize(unusedStars.map(({ groups }) => groups.map(findTree)))
    );
  }

  arePiecesSound() {
    const createShapePredicate = (groups, free) => (piece) =>
      piece.groups.length === groups && piece.free.length === free;
    const { stars, comets } = this;
    return (
      stars.every(createShapePredicate(3, 1)) &&
      comets.every(createShapePredicate(5, 2)) &&
      !!computeTrees([...stars, ...comets])
    );
  }

  fitsAmongBareTrees(candidate) {
    const { stars, comets, allStars } = this;
    const findTree = computeTrees([...stars, ...comets]) ?? ((group) => group);
    const withComet = comets.map(({ groups }) => findTree(groups[0]));
    const usedNodes = comets.flatMap(({ free }) => free);
    const isBare = ({ groups, free }) =>
      groups.every((group) => !withComet.includes(findTree(group))) &&
      free.every((v) => !usedNodes.includes(v));
    if (!isBare(candidate)) return false;
    return (
      this.computeMaxPieces([candidate], allStars.filter(isBare)) >= stars.filter(isBare).length
    );
  }

  wouldAccept(variant, candidate) {
    const { stars, comets } = this;
    const canReplaceStar = (star) =>
      computeTrees([...stars.filter((s) => s !== star), ...comets, candidate]);
    if (variant === "none") return false;
    if (variant === "swap") return stars.some(canReplaceStar);
    if (variant === "extend")
      return stars.some((s) => s.free[0] === candidate.free[0] && canReplaceStar(s));
    return this.computeMaxPieces([...comets, candidate]) >= stars.length + comets.length;
  }
}
