// What the readers of all formats share.
import type { NameIndex } from "@steiner12/graph";
import type { Source } from "../input/source.ts";
import type { Layout, UserLayout } from "../layout.ts";
import { LIMITS } from "../limits.ts";
import type { NodeNames } from "../names.ts";
import type { TerminalInput } from "../terminals/input.ts";
import { parseNumber, quoteText } from "../text.ts";
import type { PairList } from "./pair-list.ts";

export interface ReadContext {
  readonly source: Source;
  /** The reader adds the file's pairs of nodes to this. */
  readonly pairs: PairList;
  readonly userLayout: UserLayout;
  readonly terminalInput: TerminalInput | undefined;
}

/** What a reader returns. */
export interface ParsedNodes {
  readonly nodeCount: number;
  readonly names: NodeNames;
  /** If nodes have both ids and labels, this is the kind that `names` is not. */
  readonly aliases?: NodeNames;
  /** It is undefined if the file says nothing of terminals, which differs from having none. */
  readonly terminals?: Iterable<number>;
  /** An addition to the row "read as" of a summary. */
  readonly summary?: string;
  /** The layout, if reading has decided a part that detection left open. */
  readonly layout?: Layout;
}

/** Parses a count that a file declares, and rejects one above the limits. */
export function parseCount(
  source: Source,
  noun: "nodes" | "edges" | "terminals",
  text = "",
): number {
  const count = parseNumber(text);
  const limit = noun === "edges" ? LIMITS.edgeCount : LIMITS.nodeCount;
  if (count > limit) {
    throw source.createError(`declares ${text} ${noun}, above the limit of ${limit}`);
  }
  if (Number.isInteger(count) && count >= 0) return count;
  throw source.createError(`expected the number of ${noun}, got ${quoteText(text)}`);
}

/** A count that a file declares, and the line that declares it. */
export interface DeclaredCount {
  readonly count: number;
  readonly line: number;
}

/**
 * Rejects a file that lists fewer items than it declares, since it has probably lost some. A file
 * that lists more has lost nothing, and gets a warning.
 */
export function checkCount(
  { source, userLayout }: ReadContext,
  noun: string,
  { count, line }: DeclaredCount,
  listedCount: number,
): void {
  if (listedCount === count) return;
  const mismatch = `declares ${count} ${noun} but lists ${listedCount}`;
  if (listedCount > count || userLayout.ignoreCounts) return source.addWarning(mismatch, line);
  throw source.createError(`${mismatch}, so it may be truncated or damaged`, {
    line,
    hint: "if only the count is wrong, give --ignore-counts",
  });
}

/** Parses a number from 1 to `nodeCount`, and returns its node, which counts from 0. */
export function parseNode(source: Source, nodeCount: number, text: string, noun = "node"): number {
  const number = parseNumber(text);
  if (!Number.isInteger(number)) {
    throw source.createError(`expected a ${noun}, got ${quoteText(text)}`);
  }
  if (number >= 1 && number <= nodeCount) return number - 1;
  throw source.createError(`${noun} ${text} is out of range: the nodes are 1 to ${nodeCount}`);
}

/** Adds the pair of the `fields` `u v` or `u v weight`, in a format that numbers nodes from 1. */
export function addNumberedPair(
  { source, pairs }: ReadContext,
  nodeCount: number,
  fields: readonly string[],
): void {
  if (fields.length < 2 || fields.length > 3) {
    throw source.createError(`expected two nodes and a weight, got ${quoteText(fields.join(" "))}`);
  }
  const u = parseNode(source, nodeCount, fields[0]);
  pairs.add(u, parseNode(source, nodeCount, fields[1]), fields.at(2));
}

/** Interns `name` in `index`, within the limit on names. */
export function internName(source: Source, index: NameIndex, name: string): number {
  const nameIndex = index.intern(name);
  if (nameIndex < LIMITS.nameCount) return nameIndex;
  throw source.createError(`has over ${LIMITS.nameCount} names, the limit; STP holds more nodes`);
}

/** Creates the error for a file that holds another `kind` of Steiner problem. */
export function createOtherProblemError(source: Source, kind: string, evidence: string): Error {
  return source.createError(`this is a ${kind} instance (${evidence}), not one of STP[1,2]`);
}

export function createSecondGraphError(source: Source, line?: number): Error {
  return source.createError("a second graph begins; give each its own file", { line });
}
