import { InputError } from "@steiner12/graph";
import { INSTANCE_FORMATS, LINK_KEYS, type UserLayout } from "./layout.ts";
import type { NodeName } from "./names.ts";
import { quoteText } from "./text.ts";

/** Each of these specifies a part of the layout, which is then not detected. */
export interface LayoutOptions {
  /** The name of the format, such as "stp" or "edge-list". */
  readonly format?: string;
  /** The encoding of a file without a byte-order mark, such as "latin1". The default is UTF-8. */
  readonly encoding?: string;
  /** The separator of a table's cells: the text itself, or "tab", or "space" for white space. */
  readonly separator?: string;
  /** The prefix of a comment in a table, or "none". */
  readonly comment?: string;
  /** The number of lines to ignore at the top of a table. */
  readonly skipLines?: number;
  /** Whether a table's first row names its columns. */
  readonly header?: boolean;
  /** An edge list's endpoints and perhaps its weight, by name or from 1: "from,to" or [2, 3, 5]. */
  readonly columns?: string | readonly (string | number)[];
  /** The attribute or column that holds the weights: 1 for an edge, and 2 or 0 for a non-edge. */
  readonly weight?: string;
  /** The cell values that denote a missing endpoint in a table, as in "NA,NULL", or "none". */
  readonly missing?: string;
  /** What the links in JSON refer to: the nodes' "id", their "index", or their "position". */
  readonly linkBy?: string;
  /** Accepts a file that lists fewer edges or terminals than it declares. */
  readonly ignoreCounts?: boolean;
}

/** The options of `readInstance`. Each has a flag of the same name, except `onWarning`. */
export interface ReadOptions extends LayoutOptions {
  /** Replaces the file's own terminals. It holds their names, a text that lists them, or a path. */
  readonly terminals?: string | Iterable<NodeName>;
  /** Makes every listed pair an edge, whatever its weight. */
  readonly unitWeights?: boolean;
  /** Reads the arcs of a directed file as edges. */
  readonly undirected?: boolean;
  /** Is called with each warning and each doubt as it arises. */
  readonly onWarning?: (message: string) => void;
}

type OptionType = readonly [description: string, isValid: (value: unknown) => boolean];

const BOOLEAN_TYPE: OptionType = [
  "true or false",
  (value) => typeof value === "boolean" || value === 0 || value === 1 || value === null,
];
const STRING_TYPE: OptionType = [
  "a string",
  (value) => typeof value === "string" || value === null,
];

/** A sweep's stored keys depend on this order, so new options go at the end. */
const LAYOUT_OPTION_TYPES: Record<keyof LayoutOptions, OptionType> = {
  format: STRING_TYPE,
  encoding: STRING_TYPE,
  separator: STRING_TYPE,
  comment: STRING_TYPE,
  skipLines: ["a non-negative integer", (value) => Number.isInteger(value) && Number(value) >= 0],
  header: BOOLEAN_TYPE,
  columns: ["an array or a string", (value) => typeof value === "string" || Array.isArray(value)],
  weight: STRING_TYPE,
  missing: STRING_TYPE,
  linkBy: STRING_TYPE,
  ignoreCounts: BOOLEAN_TYPE,
};

const OPTION_TYPES: Record<keyof ReadOptions, OptionType> = {
  ...LAYOUT_OPTION_TYPES,
  terminals: ["an iterable, a string or a path", (value) => Symbol.iterator in Object(value)],
  unitWeights: BOOLEAN_TYPE,
  undirected: BOOLEAN_TYPE,
  onWarning: ["a function", (value) => typeof value === "function" || value === null],
};

/** The names of the layout's options, which are also the keys of a sweep file. */
export const LAYOUT_KEYS = Object.keys(LAYOUT_OPTION_TYPES) as readonly (keyof LayoutOptions)[];

/** Throws if an option has the wrong type, and returns a warning for each unknown option. */
export function validateOptions(options: ReadOptions): string[] {
  if (typeof options !== "object" || Symbol.iterator in options) {
    throw new InputError("expected options after the path, as in { terminals: [1, 2, 3] }");
  }
  for (const [key, [description, isValid]] of Object.entries(OPTION_TYPES)) {
    const value = options[key as keyof ReadOptions];
    if (value === undefined || isValid(value)) continue;
    throw new InputError(`${key} must be ${description}`);
  }
  const knownKeys = Object.keys(OPTION_TYPES);
  return Object.keys(options)
    .filter((key) => !knownKeys.includes(key))
    .map((key) => `there is no option "${key}" (the options: ${knownKeys.join(", ")})`);
}

/** Validates and normalises the layout's options, without reading any file. */
export function parseLayoutOptions(options: LayoutOptions): UserLayout {
  return {
    format: parseIfSet(options.format, (name) => parseChoice("format", name, INSTANCE_FORMATS)),
    encoding: parseIfSet(options.encoding, parseEncoding),
    separator: parseIfSet(options.separator, parseSeparator),
    commentPrefixes: parseIfSet(options.comment, parseComment),
    skipLines: options.skipLines,
    header: parseIfSet(options.header, Boolean),
    columns: parseIfSet(options.columns, parseColumns),
    weight: options.weight ?? undefined,
    missingValues: parseIfSet(options.missing, (list) => (list === "none" ? [] : splitList(list))),
    linkBy: parseIfSet(options.linkBy, (name) => parseChoice("link key", name, LINK_KEYS)),
    ignoreCounts: parseIfSet(options.ignoreCounts, Boolean),
  };
}

function parseIfSet<Option, Value>(
  option: Option | undefined | null,
  parseOption: (option: Option) => Value,
): Value | undefined {
  return option === undefined || option === null ? undefined : parseOption(option);
}

function parseChoice<Choice>(noun: string, name: string, choices: readonly Choice[]): Choice {
  const match = choices.find((choice) => choice === name.toLowerCase());
  if (match !== undefined) return match;
  throw new InputError(`there is no ${noun} "${name}" (the ${noun}s: ${choices.join(", ")})`);
}

function parseEncoding(name: string): string {
  // Python's and R's spellings are not among the standard's labels.
  const label = name.replace(/^latin-/i, "latin").replace(/^utf-8-(sig|bom)$/i, "utf-8");
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const examples = "utf-8, utf-16le, latin1, windows-1250 or shift_jis";
    throw new InputError(`--encoding takes a name such as ${examples}; got ${quoteText(name)}`);
  }
}

function parseSeparator(text: string): string {
  if (/^(tab|\\t)$/i.test(text)) return "\t";
  if (/^space$/i.test(text)) return " ";
  if (/^[^\p{L}\d"\\\r\n]+$/u.test(text)) return text;
  throw new InputError(
    `--separator takes "tab", "space" or punctuation such as "," or ";"; got ${quoteText(text)}`,
  );
}

function parseComment(text: string): string[] {
  if (/^(none)?$/i.test(text)) return [];
  if (/^[^\s\d"][^\r\n]*$/.test(text)) return [text];
  throw new InputError(`--comment takes "none" or a prefix such as "#"; got ${quoteText(text)}`);
}

function parseColumns(list: string | readonly (string | number)[]): string[] {
  const columns = typeof list === "string" ? splitList(list) : list.map(String);
  if (columns.length >= 2 && columns.length <= 3 && !columns.includes("")) return columns;
  throw new InputError(
    "--columns takes the two endpoints and perhaps the weight, as in from,to or 2,3,5; " +
      `got ${quoteText(String(list))}`,
  );
}

/** Splits `list` at the commas that are outside double quotes. */
function splitList(list: string): string[] {
  return list
    .split(/,(?=[^"]*(?:"[^"]*"[^"]*)*$)/)
    .map((item) => item.trim().replace(/^"(.*)"$/, "$1"));
}
