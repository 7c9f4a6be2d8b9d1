// Checks on a caller's values, which need not match their declared types.
import { InputError, type Instance } from "@steiner12/graph";

const MAX_FORMATTED_LENGTH = 80;

/** Formats `value` for an error message. */
export function formatValue(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  try {
    const text = JSON.stringify(value) ?? typeof value;
    return text.length > MAX_FORMATTED_LENGTH ? `${text.slice(0, MAX_FORMATTED_LENGTH)}…` : text;
  } catch {
    return "an object";
  }
}

/** Whether `value` is an object other than an array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Returns the items of an iterable other than a string. An array is returned without a copy. */
export function toArray<Item>(value: Iterable<Item>, parameterName: string): readonly Item[];
export function toArray(value: unknown, parameterName: string): readonly unknown[];
export function toArray(value: unknown, parameterName: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (isRecord(value) && Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  throw new InputError(`expected a list as \`${parameterName}\`, got ${formatValue(value)}`);
}

export function assertInstance(instance: Instance): void {
  if (instance?.isTerminal instanceof Uint8Array) return;
  throw new InputError("expected an instance, as a solver gets it or as generate(…).instance");
}
