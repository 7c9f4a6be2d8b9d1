// Detects what separates the cells of a table.
import { getSeparatorName } from "../describe-layout.ts";
import type { Source } from "../input/source.ts";
import type { Dialect, Row } from "../layout.ts";
import { splitUnquoted } from "../tables/cells.ts";
import { areLinked, isRagged } from "./values.ts";

/** In the order of preference, since a cell often holds a comma, and seldom a tab. */
const SEPARATORS = ["\t", ";", ",", "|"];

/** `maskedLines` are the first rows without their comments, quoted cells and tuples. */
export function detectSeparator(
  source: Source,
  maskedLines: readonly string[],
): Pick<Dialect, "separator" | "isAligned"> {
  const lines = maskedLines.map(removeDecimalCommas).filter((text) => /[\s;,|]/.test(text));
  const countLines = (separator: string): number =>
    lines.filter((text) => text.includes(separator)).length;
  const candidates = SEPARATORS.filter((separator) => 2 * countLines(separator) >= lines.length);
  // A column of notes may hold another separator in most rows, but the header does not.
  const [separator = " "] = candidates.toSorted((a, b) => countLines(b) - countLines(a));
  if (lines.length === 0) return { separator: " " };

  const splitLines = (candidate: string): Row[] =>
    lines.map((text) => ({ cells: splitUnquoted(text, candidate), text, line: 0 }));
  const rows = splitLines(separator);
  if (separator === "\t" && isRagged(rows)) {
    // In a file typed by hand, spaces replace some tabs, or runs of tabs align the columns.
    if (!isRagged(splitLines(" "))) return { separator: " " };
    const filledCounts = new Set(rows.map(({ cells }) => cells.filter(Boolean).length));
    if (filledCounts.size === 1) return { separator, isAligned: true };
  }
  const alternative = [...candidates, " "].find((other) => {
    if (other === separator || (separator === "\t" && other === " ")) return false;
    const otherRows = splitLines(other);
    return !isRagged(otherRows) && areLinked(otherRows, 0, 1);
  });
  if (alternative === undefined || areLinked(rows, 0, 1)) return { separator };
  const [name, otherName] = [separator, alternative].map(getSeparatorName);
  throw source.createError(`the cells could be separated by ${name} or by ${otherName}`, {
    hint: `give --separator ${name} or --separator ${otherName}`,
  });
}

/** The comma in `u v 1,0` or `u;v;1,0` separates nothing. */
function removeDecimalCommas(text: string): string {
  const trimmedText = text.replace(/^ +/, "").replace(/(?<![ \r])[ \r]+$/, "");
  if (/[\t;]/.test(trimmedText))
    return trimmedText.replace(/(?<=[\t;] *-?\d+),(?=\d+ *([\t;]|$))/g, ".");
  return trimmedText.replace(/^([^\s,]+ +[^\s,]+ +\d+),\d+$/, "$1");
}
