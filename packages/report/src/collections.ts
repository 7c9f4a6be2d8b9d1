/**
 * One accumulator for each distinct key, in the order in which the keys first came. A key is an
 * object of strings and numbers, and two keys are the same if their values are.
 */
export class DefaultMap<Key extends Record<string, string | number>, Value> {
  private readonly entries = new Map<string, Key & { readonly value: Value }>();
  private readonly createValue: () => Value;

  constructor(createValue: () => Value) {
    this.createValue = createValue;
  }

  /** Returns the key's accumulator, and creates it if the key is new. */
  getOrCreate(key: Key): Value {
    const serializedKey = serializeKey(key);
    let entry = this.entries.get(serializedKey);
    if (entry === undefined)
      this.entries.set(serializedKey, (entry = { ...key, value: this.createValue() }));
    return entry.value;
  }

  /** Returns the key's accumulator, if it has one. */
  get(key: Key): Value | undefined {
    return this.entries.get(serializeKey(key))?.value;
  }

  listEntries(): (Key & { readonly value: Value })[] {
    return [...this.entries.values()];
  }
}

function serializeKey(key: Record<string, string | number>): string {
  return Object.values(key).join("\n");
}

export function removeDuplicates<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items)];
}

/** Divides the items into consecutive parts of at most this size. */
export function splitIntoChunks<Item>(items: readonly Item[], size: number): Item[][] {
  const chunkCount = Math.ceil(items.length / size);
  return Array.from({ length: chunkCount }, (_, chunkIndex) =>
    items.slice(chunkIndex * size, (chunkIndex + 1) * size),
  );
}
