// Pairs a row with the baseline's row for the same run.
import type { Row } from "@steiner12/sweep";

/** The fields that identify a run across sweeps. */
export interface RowIdentity extends Pick<
  Row,
  "solver" | "instance" | "instanceHash" | "seed" | "permutation" | "nodes" | "edges" | "terminals"
> {
  /** Distinguishes a solver's repeats on one instance. It is 0 for the first. */
  readonly repeat: number;
}

/** Finds the baseline's row by the instance's content, so that a file may be renamed. */
export class RowIndex<Item extends RowIdentity> {
  private readonly itemsByContent: ReadonlyMap<string, Item>;
  private readonly itemsByName: ReadonlyMap<string, Item>;

  /** Of all `items`, only `namedItems` can also be found by their instance's name. */
  constructor(items: readonly Item[], namedItems: readonly Item[] = items) {
    this.itemsByContent = new Map(items.map((item) => [getContentKey(item), item]));
    this.itemsByName = new Map(namedItems.map((item) => [getNameKey(item), item]));
  }

  /** The name decides among equal instances, and for an unreadable one, which has no hash. */
  find(identity: RowIdentity): Item | undefined {
    const candidates = [
      this.findByName(identity),
      this.itemsByContent.get(getContentKey(identity)),
    ];
    return candidates.find((item) => item !== undefined && isSameInstance(item, identity));
  }

  /** The item that this returns may be of an instance that has changed since. */
  findByName(identity: RowIdentity): Item | undefined {
    return this.itemsByName.get(getNameKey(identity));
  }
}

export function getContentKey(identity: RowIdentity): string {
  const { solver, instance, instanceHash = instance, seed, repeat, permutation = 0 } = identity;
  return JSON.stringify([solver, instanceHash, seed, repeat, permutation]);
}

export function getNameKey({ solver, instance, repeat, permutation = 0 }: RowIdentity): string {
  return JSON.stringify([solver, instance, repeat, permutation]);
}

/** Two rows are of the same instance unless a hash or a size that both of them have differs. */
function isSameInstance(a: RowIdentity, b: RowIdentity): boolean {
  const fields = ["instanceHash", "nodes", "edges", "terminals"] as const;
  return fields.every((field) => (a[field] ?? b[field]) === (b[field] ?? a[field]));
}
