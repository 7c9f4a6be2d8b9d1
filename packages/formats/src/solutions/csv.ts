import Papa from "papaparse";
import type { Source } from "../input/source.ts";
import { formatCsv, unescapeFormula } from "../output/csv.ts";
import { isNumber, parseNumber, quoteText } from "../text.ts";
import { getNamedEdge, type NamedEdge, type ParsedTree, type Solution } from "./solution.ts";

export function formatTree(solution: Solution): Iterable<string> {
  function* listRows(): Generator<Record<"source" | "target" | "distance", unknown>> {
    for (let i = 0; i < solution.run.tree.edges.length / 2; i++) {
      const [source, target, distance] = getNamedEdge(solution, i);
      yield { source, target, distance };
    }
  }
  return formatCsv(listRows(), ["source", "target", "distance"]);
}

export async function readTree(source: Source): Promise<ParsedTree> {
  const text = await source.readText();
  // A spreadsheet may have saved it again with its own separator.
  const delimiter = /[,;\t]/.exec(text)?.[0] ?? ",";
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, skipEmptyLines: "greedy" });
  if (errors.length > 0) throw source.createError(`is not valid CSV (${errors[0].message})`);
  // In a file typed by hand, spaces follow the separators, in the header too.
  const isPadded = data[0]?.some((cell) => cell !== cell.trim());
  const parseName = (cell: string): string => unescapeFormula(isPadded ? cell.trim() : cell);
  const edges = data.slice(1).map((row, i): NamedEdge => {
    const [u, v, distance = ""] = row;
    if (row.length === 2) return [parseName(u), parseName(v)];
    if (isNumber(distance.trim()))
      return [parseName(u), parseName(v), parseNumber(distance.trim())];
    throw source.createError(
      `row ${i + 2}: expected two nodes and a distance, got ${quoteText(row.join())}`,
    );
  });
  return { edges };
}
