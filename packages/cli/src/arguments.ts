import { InvalidArgumentError } from "commander";
// These functions turn the text of a flag into its value. Commander reports what they throw.

/** Reads a finite number of seconds above 0. */
export function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds < Infinity) return seconds;
  throw new InvalidArgumentError("Expected a number of seconds above 0.");
}

/** Reads an integer, which may be negative. */
export function parseSeed(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected an integer.");
}

/** Collects the values of a flag that may be repeated into a list. */
export function collectValue(text: string, previousValues: readonly string[] = []): string[] {
  return [...previousValues, text];
}

/** Reads an integer of at least 1. */
export function parseCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Expected an integer of at least 1.");
}
