const ITEMS_PER_CHUNK = 4096;

/** The texts of items 0 … count − 1, joined into chunks that each justify one write. */
export function* joinInChunks(
  count: number,
  formatItem: (index: number) => string,
): Generator<string> {
  for (let start = 0; start < count; start += ITEMS_PER_CHUNK) {
    const end = Math.min(start + ITEMS_PER_CHUNK, count);
    let chunk = "";
    for (let i = start; i < end; i++) chunk += formatItem(i);
    yield chunk;
  }
}
