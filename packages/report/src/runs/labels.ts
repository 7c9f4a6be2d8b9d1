// Reads the options out of the labels in runs.csv. Unlike `parseSpec`, it never rejects a label,
// since a label may be a whole command line, and a value may be a file's name with a comma in it.

/** Options or parameters by name, with their values as they are written. */
export type Settings = ReadonlyMap<string, string>;

const KEY = String.raw`[\p{L}\p{N}_-]+`;
const FIRST_OPTION = new RegExp(`:(?=${KEY}=)`, "u");
const NEXT_OPTION = new RegExp(`,(?=${KEY}=)`, "u");
const PROGRAM = /^(exec|pace):/;

/** Reads "nodes=100,degree=4". */
export function parseSettings(text: string): Settings {
  const pairs = text.split(NEXT_OPTION).filter((pair) => pair.includes("="));
  return new Map(
    pairs.map((pair) => [pair.slice(0, pair.indexOf("=")), pair.slice(pair.indexOf("=") + 1)]),
  );
}

export function formatSettings(settings: Iterable<readonly [string, string]>): string {
  return Array.from(settings, ([key, value]) => `${key}=${value}`).join(",");
}

/** Splits "./grasp.mjs:alpha=0" into the stem "./grasp.mjs" and its options. A program has none. */
export function splitLabel(label: string): { stem: string; options: Settings } {
  const colonIndex = PROGRAM.test(label) ? -1 : label.search(FIRST_OPTION);
  if (colonIndex < 0) return { stem: label, options: new Map() };
  return { stem: label.slice(0, colonIndex), options: parseSettings(label.slice(colonIndex + 1)) };
}
