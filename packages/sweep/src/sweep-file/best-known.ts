// Reads the table of published bounds that the key `bestKnown` names.
import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readText } from "@steiner12/formats";
import { getErrorMessage, InputError } from "@steiner12/graph";
import { toPosixPath } from "@steiner12/runner/system";
import { parse } from "csv-parse/sync";
import { hashFile } from "../hashes.ts";
import type { FileParameterSet } from "../schemas.ts";

export interface PublishedBounds {
  /** The cell of the column `file`, with "/" between its parts. */
  readonly file: string;
  readonly line: number;
  readonly lower?: number;
  readonly upper?: number;
  /** All cells of the row, by their column names in lower case. */
  readonly cells: Readonly<Record<string, string>>;
}

const MISSING_VALUE_PATTERN = /^(|-+|–|—|\?|n\/?a|nan|null|none|-?inf(inity)?)$/i;
const EXTENSION_PATTERN = /\.[a-z]\w*(\.gz)?$/i;

/**
 * Returns the parameter sets with the bounds that the table at `tablePath` gives for their files.
 */
export async function addBestKnown(
  parameterSets: readonly FileParameterSet[],
  tablePath: string,
  baseDir: string,
): Promise<FileParameterSet[]> {
  const absoluteTablePath = resolve(baseDir, tablePath);
  const rows = await readBestKnownTable(tablePath, baseDir);
  const rowsByName = Map.groupBy(rows, ({ file }) => file);
  const rowsByPath = Map.groupBy(rows, ({ file }) => resolve(dirname(absoluteTablePath), file));
  const matchedFiles = new Map<PublishedBounds, FileParameterSet>();

  /** A row that is the path of an existing file describes that file and its copies only. */
  const describesOtherFile = async (name: string, fileHash: string): Promise<boolean> => {
    const path = resolve(dirname(absoluteTablePath), name);
    return existsSync(path) && statSync(path).isFile() && (await hashFile(path)) !== fileHash;
  };
  const findRows = async ({ path, fileHash }: FileParameterSet): Promise<PublishedBounds[]> => {
    const absolutePath = resolve(baseDir, path);
    const exactRows = rowsByPath.get(absolutePath);
    if (exactRows !== undefined) return exactRows;
    for (const name of listPathSuffixes(absolutePath)) {
      const suffixRows = rowsByName.get(name);
      if (suffixRows && !(await describesOtherFile(name, fileHash))) return suffixRows;
    }
    return [];
  };

  const results: FileParameterSet[] = [];
  const unlistedPaths: string[] = [];
  for (const parameterSet of parameterSets) {
    const { path, fileHash } = parameterSet;
    const [row, ...duplicates] = await findRows(parameterSet);
    if (row === undefined) {
      unlistedPaths.push(path);
      results.push(parameterSet);
      continue;
    }
    const conflict = duplicates.find(
      ({ lower, upper }) => lower !== row.lower || upper !== row.upper,
    );
    if (conflict !== undefined) {
      throw new InputError(
        `${tablePath}, lines ${row.line} and ${conflict.line}: two different rows for ${path}`,
      );
    }
    const firstMatch = matchedFiles.getOrInsert(row, parameterSet);
    if (firstMatch.fileHash !== fileHash) {
      throw new InputError(
        `${tablePath}, line ${row.line}: "${row.file}" matches both ${firstMatch.path} and ${path}. ` +
          "Give its path from the table's directory",
      );
    }
    results.push({ ...parameterSet, bestKnown: row.upper, bestKnownLower: row.lower });
  }
  if (unlistedPaths.length === parameterSets.length) {
    throw new InputError(
      `the column "file" of ${tablePath} names none of the entry's files, such as ${unlistedPaths[0]}`,
    );
  }
  if (unlistedPaths.length > 0) {
    console.error(
      `sweep: ${tablePath} has no row for ${unlistedPaths.length} of the files, such as ${unlistedPaths[0]}`,
    );
  }
  return results;
}

/** Reads the rows of the table at `tablePath`. Throws an `InputError` for an invalid bound. */
export async function readBestKnownTable(
  tablePath: string,
  baseDir: string,
): Promise<PublishedBounds[]> {
  return parseTable(await readText(resolve(baseDir, tablePath), { fatal: false }), tablePath);
}

/**
 * Lists the ways to name a file, longest first: "b/c.stp", "b/c", "c.stp" and "c" for "b/c.stp".
 */
function listPathSuffixes(path: string): string[] {
  const parts = toPosixPath(path).split("/");
  return parts
    .map((_, index) => parts.slice(index).join("/"))
    .flatMap((suffix) => [suffix, suffix.replace(EXTENSION_PATTERN, "")]);
}

function parseTable(text: string, tablePath: string): PublishedBounds[] {
  const toColumnNames = (header: string[]): string[] => {
    const names = header.map((name) => name.toLowerCase());
    if (names.includes("file") && names.includes("upper")) return names;
    throw new InputError(`expected the columns file, lower and upper, got ${header.join(", ")}`);
  };
  try {
    return parse<PublishedBounds, Record<string, string>>(text, {
      delimiter: /[,;\t]/.exec(text.replace(/^#.*/gm, ""))?.[0] ?? ",",
      comment: "#",
      comment_no_infix: true,
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      columns: toColumnNames,
      on_record: (cells, { lines }) => parseRow(cells, lines),
    });
  } catch (error) {
    throw new InputError(`${tablePath}: ${getErrorMessage(error)}`);
  }
}

function parseRow(cells: Record<string, string>, line: number): PublishedBounds {
  const parseBound = (column: string, pattern: RegExp, expected: string): number | undefined => {
    const cell = cells[column] ?? "";
    if (MISSING_VALUE_PATTERN.test(cell)) return undefined;
    if (pattern.test(cell)) return Number(cell);
    throw new InputError(
      `line ${line}: expected ${expected} in the column ${column}, got "${cell}"`,
    );
  };
  // "2.000" is rejected, since its point may separate thousands.
  const upper = parseBound("upper", /^\d+(\.00?)?$|^\d(\.\d+)?e\+?\d+$/i, "an integer");
  const lower = parseBound("lower", /^\d+(\.\d+)?(e\+?\d+)?$/i, "a number");
  if (lower !== undefined && upper !== undefined && lower > upper) {
    throw new InputError(`line ${line}: lower (${lower}) is above upper (${upper})`);
  }
  return {
    file: cells["file"].replaceAll("\\", "/").replace(/^\.\//, ""),
    line,
    lower,
    upper,
    cells,
  };
}
