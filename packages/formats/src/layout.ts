// A layout says how a file is written. It is a plain value: the directory `detect` fills in what the
// user has not specified, and the readers follow it.

/** The formats of instances, by the names that `--format` takes. */
export const INSTANCE_FORMATS = [
  "stp",
  "pace",
  "or-library",
  "dimacs",
  "edge-list",
  "matrix",
  "adjacency-list",
  "sif",
  "matrix-market",
  "metis",
  "pajek",
  "tgf",
  "dot",
  "gml",
  "graphml",
  "graph6",
  "sparse6",
  "json",
] as const;

export type Format = (typeof INSTANCE_FORMATS)[number];

/** The formats that are rows of cells. Only they have a separator, a header and columns. */
export type TableFormat = "edge-list" | "matrix" | "adjacency-list" | "sif";

/** The formats whose name is all that their reader needs. */
export type FixedFormat = Exclude<Format, TableFormat | "metis">;

export function isFixedFormat(format: Format): format is FixedFormat {
  return !["edge-list", "matrix", "adjacency-list", "sif", "metis"].includes(format);
}

/** What the `source` and `target` of a link in JSON can refer to. */
export const LINK_KEYS = ["id", "index", "position"] as const;

export type Layout =
  | { readonly format: FixedFormat }
  | MetisLayout
  | EdgeListLayout
  | MatrixLayout
  | AdjacencyListLayout
  | SifLayout;

/** The parts of a layout that the user has specified, as `parseLayoutOptions` returns them. */
export interface UserLayout {
  readonly format?: Format;
  readonly encoding?: string;
  readonly separator?: string;
  readonly commentPrefixes?: readonly string[];
  readonly skipLines?: number;
  readonly header?: boolean;
  /** The two endpoints and perhaps the weight, each by its name or by its number from 1. */
  readonly columns?: readonly string[];
  readonly weight?: string;
  readonly missingValues?: readonly string[];
  readonly linkBy?: (typeof LINK_KEYS)[number];
  readonly ignoreCounts?: boolean;
}

/** How the lines of a table are split into cells. */
export interface Dialect {
  /** A space stands for any run of white space. */
  readonly separator: string;
  /** Whether runs of the separator only align the columns, so that no cell is empty. */
  readonly isAligned?: boolean;
  /** The number of lines at the top that are ignored. */
  readonly skipLines: number;
  /** A line that starts with one of these is a comment. */
  readonly commentPrefixes: readonly string[];
  /** Those of `commentPrefixes` that also start names, as in `#moss`, unless a space follows. */
  readonly namePrefixes: readonly string[];
  /** Those of `commentPrefixes` that start a comment at the end of a row, if between spaces. */
  readonly trailingPrefixes: readonly string[];
}

export interface Line {
  readonly text: string;
  /** The line number, from 1. */
  readonly line: number;
}

export interface Row extends Line {
  /** The cells, without the empty ones at the end. */
  readonly cells: readonly string[];
}

interface TableLayout {
  readonly dialect: Dialect;
  readonly header?: Row;
  /** The line of the first row of the body. */
  readonly firstLine: number;
}

/** The roles of an edge list's columns, which count from 0. */
export interface Columns {
  readonly source: number;
  readonly target: number;
  readonly weight?: number;
  /** The column of NetworkX's attributes, such as `{'weight': 2}`. */
  readonly dictionary?: number;
  /** The other columns that could have been meant as the weight. */
  readonly attributes: readonly number[];
}

export interface EdgeListLayout extends TableLayout {
  readonly format: "edge-list";
  readonly columns: Columns;
  /** The header's name for each column. It is empty if there is no header. */
  readonly columnNames: readonly string[];
  /** The smallest and the largest number of cells in a row. */
  readonly minWidth: number;
  readonly maxWidth: number;
  /** Whether only its words identify `header`, so that it could be an edge if they are nodes. */
  readonly isHeaderAssumed: boolean;
  /** The rows above `firstLine` that are edges if they name a node or a terminal. */
  readonly undecidedRows: readonly UndecidedRow[];
  /** Whether each of the two columns numbers its own nodes, as in KONECT's bipartite lists. */
  readonly isBipartite: boolean;
  /** Whether the first rows hold only numbers. */
  readonly isNumeric: boolean;
  /** Whether the first rows could also be the nodes of a long TGF file. */
  readonly couldBeTgf: boolean;
}

export interface UndecidedRow extends Row {
  /** The role of the row if it names no node or terminal, and so cannot change the optimum. */
  readonly defaultRole: "title" | "undecided header" | "edge" | "counts";
}

export interface MatrixLayout extends TableLayout {
  readonly format: "matrix";
  readonly size: number;
  readonly hasRowNames: boolean;
  /** The names along the top. It is empty if they are not to be used. */
  readonly columnNames: readonly string[];
  /** With "first row and column", rows are matched to columns by name and may come in any order. */
  readonly nameSource?: "first row" | "first column" | "first row and column";
  /** Whether terminals may also be given as numbers from 1, as they may beside R's V1, V2, …. */
  readonly hasNumberAliases?: boolean;
}

export interface AdjacencyListLayout extends TableLayout {
  readonly format: "adjacency-list";
  /** Whether it is NetworkX's second form, in which each neighbour has its own line. */
  readonly isMultiline: boolean;
}

export interface SifLayout extends TableLayout {
  readonly format: "sif";
}

export interface MetisLayout {
  readonly format: "metis";
  /** By the format, a blank line is an isolated node. Some files use them only as spacing. */
  readonly areBlankLinesNodes: boolean;
}

/** The layout of a file of terminals. */
export interface TerminalsLayout extends TableLayout {
  /** Without `columns`, the file is a list, in which every cell is a terminal. */
  readonly columns?: {
    readonly name: number;
    /** The column of Boolean values that says which rows are terminals. */
    readonly flag?: number;
    /** Whether another column has varying values, by which the user may select the terminals. */
    readonly hasOtherData: boolean;
  };
}
