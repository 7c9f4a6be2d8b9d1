// Structural tests for the formats that have no signature and are no tables.
import { isBlank, isComment } from "../input/lines.ts";
import type { Source } from "../input/source.ts";
import { DIVIDER } from "../readers/tgf.ts";
import { quoteText, splitAtWhitespace } from "../text.ts";

/** DIMACS without its `p` line would pass for weighted edges from a node called "e". */
export function hasDimacsEdges({ head }: Source): boolean {
  return /^(?:e[ \t]+\d+[ \t]+\d[ \t\d]*\n){2}/im.test(head.slice(0, 4096));
}

/** Throws for a single word such as `Dog`, which is valid graph6 by chance. */
export function isGraph6(source: Source): boolean {
  const lines = source.head.split("\n", 1000).filter((text) => !isBlank(text) && !isComment(text));
  const isEncodedGraph = (text: string): boolean => /^(>>\w+6<<)?[:&]?[?-~]+$/.test(text.trim());
  if (lines.length === 0 || !lines.every(isEncodedGraph)) return false;
  const firstLine = lines[0].trim();
  if (/^[gsd]6$/.test(source.extension) || firstLine.startsWith(">>")) return true;
  // A first character that encodes n below 63 is followed by n(n − 1)/2 bits, six to a character.
  const n = firstLine.charCodeAt(0) - 63;
  const hasValidLength = n < 0 || n >= 63 || firstLine.length === 1 + Math.ceil((n * (n - 1)) / 12);
  const isWord = /^([A-Za-z][a-z]*|[A-Z]+)\??$/.test(firstLine);
  if (lines.length === 1 && isWord) {
    throw source.createError(`the word ${quoteText(firstLine)} is not a graph`, {
      hint: hasValidLength ? "if it is graph6, give --format graph6" : undefined,
    });
  }
  // `|` is among graph6's characters, and also separates cells.
  const isTable = lines.every((text) => /^\w+(\|\w+)+$/.test(text.trim()));
  return !isWord && !isTable && (hasValidLength || lines.length === 1);
}

/** Returns the words of TGF's lines above and below the line with only `#`, if there is one. */
export function splitAtTgfDivider({
  head,
  isHeadComplete,
}: Source): { nodes: string[][]; edges: string[][]; line: number } | undefined {
  if (!head.includes("#") || !DIVIDER.test(head)) return undefined;
  const lines = head.split("\n").slice(0, isHeadComplete ? undefined : -1);
  const isRow = (text: string): boolean => !isBlank(text) && !isComment(text);
  const start = lines.findIndex(isRow);
  const dividerIndex = lines.findIndex((text, i) => i > start && DIVIDER.test(text));
  if (start < 0 || dividerIndex < 0) return undefined;
  const [nodes, edges] = [lines.slice(0, dividerIndex), lines.slice(dividerIndex)].map((part) =>
    part.filter(isRow).map(splitAtWhitespace),
  );
  return { nodes, edges, line: dividerIndex + 1 };
}

/** Every edge below the divider must join two ids from above it. */
export function isTgf(source: Source): boolean {
  const { nodes = [], edges = [], line } = splitAtTgfDivider(source) ?? {};
  const ids = new Set(nodes.map(([id]) => id));
  if (ids.size < nodes.length || edges.length === 0) return false;
  if (!edges.every(([u, v]) => ids.has(u) && ids.has(v))) return false;
  const couldBeEdges = nodes.every(({ length }) => length === edges[0].length);
  if (!couldBeEdges || !nodes.some(([id, label]) => label !== id && ids.has(label))) return true;
  throw source.createError("could be TGF or an edge list", {
    line,
    hint: "give --format tgf or --format edge-list",
  });
}
