// Reports to an observer why a run does what it does. Nothing here runs unless a run is observed.
import { type Groups, TimeLimit } from "@steiner12/graph";
import {
  type Choice,
  findLargestStar,
  describeLatestChoice,
  type Piece,
  createPiece,
  getStar,
} from "@steiner12/greedy";
import type { ThreeStars } from "./three-stars.ts";
import type { Phase5State } from "./phase-5/state.ts";
import { ForkMatching } from "./phase-6/fork-matching.ts";
import { Forks } from "./phase-6/forks.ts";

/** What phase 4 chose. Nothing of it is collapsed until the end of phase 5. */
export interface Forest {
  readonly kind: "forest";
  /** A maximum set of 3-stars that closes no cycle among the groups. */
  readonly chosen: readonly Piece[];
  /** Every other 3-star. */
  readonly unchosen: readonly Piece[];
}

/** What phase 5 made of that forest. The stars and the comets are as many as the forest's stars. */
export interface Replacements {
  readonly kind: "trades";
  /** The 3-stars that are about to be collapsed. `exchange` may have reselected some of them. */
  readonly stars: readonly Piece[];
  /** The (1,3)-comets, in the order in which they were taken. */
  readonly comets: readonly Piece[];
  /** Candidates that are compatible with the comets taken, but did not fit among the 3-stars. */
  readonly rejected: readonly Piece[];
}

export type Observation = Choice | Forest | Replacements;

/** It is called during the run, with plain data that the run does not use again. */
export type Observer = (observation: Observation) => void;

/** The hooks that the phases call. They only read the run's state, so they cannot change a run. */
export class Hooks {
  private readonly groups: Groups;
  private readonly observer: Observer;
  private isAfterPhase5 = false;

  constructor(groups: Groups, observer: Observer) {
    this.groups = groups;
    this.observer = observer;
  }

  /** Called straight after a star or a comet of phase 2, 3 or 6 is collapsed. */
  readonly onCollapse = (centre: number): void => {
    const findRunnerUp = this.isAfterPhase5 ? findMinCostIndex : findLargestStar;
    this.observer(describeLatestChoice(this.groups, centre, findRunnerUp));
  };

  /**
   * Called when phase 5 has chosen its pieces, before it collapses anything. `state` is undefined if there was
   * nothing to try, as with `phase5=none`.
   */
  onPhase5End(threeStars: ThreeStars, state: Phase5State | undefined): void {
    const { centres, endpoints, isChosen } = threeStars;
    const stars = Array.from(centres, (centre, star) => {
      const edges = [0, 1, 2].map((i) => [endpoints[3 * star + i], centre] as const);
      return createPiece(centre, [], edges);
    });
    this.observer({
      kind: "forest",
      chosen: stars.filter((_, star) => isChosen[star] === 1),
      unchosen: stars.filter((_, star) => isChosen[star] === 0),
    });
    this.observer({
      kind: "trades",
      stars: stars.filter((_, star) => (state?.isChosen ?? isChosen)[star] === 1),
      ...(state ? describeComets(state, stars) : { comets: [], rejected: [] }),
    });
    this.isAfterPhase5 = true;
  }
}

function describeComets(
  state: Phase5State,
  stars: readonly Piece[],
): Pick<Replacements, "comets" | "rejected"> {
  const { candidates } = state;
  const toPiece = (candidate: number): Piece => {
    const { centre, edges } = stars[candidates.stars[candidate]];
    const fork = candidates.getFork(candidate);
    const endpoints = [
      centre,
      candidates.getEndpoint(candidate, 0),
      candidates.getEndpoint(candidate, 1),
    ];
    return createPiece(centre, [fork], [...edges, ...endpoints.map((end) => [end, fork] as const)]);
  };
  const allCandidates = Array.from({ length: candidates.count }, (_, candidate) => candidate);
  return {
    comets: Array.from(state.comets.getView(), toPiece),
    rejected: allCandidates.filter((candidate) => state.isAvailable(candidate)).map(toPiece),
  };
}

/** A star with s ≥ 3 beats or equals every comet, so a comet is the runner-up only if no star is. */
function findMinCostIndex(groups: Groups, excludedNode: number): Piece | undefined {
  return findLargestStar(groups, excludedNode) ?? findBestComet(groups, excludedNode);
}

/** Tries phase 6's own matching at every centre. `largestStar` must have measured every node. */
function findBestComet(groups: Groups, excludedNode: number): Piece | undefined {
  const nodes = Array.from({ length: groups.instance.nodeCount }, (_, v) => v);
  const freeNodes = nodes.filter((v) => v !== excludedNode && groups.isFree(v));
  const forks = new Forks(groups);
  for (const v of freeNodes) forks.updateFork(v);
  const matching = new ForkMatching(groups, forks, new TimeLimit());

  let bestPiece: Piece | undefined;
  for (const centre of freeNodes) {
    matching.match(centre);
    const matchedForks = Array.from(
      matching.matchedForks.getView(),
      (index) => groups.instance.neighbours[index],
    );
    const forkEdges = matchedForks.flatMap((fork) =>
      [centre, forks.endpoints[2 * fork], forks.endpoints[2 * fork + 1]].map(
        (end) => [end, fork] as const,
      ),
    );
    const comet = createPiece(centre, matchedForks, [
      ...getStar(groups, centre).edges,
      ...forkEdges,
    ]);
    if (hasLowerIndex(comet, bestPiece)) bestPiece = comet;
  }
  return bestPiece;
}

/** Compares the cost indices as fractions. With no other piece, it compares with index 1. */
function hasLowerIndex({ edges, groupCount: groups }: Piece, other: Piece | undefined): boolean {
  if (other === undefined) return edges.length < 2 * (groups - 1);
  return edges.length * (other.groupCount - 1) < other.edges.length * (groups - 1);
}
