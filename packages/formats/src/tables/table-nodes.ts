// The nodes of a table whose rows are edges. They are sorted by name, so that the order of the rows
// changes no result.
import { IntList, listMarkedNodes, NameIndex } from "@steiner12/graph";
import type { Source } from "../input/source.ts";
import type { Row } from "../layout.ts";
import { createIndexedNames, createSortedNumberNames, parseIntegerName } from "../names.ts";
import type { PairList } from "../readers/pair-list.ts";
import { internName, type ParsedNodes, type ReadContext } from "../readers/reader.ts";
import { findTerminalMention } from "../terminals/input.ts";
import { formatFlag, parseDigits, quoteText } from "../text.ts";
import { MIN_USEFUL_DEGREE } from "./comment-log.ts";
import { MISSING_VALUES, PLACEHOLDER_VALUES } from "./missing-values.ts";
import { findSuspiciousName } from "./suspicious-names.ts";

/** Integers below this, which most large lists have as names, need no hash table. */
export const SMALL_INTEGER_LIMIT: number = 1 << 25;

interface MissingValue {
  readonly line: number;
  rowCount: number;
  /** The number of rows in which the value could also be a name. */
  ambiguousRowCount: number;
}

/**
 * Until all names are known, each has an *id*: a small integer is its own id, and any other name has
 * the complement of its index in `textIndex`, which is negative.
 */
export class TableNodes {
  /** The largest name that is a small integer, or −1. */
  maxInteger = -1;
  private isIntegerUsed = new Uint8Array(64);
  private readonly textIndex = new NameIndex();
  /** The cell values that denote a missing endpoint, and the length of the longest. */
  private readonly missingValues: ReadonlySet<string>;
  private readonly maxMissingLength: number;
  private readonly occurrencesByMissingValue = new Map<string, MissingValue>();
  private readonly areMissingValuesExplicit: boolean;
  private degreesByIndex: Int32Array | undefined;
  private readonly source: Source;
  private readonly pairs: PairList;

  constructor({ source, pairs, userLayout, terminalInput }: ReadContext) {
    this.source = source;
    this.pairs = pairs;
    const values =
      userLayout.missingValues ??
      [...MISSING_VALUES].filter((name) => findTerminalMention(terminalInput, name) === "none");
    this.missingValues = new Set(values);
    this.maxMissingLength = Math.max(0, ...values.map(({ length }) => length));
    this.areMissingValuesExplicit = userLayout.missingValues !== undefined;
  }

  /** Adds a node, unless it exists, and returns its id. */
  addName(name: string): number {
    const integer = parseSmallInteger(name);
    return integer >= 0 ? this.addInteger(integer) : ~internName(this.source, this.textIndex, name);
  }

  /** Speeds up the next calls of `addName` with `names`. */
  prefetch(names: readonly (string | undefined)[]): void {
    if (this.textIndex.size > 0) this.textIndex.prefetch(names);
  }

  addInteger(integer: number): number {
    if (integer >= this.isIntegerUsed.length) {
      const isIntegerUsed = new Uint8Array(Math.min(2 * integer, SMALL_INTEGER_LIMIT));
      isIntegerUsed.set(this.isIntegerUsed);
      this.isIntegerUsed = isIntegerUsed;
    }
    this.isIntegerUsed[integer] = 1;
    if (integer > this.maxInteger) this.maxInteger = integer;
    return integer;
  }

  hasName(name: string): boolean {
    const integer = parseSmallInteger(name);
    return integer >= 0 ? this.isIntegerUsed[integer] === 1 : this.textIndex.indexOf(name) >= 0;
  }

  hasOnlyIntegers(): boolean {
    for (let i = 0; i < this.textIndex.size; i++) {
      if (parseIntegerName(this.textIndex.getName(i)) === undefined) return false;
    }
    return true;
  }

  /** Returns the number of listed edges at `name`, which must be no integer. Call it after reading. */
  getDegree(name: string): number {
    if (this.degreesByIndex === undefined) {
      this.degreesByIndex = new Int32Array(this.textIndex.size);
      for (const id of this.pairs.edges.getView()) if (id < 0) this.degreesByIndex[~id]++;
    }
    return this.degreesByIndex[this.textIndex.indexOf(name)];
  }

  /** Returns whether `cell` is a missing endpoint, and if so records it for `build`. */
  checkMissing(cell: string, row: Row): boolean {
    if (cell.length > this.maxMissingLength) return false;
    if (cell !== "" && !this.missingValues.has(cell)) return false;
    // R quotes a name that is "NA", but not a missing value.
    const isQuoted = cell !== "" && row.text.includes(`"${cell}"`);
    if (isQuoted && !this.areMissingValuesExplicit) return false;
    const firstOccurrence = { line: row.line, rowCount: 0, ambiguousRowCount: 0 };
    const occurrences = this.occurrencesByMissingValue.getOrInsert(cell, firstOccurrence);
    occurrences.rowCount++;
    const hasQuotedName = /"[\p{L}\d_]*\p{L}[\p{L}\d_]*"/u.test(row.text);
    if (cell !== "" && !hasQuotedName) occurrences.ambiguousRowCount++;
    return true;
  }

  /** Sorts the nodes, and replaces the ids in `pairs` by nodes. */
  build({ expectsMixedNames = false } = {}): ParsedNodes {
    this.reportMissingValues();
    const integers = listMarkedNodes(this.isIntegerUsed.subarray(0, this.maxInteger + 1));
    const nodesByInteger = new Int32Array(this.maxInteger + 1);
    if (this.textIndex.size === 0) {
      for (let node = 0; node < integers.length; node++) nodesByInteger[integers[node]] = node;
      this.pairs.renumber((id) => nodesByInteger[id]);
      return { nodeCount: integers.length, names: createSortedNumberNames(integers) };
    }
    const textCount = this.textIndex.size;
    const nodes = this.hasOnlyIntegers()
      ? this.sortAsIntegers(integers)
      : this.sortAsText(integers, expectsMixedNames);
    const findNode = (name: string | number): number => nodes.names.nodeOf(name) ?? -1;
    for (const integer of integers) nodesByInteger[integer] = findNode(integer);
    const nodesByIndex =
      nodes.nodesByIndex ??
      Int32Array.from({ length: textCount }, (_, i) => findNode(this.textIndex.getName(i)));
    this.pairs.renumber((id) => (id >= 0 ? nodesByInteger[id] : nodesByIndex[~id]));
    return { nodeCount: nodes.nodeCount, names: nodes.names };
  }

  /** `1`, `1.0` and `1e+00` become one node. */
  private sortAsIntegers(integers: Int32Array): SortedNodes {
    const { textIndex } = this;
    const values = new Float64Array(textIndex.size + integers.length);
    for (let i = 0; i < textIndex.size; i++) values[i] = Number(textIndex.getName(i));
    values.set(integers, textIndex.size);
    values.sort();
    let nodeCount = 0;
    for (const value of values) {
      if (nodeCount === 0 || value !== values[nodeCount - 1]) values[nodeCount++] = value;
    }
    return { nodeCount, names: createSortedNumberNames(values.subarray(0, nodeCount)) };
  }

  /** Names that differ only in how Unicode encodes an accent become one node. */
  private sortAsText(integers: Int32Array, expectsMixedNames: boolean): SortedNodes {
    const { source, textIndex } = this;
    for (const integer of integers) internName(source, textIndex, String(integer));
    /** For each decomposed name whose composed spelling occurs too, the index of that spelling. */
    const composedIndices = new Map<number, number>();
    for (let i = 0; i < textIndex.size; i++) {
      const name = textIndex.getName(i);
      const composedIndex = /[^\0-\u02ff]/.test(name) ? textIndex.indexOf(name.normalize()) : i;
      if (composedIndex >= 0 && composedIndex !== i) composedIndices.set(i, composedIndex);
    }
    const nameIndices = new IntList(textIndex.size);
    const nodesByIndex = new Int32Array(textIndex.size);
    for (const i of textIndex.getSortedIndices()) {
      if (composedIndices.has(i)) continue;
      nodesByIndex[i] = nameIndices.length;
      nameIndices.push(i);
    }
    for (const [i, composedIndex] of composedIndices) nodesByIndex[i] = nodesByIndex[composedIndex];

    const missingValues = this.areMissingValuesExplicit
      ? []
      : [...this.missingValues, ...PLACEHOLDER_VALUES];
    const doubt = findSuspiciousName(textIndex, { expectsMixedNames, missingValues });
    if (doubt !== undefined) source.addDoubt(doubt, 0);
    const names = createIndexedNames(textIndex, nameIndices.getView());
    return { nodeCount: nameIndices.length, names, nodesByIndex };
  }

  private reportMissingValues(): void {
    const { source, occurrencesByMissingValue, areMissingValuesExplicit } = this;
    const values = [...occurrencesByMissingValue.keys()].filter((value) => value !== "");
    for (const [value, { line, rowCount, ambiguousRowCount }] of occurrencesByMissingValue) {
      if (areMissingValuesExplicit && value !== "") continue;
      const couldBeName = ambiguousRowCount > 0 && !this.hasOnlyIntegers();
      if (couldBeName && (ambiguousRowCount >= MIN_USEFUL_DEGREE || this.hasName(value))) {
        const missingFlag = formatFlag("--missing", values.join());
        throw source.createError(`${quoteText(value)} could be a node or a missing endpoint`, {
          line,
          hint: `give --missing none for a node, or ${missingFlag} to ignore its edges`,
        });
      }
      const rows = rowCount === 1 ? "this edge is" : `this edge and ${rowCount - 1} more are`;
      source.addWarning(
        `${rows} ignored for a missing endpoint (${value || "an empty cell"})`,
        line,
      );
    }
  }
}

interface SortedNodes extends ParsedNodes {
  /** The node of each name in `textIndex`, if sorting has computed it. */
  readonly nodesByIndex?: Int32Array;
}

/** Returns −1 unless `name` is an integer below `SMALL_INTEGER_LIMIT` with no leading zero. */
function parseSmallInteger(name: string): number {
  const integer = parseDigits(name);
  return integer < SMALL_INTEGER_LIMIT && (name.length === 1 || name[0] !== "0") ? integer : -1;
}
