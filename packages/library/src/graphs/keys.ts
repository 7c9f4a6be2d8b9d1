// Converts the names of nodes that are not strings to strings, so that a `NameIndex` can hold them.

const numberBits = new DataView(new ArrayBuffer(8));

/** Returns the bits of `value` as four code units, such that the keys sort as the numbers do. */
export function getNumberKey(value: number): string {
  numberBits.setFloat64(0, value);
  // Negative numbers have all bits inverted, and the others only the sign bit.
  const mask = value < 0 ? 0xffff : 0;
  return String.fromCharCode(
    numberBits.getUint16(0) ^ (mask | 0x8000),
    numberBits.getUint16(2) ^ mask,
    numberBits.getUint16(4) ^ mask,
    numberBits.getUint16(6) ^ mask,
  );
}

/** An object with more values than this, as any circular one has, is compared only by identity. */
const MAX_VALUE_COUNT = 256;

/** How many more values the current `getContentKey` may read. It is negative after a failure. */
let remainingValueCount = 0;

/**
 * Returns a string that is the same for objects with equal content. It is undefined for a value
 * that is not an object, and for an object that is empty, is too large, or holds a function or a
 * symbol.
 */
export function getContentKey(name: unknown): string | undefined {
  if (typeof name !== "object" || name === null) return undefined;
  remainingValueCount = MAX_VALUE_COUNT;
  const key = formatContent(name);
  return remainingValueCount < 0 || key === "[]" ? undefined : key;
}

function formatContent(value: unknown): string {
  if (--remainingValueCount < 0) return "";
  if (typeof value === "number") return `${value}`;
  // The length tells where the string ends, whatever characters it holds.
  if (typeof value === "string") return `${value.length}"${value}`;
  if (Array.isArray(value)) {
    let text = "[";
    for (let i = 0; i < value.length && remainingValueCount >= 0; i++) {
      text += i === 0 ? formatContent(value[i]) : `,${formatContent(value[i])}`;
    }
    return `${text}]`;
  }
  if (typeof value === "function" || typeof value === "symbol") remainingValueCount = -1;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `Date(${value.getTime()})`;
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length === 0) remainingValueCount = -1;
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${formatContent(item)}`).join()}}`;
}
