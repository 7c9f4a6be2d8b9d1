import { DisjointSets, type IntList, allocateInt32Array } from "@steiner12/graph";
import { uniteAll } from "./sets.ts";
import type { StarSet } from "./star-set.ts";

/**
 * The connected components of some stars, and of the comets taken among them. Each component is
 * named by one of its groups.
 */
export class StarComponents {
  readonly sets: DisjointSets;
  /** For each component, the number of its stars, whether they are chosen or not. */
  readonly starCount: Int32Array;
  /** The greatest of those numbers. */
  maxStarCount = 0;
  private readonly triples: Int32Array;
  /** For each component, its number of groups minus its number of trees. */
  private readonly rank: Int32Array;
  /** A component's stars form a circular list, which is entered at `headStar`. */
  private readonly headStar: Int32Array;
  private readonly nextStar: Int32Array;

  constructor({ groupCount, triples, isChosen }: StarSet) {
    this.sets = new DisjointSets(groupCount);
    this.rank = allocateInt32Array(groupCount);
    this.starCount = allocateInt32Array(groupCount);
    this.triples = triples;
    this.headStar = allocateInt32Array(groupCount);
    this.nextStar = allocateInt32Array(isChosen.length);
    this.uniteStars();
    this.countStars(isChosen);
  }

  findComponent(star: number): number {
    return this.sets.find(this.triples[3 * star]);
  }

  /** The number of trees into which the chosen pieces link a component's groups. */
  getTreeCount(component: number): number {
    return this.sets.getSize(component) - this.rank[component];
  }

  /** Adds a component's stars to a list. */
  listStars(component: number, stars: IntList): void {
    for (let i = 0, star = this.headStar[component]; i < this.starCount[component]; i++) {
      stars.push(star);
      star = this.nextStar[star];
    }
  }

  /** Merges the components of a new comet's groups. Together they have `treesLost` fewer trees. */
  mergeComponents(groups: Int32Array, count: number, treesLost: number): void {
    const { sets, rank, starCount, headStar } = this;
    let mergedRoot = sets.find(groups[0]);
    for (let i = 1; i < count; i++) {
      const otherRoot = sets.find(groups[i]);
      if (otherRoot === mergedRoot) continue;
      const root = sets.link(mergedRoot, otherRoot);
      const absorbedRoot = root === mergedRoot ? otherRoot : mergedRoot;
      this.spliceList(root, headStar[absorbedRoot], starCount[absorbedRoot]);
      rank[root] += rank[absorbedRoot];
      mergedRoot = root;
    }
    rank[mergedRoot] += treesLost;
  }

  private uniteStars(): void {
    const { sets, triples } = this;
    for (let index = 0; index < triples.length; index += 3) uniteAll(sets, triples, index, 3);
  }

  private countStars(isChosen: Uint8Array): void {
    for (let star = 0; star < isChosen.length; star++) {
      const component = this.findComponent(star);
      this.rank[component] += 2 * isChosen[star];
      this.nextStar[star] = star;
      this.spliceList(component, star, 1);
    }
  }

  private spliceList(component: number, star: number, size: number): void {
    const { nextStar, headStar, starCount } = this;
    if (size === 0) return;
    if (starCount[component] === 0) headStar[component] = star;
    starCount[component] += size;
    this.maxStarCount = Math.max(this.maxStarCount, starCount[component]);
    // Swapping the successors of two stars joins their circular lists.
    const successor = nextStar[headStar[component]];
    nextStar[headStar[component]] = nextStar[star];
    nextStar[star] = successor;
  }
}
