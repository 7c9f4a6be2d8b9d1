// Matrix Market: a banner, `rows columns entries`, and `i j value`; or all the values, by columns.
import { type LineScanner, readLines, splitFields } from "../input/lines.ts";
import { createNumberedNames } from "../names.ts";
import { parseNumber, quoteText } from "../text.ts";
import {
  addNumberedPair,
  checkCount,
  type DeclaredCount,
  parseCount,
  type ParsedNodes,
  type ReadContext,
} from "./reader.ts";
import { scanPairs } from "./scan.ts";

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const banner = /^\W*MatrixMarket.*/im.exec(source.head)?.[0].toLowerCase() ?? "";
  if (/complex|skew|hermitian|vector/.test(banner)) {
    const reason = `this Matrix Market file holds no distances (${quoteText(banner)})`;
    throw source.createError(reason, { line: 0 });
  }
  const [isDense, isSymmetric] = [banner.includes("array"), banner.includes("symmetric")];
  let declaredCount: DeclaredCount | undefined;
  let [size, zeroCount, row, column] = [0, 0, 0, 0];

  const parseSizeLine = ([rowField, columnField, entryField]: string[]): DeclaredCount => {
    size = parseCount(source, "nodes", rowField);
    if (parseCount(source, "nodes", columnField) !== size) {
      throw source.createError(
        `the matrix is ${rowField} by ${columnField}, but that of a graph is square`,
      );
    }
    const cellCount = isSymmetric ? (size * (size + 1)) / 2 : size * size;
    const count = parseCount(source, "edges", isDense ? String(cellCount) : entryField);
    if (!isDense) pairs.reserve(count);
    if (!isSymmetric) pairs.markDirected("the matrix is not symmetric");
    return { count, line: source.line };
  };
  const parseDenseValue = (value: string): void => {
    if (column === size)
      throw source.createError(`the matrix has over ${declaredCount?.count} entries`);
    if (pairs.unitWeights && parseNumber(value) === 0) zeroCount++;
    else pairs.add(row, column, value);
    if (++row < size) return;
    column++;
    row = isSymmetric ? column : 0;
  };
  const parseLine = (text: string): void => {
    const fields = splitFields(text);
    if (fields.length === 0) return;
    if (declaredCount === undefined) declaredCount = parseSizeLine(fields);
    else if (isDense) fields.forEach(parseDenseValue);
    // A stored zero means the same as an omitted entry.
    else if (fields.length === 3 && parseNumber(fields[2]) === 0) zeroCount++;
    else addNumberedPair(context, size, fields);
  };
  const scanLines: LineScanner = (cursor) =>
    scanPairs(cursor, { weight: "optional", firstNumber: 1, numberCount: size }, pairs);
  await readLines(source, parseLine, isDense ? undefined : scanLines);

  if (declaredCount === undefined) {
    throw source.createError("has no line with the size of the matrix", { line: 0 });
  }
  checkCount(context, "entries", declaredCount, pairs.count + zeroCount);
  return { nodeCount: size, names: createNumberedNames(size) };
}
