// Parses lines of numbers from bytes. A scanner accepts only lines as programs write them, and leaves
// every other line, and so every message, to its reader. Tests compare the two. A scanner also stops
// when its list is full: the reader's next line then makes the list grow, or exceeds a limit.
import type { IntList } from "@steiner12/graph";
import { type Cursor, LINE_FEED } from "../input/lines.ts";
import type { PairList } from "./pair-list.ts";

const TAB = 9;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const ZERO = 48;
const ONE = 49;
const LOWER_T = 116;
const LOWER_CASE_BIT = 32;
/** No line is started nearer than this to the end, so that no read needs its own bounds check. */
const END_MARGIN = 32;

/** The syntax of the lines `[keyword] u v [1]`. */
export interface PairSyntax {
  /** The letter that starts each line, in lower case, if any. */
  readonly keyword?: string;
  /** The default is a space or a tab. */
  readonly separator?: string;
  readonly weight: "none" | "optional" | "required";
  /** `firstNumber` becomes 0 in the list, and there are `numberCount` valid numbers. */
  readonly firstNumber: number;
  readonly numberCount: number;
}

/** Adds lines of `syntax` to `pairs`, and returns their number. */
export function scanPairs(cursor: Cursor, syntax: PairSyntax, pairs: PairList): number {
  const { bytes, view } = cursor;
  const { items, length: initialLength } = pairs.edges;
  const { firstNumber, numberCount } = syntax;
  const keyword = syntax.keyword?.charCodeAt(0) ?? 0;
  const separator = syntax.separator?.charCodeAt(0) ?? SPACE;
  const otherSeparator = separator === SPACE ? TAB : separator;
  const allowsWeight = syntax.weight !== "none";
  const requiresWeight = syntax.weight === "required";
  const lastStart = bytes.length - END_MARGIN;
  let start = cursor.offset;
  let length = initialLength;
  while (start < lastStart && length + 2 <= items.length) {
    if (keyword !== 0 && !startsWithKeyword(bytes, start, keyword)) break;
    const uStart = keyword === 0 ? start : start + 2;
    const uDigits = countDigits(view, uStart);
    const vStart = uStart + uDigits + 1;
    const vDigits = countDigits(view, vStart);
    const u = parseDigitsAt(view, uStart, uDigits) - firstNumber;
    const v = parseDigitsAt(view, vStart, vDigits) - firstNumber;
    let end = vStart + vDigits;
    const hasSeparator = bytes[end] === separator || bytes[end] === otherSeparator;
    if (allowsWeight && hasSeparator && bytes[end + 1] === ONE) end += 2;
    else if (requiresWeight) break;
    if (bytes[end] === CARRIAGE_RETURN) end++;
    if (bytes[end] !== LINE_FEED) break;
    if (bytes[vStart - 1] !== separator && bytes[vStart - 1] !== otherSeparator) break;
    if (!isCanonical(bytes[uStart], uDigits) || !isCanonical(bytes[vStart], vDigits)) break;
    if (u < 0 || v < 0 || u >= numberCount || v >= numberCount) break;
    items[length++] = u;
    items[length++] = v;
    start = end + 1;
  }
  const lineCount = (length - initialLength) / 2;
  cursor.offset = start;
  pairs.edges.length = length;
  pairs.count += lineCount;
  return lineCount;
}

/** Adds lines `T v` to `terminals`, and returns their number. */
export function scanTerminals(cursor: Cursor, nodeCount: number, terminals: IntList): number {
  const { bytes, view } = cursor;
  const { items, length: initialLength } = terminals;
  while (cursor.offset < bytes.length - END_MARGIN && terminals.length < items.length) {
    if (!startsWithKeyword(bytes, cursor.offset, LOWER_T)) break;
    const digitCount = countDigits(view, cursor.offset + 2);
    const v = parseDigitsAt(view, cursor.offset + 2, digitCount);
    let end = cursor.offset + 2 + digitCount;
    if (bytes[end] === CARRIAGE_RETURN) end++;
    if (bytes[end] !== LINE_FEED || v < 1 || v > nodeCount) break;
    terminals.push(v - 1);
    cursor.offset = end + 1;
  }
  return terminals.length - initialLength;
}

/** A number with a leading zero, such as 007, can be a name, and is left to the reader. */
function isCanonical(firstByte: number, digitCount: number): boolean {
  return digitCount === 1 || (digitCount > 1 && firstByte !== ZERO);
}

function startsWithKeyword(bytes: Uint8Array, start: number, letter: number): boolean {
  const next = bytes[start + 1];
  return (bytes[start] | LOWER_CASE_BIT) === letter && (next === SPACE || next === TAB);
}

// Numbers are read four bytes at a time: a loop over their digits would mispredict its end.
const FOUR_ZEROS = 0x30303030;

/** Returns the number of leading digits in the eight bytes from `start` on. */
function countDigits(view: DataView, start: number): number {
  const count = countLeadingDigits(view.getInt32(start));
  return count < 4 ? count : 4 + countLeadingDigits(view.getInt32(start + 4));
}

function countLeadingDigits(word: number): number {
  const values = word ^ FOUR_ZEROS;
  // A byte above 9 has a bit in its upper half, or gets one when 6 is added to its lower half.
  return Math.clz32((values | ((values & 0x0f0f0f0f) + 0x06060606)) & 0xf0f0f0f0) >> 3;
}

function parseDigitsAt(view: DataView, start: number, digitCount: number): number {
  if (digitCount === 0) return 0;
  if (digitCount <= 4) return parseFourDigits(view.getInt32(start) >> (32 - 8 * digitCount));
  const upperDigits = parseFourDigits(view.getInt32(start) >> (64 - 8 * digitCount));
  return 10_000 * upperDigits + parseFourDigits(view.getInt32(start + digitCount - 4));
}

/** Returns the value of four ASCII digits in `word`, of which the last is in the lowest byte. */
function parseFourDigits(word: number): number {
  const digitPairs = 10 * ((word >> 8) & 0x000f000f) + (word & 0x000f000f);
  return 100 * (digitPairs >> 16) + (digitPairs & 0xff);
}
