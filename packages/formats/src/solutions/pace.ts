// PACE 2018's answer: `VALUE cost`, then a pair on each line. A pair may be a non-edge.
import { isComment, readLines } from "../input/lines.ts";
import type { Source } from "../input/source.ts";
import type { NodeName } from "../names.ts";
import { isNumber, parseNumber, quoteText } from "../text.ts";
import { formatEdgeChunks, type NamedEdge, type Solution, type ParsedTree } from "./solution.ts";

export function* formatTree(solution: Solution): Generator<string> {
  yield `VALUE ${solution.run.tree.cost}\n`;
  yield* formatEdgeChunks(solution, (u, v) => `${formatName(u)} ${formatName(v)}\n`);
}

export async function readTree(source: Source): Promise<ParsedTree> {
  const edges: NamedEdge[] = [];
  let cost: number | undefined;
  await readLines(source, (text) => {
    if (isComment(text)) return;
    const words = text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
    const [u = "", v, distance] = words;
    const isFirst = cost === undefined && edges.length === 0;
    if (isFirst && words.length === 2 && /^value$/i.test(u) && isNumber(v)) cost = parseNumber(v);
    else if (words.length === 2) edges.push([parseName(u), parseName(v)]);
    else if (words.length === 3 && isNumber(distance)) {
      edges.push([parseName(u), parseName(v), parseNumber(distance)]);
    } else throw source.createError(`expected a pair of nodes, got ${quoteText(text.trim())}`);
  });
  return { edges, cost };
}

/** A name that is not a single word is written as a JSON string. */
function formatName(name: NodeName): NodeName {
  const isSingleWord = typeof name === "number" || /^[\p{L}\p{N}_][\p{L}\p{N}_.:-]*$/u.test(name);
  return isSingleWord ? name : JSON.stringify(name);
}

function parseName(text: string): string {
  try {
    return text.startsWith('"') ? String(JSON.parse(text)) : text;
  } catch {
    return text;
  }
}
