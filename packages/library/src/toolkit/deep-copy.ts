/**
 * Copies `value` with everything that it refers to, and keeps the prototypes, which
 * `structuredClone` drops. Functions are shared. `copies` maps each object that has been copied to
 * its copy, so an object that maps to itself at the start is shared too.
 */
export function copyDeeply<Value>(value: Value, copies: Map<unknown, unknown>): Value {
  if (typeof value !== "object" || value === null) return value;
  if (!copies.has(value)) copies.set(value, copyObject(value, copies));
  return copies.get(value) as Value;
}

function copyObject(source: object, copies: Map<unknown, unknown>): object {
  if (ArrayBuffer.isView(source)) return (source as Int32Array).slice();
  if (Array.isArray(source)) return source.map((item) => copyDeeply(item, copies));
  if (source instanceof Map) {
    return new Map(Array.from(source, ([key, item]) => [key, copyDeeply(item, copies)]));
  }
  const copy = Object.create(Object.getPrototypeOf(source));
  for (const [key, item] of Object.entries(source)) copy[key] = copyDeeply(item, copies);
  return copy;
}
