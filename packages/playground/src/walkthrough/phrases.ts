import { type Pair, type PositionedGraph, truncateNames } from "@steiner12/drawing";
import type { TreeCollapse } from "@steiner12/eight-phase";
import type { Piece } from "@steiner12/greedy";

/** A longer list ends in "and 5 more", so that a sentence stays short enough to project. */
const MAX_LISTED_ITEMS = 4;
const MAX_NAME_LENGTH = 30;

/** Names the nodes, stars and comets of one graph, for use in a sentence. */
export class PhraseFormatter {
  private readonly names: readonly string[];

  constructor({ names }: PositionedGraph) {
    this.names = truncateNames(names, MAX_NAME_LENGTH);
  }

  formatNode(v: number): string {
    return this.names[v];
  }

  /** As in "a–b and b–c". */
  formatPairs(pairs: readonly Pair[]): string {
    return formatList(pairs.map(([u, v]) => `${this.formatNode(u)}–${this.formatNode(v)}`));
  }

  /** As in "the 4-star at c" or "the (2,2)-comet at c with forks f and g". */
  formatPiece({ centre, forks, groupCount }: Piece): string {
    if (forks.length === 0) return `the ${groupCount}-star at ${this.formatNode(centre)}`;
    const shape = `(${forks.length},${groupCount - 2 * forks.length})`;
    const names = formatList(forks.map((fork) => this.formatNode(fork)));
    return `the ${shape}-comet at ${this.formatNode(centre)} with ${forks.length === 1 ? "fork" : "forks"} ${names}`;
  }

  /** As in "the cluster of the adjacent 3-stars at p and q" or "the long comet at c with the tail f–g". */
  formatTree({ kind, centre, branches }: TreeCollapse): string {
    const centreName = this.formatNode(centre);
    const paths = branches.map((nodes) => nodes.map((node) => this.formatNode(node)).join("–"));
    if (kind === "two-stars")
      return `the cluster of the adjacent 3-stars at ${centreName} and ${paths[0]}`;
    if (kind === "five-stars")
      return `the cluster of ${centreName} and its adjacent 3-stars at ${formatList(paths)}`;
    return `the long comet at ${centreName} with the ${paths.length === 1 ? "tail" : "tails"} ${formatList(paths)}`;
  }

  /** As in "the 3-stars at p and q". */
  formatThreeStars(stars: readonly Piece[]): string {
    const centres = formatList(stars.map(({ centre }) => this.formatNode(centre)));
    return `the ${stars.length === 1 ? "3-star" : "3-stars"} at ${centres}`;
  }

  /** As in "the comets at x and y". */
  formatComets(comets: readonly Piece[]): string {
    const centres = formatList(comets.map(({ centre }) => this.formatNode(centre)));
    return `the ${comets.length === 1 ? "comet" : "comets"} at ${centres}`;
  }
}

/** As in "a, b and c". */
export function formatList(items: readonly string[]): string {
  const listedItems =
    items.length > MAX_LISTED_ITEMS + 1
      ? [...items.slice(0, MAX_LISTED_ITEMS), `${items.length - MAX_LISTED_ITEMS} more`]
      : items;
  return listedItems.length < 2
    ? listedItems.join("")
    : `${listedItems.slice(0, -1).join(", ")} and ${listedItems.at(-1)}`;
}

/** The cost index, edges / (groups − 1) − 1, as a fraction in lowest terms. */
export function formatCostIndex({
  edges,
  groupCount,
}: Pick<Piece, "edges" | "groupCount">): string {
  const [numerator, denominator] = [edges.length - groupCount + 1, groupCount - 1];
  let divisor = numerator;
  while (numerator % divisor !== 0 || denominator % divisor !== 0) divisor--;
  return `${numerator / divisor}/${denominator / divisor}`;
}

export function capitalizeText(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
