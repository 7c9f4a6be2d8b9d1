/** 2³² divided by the golden ratio. Multiplying by it scatters consecutive numbers evenly. */
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

/**
 * A union–find in which each union ends at a time that is known when it is made. Nothing is ever
 * undone: a query names its time, and ignores the links that have expired by then.
 *
 * Each member has one link, to a parent, with an expiry. The invariant is that at every later time,
 * the links that are still alive connect the same members as the unions that are still alive. In
 * other words, the links are equivalent to a maximum spanning forest of the unions, weighted by
 * expiry.
 *
 * A link always leads to a member of higher priority. The priorities are scattered as if at random,
 * which keeps the trees about log n deep, as in a union–find with randomised linking.
 */
export class ExpiringSets {
  /**
   * Two numbers for each member, its parent and its link's expiry, so that they are read at once.
   */
  private readonly links: Int32Array;

  /** Each of 0 … size − 1 starts as a set of its own. Time starts at 0. */
  constructor(size: number) {
    this.links = new Int32Array(2 * size);
  }

  /** The member that stands for this member's set at the given time. */
  find(member: number, time: number): number {
    const { links } = this;
    let expiry = links[2 * member + 1];
    while (expiry > time) {
      let parent = links[2 * member];
      // If the parent's link outlives this node's, this node's link can lead straight to the grandparent. This is as
      // much path compression as keeps the sets of later times right.
      while (links[2 * parent + 1] >= expiry) {
        parent = links[2 * parent];
        links[2 * member] = parent;
      }
      member = parent;
      expiry = links[2 * member + 1];
    }
    return member;
  }

  /** Unites two members until `expiry`, and returns whether they were in different sets `now`. */
  union(a: number, b: number, expiry: number, now: number): boolean {
    const { links } = this;
    // The new link goes between the roots that the two have just before it expires. It displaces
    // a link that expires sooner, which is then made again in the same way, higher up.
    while (expiry > now) {
      const rootA = this.find(a, expiry - 1);
      const rootB = this.find(b, expiry - 1);
      if (rootA === rootB) return false;
      const lower = this.getPriority(rootA) < this.getPriority(rootB) ? rootA : rootB;
      const displacedExpiry = links[2 * lower + 1];
      a = lower === rootA ? rootB : rootA;
      b = links[2 * lower];
      links[2 * lower] = a;
      links[2 * lower + 1] = expiry;
      expiry = displacedExpiry;
    }
    return true;
  }

  /** Makes the given time the new time 0, so that times stay within 32 bits. */
  rewind(time: number): void {
    const { links } = this;
    for (let i = 1; i < links.length; i += 2) links[i] = Math.max(links[i] - time, 0);
  }

  private getPriority(member: number): number {
    return Math.imul(member, HASH_MULTIPLIER);
  }
}
