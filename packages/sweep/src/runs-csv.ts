import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { formatCsv, unescapeFormula } from "@steiner12/formats";
import { InputError } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import { CsvError, type Info, type Options, parse, type Parser } from "csv-parse";
import { z } from "zod";
import type { Row } from "./row.ts";

const WARNING_SEPARATOR = " | ";

/** In each pair, the first field cannot be less than the second. */
const ORDERED_FIELDS = [
  ["cost", "lowerBound"],
  ["cost", "optimum"],
  ["optimum", "lowerBound"],
  ["upperBound", "lowerBound"],
  ["upperBound", "optimum"],
] as const;

/** The cells of a row, by the name of their field. */
type Cells = Record<string, string>;

const textSchema = z.string().transform(unescapeFormula);
/** The common case comes first, since zod builds an issue for each option that fails. */
const numberSchema = z
  .union([z.coerce.number(), z.literal("Infinity").transform(Number)])
  .optional();

/** How each cell of runs.csv is read, in the order of the columns. New columns go at the end. */
const rowSchema = z.object({
  instance: textSchema,
  family: textSchema,
  seed: numberSchema,
  nodes: numberSchema,
  edges: numberSchema,
  terminals: numberSchema,
  solver: textSchema,
  status: z.enum(["ok", "timeout", "error", "invalid"]),
  cost: numberSchema,
  optimum: numberSchema,
  lowerBound: numberSchema,
  ratio: numberSchema,
  ratioUpper: numberSchema,
  seconds: numberSchema,
  parameters: textSchema.default(""),
  optimumSource: z.enum(["generator", "exact", "bound"]).optional(),
  upperBound: numberSchema,
  claimedRatio: numberSchema,
  claim: z.enum(["held", "broken"]).optional(),
  stoppedEarly: textSchema.optional(),
  saved: textSchema.transform(parseSaved).optional(),
  reason: textSchema.optional(),
  instanceHash: textSchema.optional(),
  solverSeed: numberSchema,
  randomised: z.stringbool().optional(),
  claimedOptimum: numberSchema,
  refutation: textSchema.optional(),
  file: textSchema.optional(),
  permutation: numberSchema,
  bestKnown: numberSchema,
  bestKnownLower: numberSchema,
  gap: numberSchema,
  warnings: textSchema.transform((cell) => cell.split(WARNING_SEPARATOR)).optional(),
} satisfies Record<keyof Row, z.ZodType>);

/** Writes a directory's runs.csv, holding only one row at a time. */
export function writeRuns(directory: string, rows: Iterable<Row>): Promise<void> {
  function* iterateRecords(): Generator<Partial<Record<keyof Row, unknown>>> {
    for (const { saved, warnings, ...cells } of rows) {
      yield {
        saved: saved && formatSaved(saved),
        warnings: warnings?.join(WARNING_SEPARATOR),
        ...cells,
      };
    }
  }
  return new OutputDirectory(directory).writeFile(
    "runs.csv",
    formatTable(iterateRecords(), rowSchema.keyof().options),
  );
}

/** Streams the rows of a directory's runs.csv. */
export async function* readRuns(directory: string): AsyncGenerator<Row> {
  const path = join(directory, "runs.csv");
  if (!existsSync(path)) {
    throw new InputError(
      `${directory} has no runs.csv: expected a finished sweep, merge or reproduce`,
    );
  }
  let rowCount = 0;
  try {
    for await (const cells of createParser(path) as AsyncIterable<Cells>) {
      const row = parseRow(cells);
      rowCount++;
      if (typeof row === "string") {
        const line = await findLineOfRow(path, rowCount);
        throw new InputError(`${path}, line ${line} (row ${rowCount}): ${row}`);
      }
      yield row;
    }
  } catch (error) {
    throw error instanceof CsvError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

function createParser(path: string, options: Pick<Options, "info" | "from" | "to"> = {}): Parser {
  const parser = parse({
    bom: true,
    skip_empty_lines: true,
    columns: (header: string[]) => header.map(toFieldName),
    ...options,
  });
  createReadStream(path)
    .on("error", (error) => parser.destroy(new InputError(`${path}: ${error.message}`)))
    .pipe(parser);
  return parser;
}

/** Parses the file again, because the option `info` would slow the parsing of every row. */
async function findLineOfRow(path: string, rowNumber: number): Promise<number | undefined> {
  const parser = createParser(path, { info: true, from: rowNumber, to: rowNumber });
  const records = await Array.fromAsync(parser as AsyncIterable<{ info: Info }>);
  return records.at(0)?.info.lines;
}

/** Returns the row, or a message that says why `cells` are invalid. */
function parseRow(cells: Cells): Row | string {
  const nonEmptyCells: Cells = {};
  for (const field in cells) if (cells[field] !== "") nonEmptyCells[field] = cells[field];
  const { data, error } = rowSchema.safeParse(nonEmptyCells);
  if (data !== undefined) {
    // In a table without this column, each solver had the seed of its instance.
    data.solverSeed ??= data.seed ?? 1;
    if (data.family === "file") data.file ??= data.parameters;
    return findContradiction(data) ?? data;
  }
  const field = String(error.issues[0].path[0]);
  return `${toColumnName(field)} cannot be "${cells[field] ?? ""}"`;
}

/** No sweep writes such a row, so it was edited or damaged, and every figure from it would be wrong. */
function findContradiction(row: Row): string | undefined {
  if (row.status === "ok" && (row.cost ?? -1) < 0) {
    return 'the status is "ok", but the cost is missing or negative';
  }
  for (const [field, bound] of ORDERED_FIELDS) {
    if ((row[field] ?? Infinity) < (row[bound] ?? -Infinity)) {
      return `${toColumnName(field)} ${row[field]} is below ${toColumnName(bound)} ${row[bound]}, which is impossible`;
    }
  }
  return undefined;
}

/** Formats a CSV file whose columns are the fields in snake case. */
export function formatTable<Line>(
  lines: Iterable<Line>,
  fields: readonly (keyof Line & string)[],
): Iterable<string> {
  const columns = fields.map(toColumnName);
  function* iterateRecords(): Generator<Record<string, unknown>> {
    for (const line of lines) {
      const record: Record<string, unknown> = {};
      fields.forEach((field, i) => (record[columns[i]] = line[field]));
      yield record;
    }
  }
  return formatCsv(iterateRecords(), columns);
}

function toColumnName(field: string): string {
  return field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

function toFieldName(column: string): string {
  return column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Writes the savings as in "phase 4=12;phase 5=3". */
function formatSaved(phaseSavings: Readonly<Record<string, number>>): string {
  return Object.entries(phaseSavings)
    .map(([phase, amount]) => `${phase}=${amount}`)
    .join(";");
}

function parseSaved(cell: string): Record<string, number> {
  const pairs = cell.matchAll(/(.+?)=(-?[\d.]+)(?:;|$)/g);
  return Object.fromEntries(Array.from(pairs, ([, phase, amount]) => [phase, Number(amount)]));
}
