// Rejects text that can be split into cells, but would give a meaningless graph.
import type { ReadContext } from "../readers/reader.ts";
import { findTerminalMention } from "../terminals/input.ts";
import { quoteText } from "../text.ts";
import type { Sample } from "./sample.ts";
import { areDistinct, isRagged } from "./values.ts";

/** Only this many rows are tested for prose, since each of their cells is looked up in the terminals. */
const MAX_PROSE_ROWS = 50;

export function rejectNonGraph(context: ReadContext, sample: Sample): void {
  const { source } = context;
  const { rows } = sample;
  if (rows.length === 0) return;
  const excerpt = quoteText(rows[0].text.trim());
  if (rows.every(({ cells }) => cells.length === 1)) {
    throw source.createError(`is not a graph: expected two nodes in a row, got ${excerpt}`);
  }
  if (rows.every(({ text }) => /^\s*[^\s:,;|{"]+ ?:(\s|$)/.test(text))) {
    throw source.createError(`has a colon after the first word of each row, as in ${excerpt}`, {
      hint: "if it is an adjacency list, replace each colon by the separator of the neighbours",
    });
  }
  if (isProse(context, sample)) throw source.createError(`the text ${excerpt} is not a graph`);
}

/** Whether the rows are sentences, or a single line of words, none of which is a terminal. */
function isProse({ terminalInput }: ReadContext, sample: Sample): boolean {
  const { separator } = sample.dialect;
  const rows = sample.rows.slice(0, MAX_PROSE_ROWS);
  const text = rows.map((row) => row.text.trim().slice(0, 1000)).join("\n");
  const hasWords = /\p{L}{3}/u.test(text) && text.includes(" ") && !/[\t{]|^"/.test(text);
  // In prose, a space follows each comma.
  if (!hasWords || (separator !== " " && !text.includes(`${separator} `))) return false;
  const cells = rows.flatMap((row) => row.cells.slice(0, 3));
  const isSingleLine = rows.length === 1 && sample.isComplete;
  const sentenceCount = text.match(/\p{L}[.!?](?=\s|$)/gu)?.length ?? 0;
  const isTable = !isRagged(rows) && (!areDistinct(cells) || rows.length === MAX_PROSE_ROWS);
  if (!isSingleLine && (4 * sentenceCount < rows.length || isTable)) return false;
  return cells.every((cell) => findTerminalMention(terminalInput, cell) === "none");
}
