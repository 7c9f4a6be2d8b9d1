import { IntList, getErrorMessage } from "@steiner12/graph";
import { BYTES_PER_FRAGMENT } from "./heap-budget.ts";
import type { Source } from "./source.ts";

/** What `JSON.parse` allocates on the heap for each of these, in bytes. */
const HEAP_BYTES = { container: 32, value: 10, string: 24, newKey: 160 };
/** The costliest text is a series of short new keys, such as `"ab":0,`. */
const MAX_HEAP_BYTES_PER_CHARACTER = 32;
/** The number of key sequences that are remembered, which is far more than a graph's objects have. */
const KEY_SLOT_COUNT = 1 << 16;
/** Every integer with fewer digits is below 2⁵³. */
const MIN_UNSAFE_DIGITS = 16;

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const ZERO = 0x30;
const COLON = 0x3a;
const UPPER_N = 0x4e;
const LEFT_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const LOWER_Y = 0x79;
const LEFT_BRACE = 0x7b;
/** This holds 1 for the characters of a literal such as a number, `true` or `NaN`. */
const IS_LITERAL = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.+-]/.test(String.fromCharCode(code))),
);

/**
 * Parses the whole file, unless the result would not fit in memory. It also accepts what Python
 * writes and `JSON.parse` would reject or round: NaN, Infinity and 64-bit integers become strings.
 */
export async function readJson(source: Source, content: "graphs" | "solutions"): Promise<unknown> {
  const text = prepareJson(source, await source.readText());
  try {
    return JSON.parse(text);
  } catch (error) {
    if (/\}\r?\n\{/.test(text)) {
      throw source.createError(`holds several ${content}`, { hint: "give one line of it" });
    }
    const message = getErrorMessage(error).replace(/\s+/g, " ");
    const end = text.trimEnd().length;
    const offset = message.includes("end of JSON") ? end : /position (\d+)/.exec(message)?.[1];
    const line = offset === undefined ? 0 : getLineNumber(text, Math.min(Number(offset), end));
    const problem = Number(offset) >= end ? "is truncated" : "is not valid JSON";
    throw source.createError(`the file ${problem} (${message})`, { line });
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reserves the heap for parsing `text`, and returns it with quotes around the literals that need them. */
function prepareJson(source: Source, text: string): string {
  const fitsAtWorst = source.heap.isAvailable(MAX_HEAP_BYTES_PER_CHARACTER * text.length);
  const mayNeedQuotes = hasLongDigitRun(text) || text.includes("NaN") || text.includes("Infinity");
  if (fitsAtWorst && !mayNeedQuotes) return text;
  const { heapBytes, quoteOffsets } = scanJson(text);
  source.heap.reserve(heapBytes);
  if (quoteOffsets.length === 0) return text;
  source.heap.assertAvailable(2 * text.length + BYTES_PER_FRAGMENT * quoteOffsets.length);
  return insertQuotes(text, quoteOffsets);
}

/** Such a run covers a multiple of its minimum length, so only those offsets need a test. */
function hasLongDigitRun(text: string): boolean {
  const isDigit = (offset: number): boolean => (text.charCodeAt(offset) - ZERO) >>> 0 <= 9;
  for (let offset = 0; offset < text.length; offset += MIN_UNSAFE_DIGITS) {
    if (!isDigit(offset)) continue;
    let [start, end] = [offset, offset + 1];
    while (start > 0 && isDigit(start - 1)) start--;
    while (end < text.length && isDigit(end)) end++;
    if (end - start >= MIN_UNSAFE_DIGITS) return true;
  }
  return false;
}

/** Estimates the heap size of the parsed value, and finds the literals that need quotes. */
function scanJson(text: string): { heapBytes: number; quoteOffsets: Int32Array } {
  const quoteOffsets = new IntList();
  let heapBytes = 0;
  // Objects share their keys if they have the same ones in the same order. So a key costs memory
  // only if the hash of its object's keys up to it is new.
  const knownKeyHashes = new Int32Array(KEY_SLOT_COUNT);
  let keyHash = 0;
  for (let i = 0; i < text.length; i++) {
    const start = i;
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      let hash = keyHash;
      for (let innerCode = 0; ++i < text.length && (innerCode = text.charCodeAt(i)) !== QUOTE;) {
        hash = (Math.imul(hash, 31) + innerCode) | 0;
        if (innerCode === BACKSLASH) i++;
      }
      if (!isFollowedByColon(text, i)) {
        heapBytes += HEAP_BYTES.string + (i - start);
        continue;
      }
      keyHash = hash;
      const slot = hash & (KEY_SLOT_COUNT - 1);
      if (knownKeyHashes[slot] !== hash) heapBytes += HEAP_BYTES.newKey + (i - start);
      knownKeyHashes[slot] = hash;
    } else if (code === LEFT_BRACE || code === LEFT_BRACKET) {
      heapBytes += HEAP_BYTES.container + HEAP_BYTES.value;
      if (code === LEFT_BRACE) keyHash = 0;
    } else if (code === COMMA) heapBytes += HEAP_BYTES.value;
    else if (IS_LITERAL[code] === 1) {
      while (i + 1 < text.length && IS_LITERAL[text.charCodeAt(i + 1)] === 1) i++;
      const lastCode = text.charCodeAt(i);
      const isCandidate =
        i + 1 - start >= MIN_UNSAFE_DIGITS || lastCode === UPPER_N || lastCode === LOWER_Y;
      if (!isCandidate || !needsQuotes(text.slice(start, i + 1))) continue;
      quoteOffsets.push(start);
      quoteOffsets.push(i + 1);
      heapBytes += HEAP_BYTES.string + (i - start);
    }
  }
  return { heapBytes, quoteOffsets: quoteOffsets.getView() };
}

function isFollowedByColon(text: string, offset: number): boolean {
  let next = offset + 1;
  while (next < text.length && text.charCodeAt(next) <= SPACE) next++;
  return text.charCodeAt(next) === COLON;
}

function needsQuotes(literal: string): boolean {
  return /^-?\d+$/.test(literal)
    ? !Number.isSafeInteger(Number(literal))
    : /^(NaN|-?Infinity)$/.test(literal);
}

function insertQuotes(text: string, offsets: Int32Array): string {
  return [0, ...offsets].map((start, i) => text.slice(start, offsets[i])).join('"');
}

function getLineNumber(text: string, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) if (text[i] === "\n") line++;
  return line;
}
