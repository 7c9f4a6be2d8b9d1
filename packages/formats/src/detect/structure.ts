// Detects a format that has no signature, by its extension or its structure, and completes its layout.
import type { Source } from "../input/source.ts";
import { type Format, isFixedFormat, type Layout, type UserLayout } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { parseNumber } from "../text.ts";
import { findEndpointNames, findPairedNames } from "./column-names.ts";
import { detectEdgeList } from "./edge-list.ts";
import { divideTable, type TableParts } from "./header.ts";
import { hasDimacsEdges, isGraph6, isTgf, splitAtTgfDivider } from "./line-formats.ts";
import {
  detectMatrix,
  findSquare,
  isTwoModeTable,
  isWideTableOfDistances,
  type Square,
} from "./matrix.ts";
import { detectMetisLayout, matchMetis } from "./metis.ts";
import {
  classifyRelations,
  couldBeAdjacencyList,
  hasNeighbourRows,
  hasNodesBeyondEndpoints,
  isMultilineList,
  isNetworkxAdjacencyList,
} from "./neighbour-lists.ts";
import { rejectNonGraph } from "./non-graphs.ts";
import { readSample, type Sample } from "./sample.ts";
import { isNumericRow, isRagged } from "./values.ts";

interface Table {
  readonly sample: Sample;
  readonly parts: TableParts;
  readonly square: Square | undefined;
}

/** `knownFormat` is the format, if a flag or a signature has given it. */
export function detectByStructure(context: ReadContext, knownFormat: Format | undefined): Layout {
  const { source, userLayout } = context;
  const format = knownFormat ?? detectLineFormat(source, userLayout);
  if (format === "metis") return detectMetisLayout(source);
  if (format === "sif") return detectSifLayout(source, userLayout);
  if (format !== undefined && isFixedFormat(format)) return { format };

  const sample = readSample(source, userLayout);
  const parts = divideTable(sample, userLayout);
  const square = findSquare(sample, userLayout.header);
  const tableFormat = format ?? detectTableFormat(context, { sample, parts, square });
  if (tableFormat === "edge-list") return detectEdgeList(context, sample, parts);
  if (tableFormat === "matrix") return detectMatrix(source, sample, parts, square);
  if (tableFormat !== "adjacency-list") return detectByStructure(context, tableFormat);
  const isMultiline = isMultilineList(sample);
  return { format: tableFormat, ...locateBody(sample, userLayout), isMultiline };
}

/** People give these extensions to edge lists too, so the content must not contradict them. */
function detectLineFormat(source: Source, userLayout: UserLayout): Format | undefined {
  // Only a table has a header or a separator.
  if (userLayout.header || userLayout.separator !== undefined) return undefined;
  const { extension, head } = source;
  if (/^(dot|gv)$/.test(extension) && /\{(?!['}])/.test(head)) return "dot";
  if (extension === "tgf" && (!source.isHeadComplete || splitAtTgfDivider(source))) return "tgf";
  if (isGraph6(source)) return "graph6";
  if (userLayout.header !== undefined) return undefined;
  if (hasDimacsEdges(source)) return "dimacs";

  const metisMatch = matchMetis(source);
  const hasMetisExtension = /^(graph|metis)$/.test(extension);
  if (metisMatch === "yes") return "metis";
  if (hasMetisExtension && (metisMatch === "damaged" || metisMatch === "unknown")) return "metis";
  if (metisMatch === "unknown" || (hasMetisExtension && metisMatch === "pairs")) {
    throw source.createError("could be METIS or an edge list", {
      hint: "give --format metis or --format edge-list",
    });
  }
  return isTgf(source) ? "tgf" : undefined;
}

function detectTableFormat(context: ReadContext, table: Table): Format {
  const { source } = context;
  const { sample, parts, square } = table;
  const relations = classifyRelations(sample);
  if (isMultilineList(sample)) return "adjacency-list";
  if (hasEdgeHeader(table) && relations !== "standard") return "edge-list";
  if (source.extension === "sif") return "sif";
  if (source.extension === "adjlist" && (isRagged(sample.rows) || couldBeAdjacencyList(sample))) {
    return "adjacency-list";
  }
  // A matrix has a row for each node too, but its last row is as long as the others.
  const lastWidth = sample.rows.at(-1)?.cells.length ?? 0;
  const isFullSquare = square !== undefined && (square.isMatchedByName || lastWidth >= square.size);
  if (!isFullSquare && isNetworkxAdjacencyList(source, sample)) return "adjacency-list";
  if (square?.size === 2 && !square.hasRowNames) {
    throw source.createError("could be a matrix or an edge list", {
      hint: "give --format matrix or --format edge-list",
    });
  }
  if (!square?.isMatchedByName && isTwoModeTable(parts) && !isRenamedSquare(table)) {
    throw source.createError(
      "is a table with two modes: its rows and its columns name different nodes",
      { hint: "write it as an edge list, with a row's name and a column's name in each line" },
    );
  }
  if (square !== undefined || isWideTableOfDistances(parts)) return "matrix";
  if (startsLikeOrLibrary(context, table)) return "or-library";
  if (relations === "standard") return "sif";
  rejectNonGraph(context, sample);
  if (relations === undefined) return detectListFormat(context, table);
  if (!couldBeAdjacencyList(sample)) return "sif";
  throw source.createError("could be an adjacency list, or SIF with a relation in column 2", {
    hint: "give --format adjacency-list or --format sif",
  });
}

/** Whether a header names the endpoints, and is not the top of a matrix of `u`, `v` and `w`. */
function hasEdgeHeader({ sample, parts: { header }, square }: Table): boolean {
  if (header === undefined || !sample.rows.includes(header)) return false;
  if (square?.isMatchedByName) return false;
  const findPairs = square === undefined ? findPairedNames : findEndpointNames;
  const isMatrixRow = header.cells.filter((name) => /\d$/.test(name)).length > 3;
  return !isMatrixRow && findPairs(header.cells).length > 0;
}

/** R changes the names along the top of a matrix, and pandas numbers its rows. */
function isRenamedSquare({ square, sample }: Table): boolean {
  if (square === undefined) return false;
  const offset = Number(square.hasRowNames);
  const rows = sample.rows.slice(square.start);
  return rows.every(({ cells }, u) =>
    rows.every(
      (other, v) => (cells[offset + v] ?? "") === (other.cells[offset + u] ?? "") || u === v,
    ),
  );
}

/** The file starts with two counts. An edge with its weight follows, or the number of terminals. */
function startsLikeOrLibrary({ userLayout }: ReadContext, { sample, parts }: Table): boolean {
  if (userLayout.header || (parts.header !== undefined && isNumericRow(parts.header))) return false;
  const start = sample.rows.findIndex(isNumericRow);
  const [countRow, ...rows] = sample.rows.slice(start);
  if (start < 0 || countRow.cells.length !== 2 || rows.length === 0) return false;
  const hasNoEdges = rows[0].cells.length === 1 && parseNumber(countRow.cells[1]) === 0;
  return (rows[0].cells.length === 3 || hasNoEdges) && rows.every(isNumericRow);
}

/** Decides between an edge list and an adjacency list. */
function detectListFormat({ source }: ReadContext, { sample, parts }: Table): Format {
  const { rows, dialect } = sample;
  const isTopOnlyRagged = !isRagged(parts.body) && parts.body.length < rows.length;
  const hasColumnNames = parts.header !== undefined && !parts.isHeaderAssumed;
  if (hasColumnNames || isTopOnlyRagged || !hasNeighbourRows(source, sample)) return "edge-list";
  if (matchMetis(source) === "damaged") {
    throw source.createError("could be an adjacency list, or METIS whose lines are not symmetric", {
      hint: "if it is an adjacency list, give --format adjacency-list",
    });
  }
  // Between spaces, rows of several lengths may also be edges between names of several words.
  const isSpaced = dialect.separator === " ";
  const areCellsNames =
    !isSpaced || rows.every(isNumericRow) || rows.some(({ cells }) => cells.length === 1);
  if (areCellsNames && hasNodesBeyondEndpoints(sample)) return "adjacency-list";
  const alternative = isSpaced ? "names that hold spaces, or optional cells" : "optional cells";
  const row = rows.find(({ cells }) => cells.length !== rows[0].cells.length);
  throw source.createError(
    `the rows differ in length, so this could be an adjacency list, or an edge list with ${alternative}`,
    {
      line: row?.line,
      hint: `give --format adjacency-list, or ${isSpaced ? "quote such names and " : ""}give every edge the same cells`,
    },
  );
}

/** Only `--header` gives an adjacency list or SIF a header. */
function locateBody({ dialect, rows }: Sample, userLayout: UserLayout) {
  const header = userLayout.header ? rows.at(0) : undefined;
  return { dialect, header, firstLine: header ? header.line + 1 : (rows[0]?.line ?? 1) };
}

function detectSifLayout(source: Source, userLayout: UserLayout): Layout {
  // The format says that spaces separate the cells, unless the file has a tab anywhere.
  const separator = userLayout.separator ?? (/\S *\t[\t ]*\S/.test(source.head) ? "\t" : " ");
  const body = locateBody(readSample(source, { ...userLayout, separator }), userLayout);
  return { format: "sif", ...body, dialect: { ...body.dialect, isAligned: true } };
}
