// The names by which a header identifies the endpoints of an edge, or a column of row numbers.

export type ColumnPair = readonly [number, number];

/** A word in the name of the first endpoint, and those that replace it in the name of the second. */
const PARTNER_WORDS = new Map(
  Object.entries({
    source: "target destination dest sink",
    src: "dst dest tgt trg target",
    from: "to",
    start: "end",
    origin: "destination dest",
    tail: "head",
    parent: "child",
    u: "v",
    i: "j",
    a: "b",
    1: "2",
  }).map(([word, partners]) => [word, partners.split(" ")]),
);

/** Returns the columns whose names differ as `from` and `to` do, or `gene1` and `gene2`. */
export function findPairedNames(names: readonly string[]): ColumnPair[] {
  const wordLists = names.map(splitIntoWords);
  const columnsByName = new Map(wordLists.map((words, column) => [words.join(" "), column]));
  return wordLists.flatMap((words, column) =>
    words.flatMap((word, i) => {
      // Alone, `a` and `1` are as likely to be nodes. They need a stem, as in `gene_a`.
      if (words.length === 1 && /^[a1]$/.test(word)) return [];
      return (PARTNER_WORDS.get(word) ?? []).flatMap((partner): ColumnPair[] => {
        const otherColumn = columnsByName.get(words.with(i, partner).join(" "));
        return otherColumn === undefined ? [] : [[column, otherColumn]];
      });
    }),
  );
}

/** Returns the pairs named with `source` or `from`, which denote nothing but endpoints. */
export function findEndpointNames(names: readonly string[]): ColumnPair[] {
  const pairs = findPairedNames(names).filter(([column]) =>
    splitIntoWords(names[column]).some((word) => /^(source|src|from)$/.test(word)),
  );
  const unqualifiedPairs = pairs.filter(([column]) => splitIntoWords(names[column]).length === 1);
  return unqualifiedPairs.length > 0 ? unqualifiedPairs : pairs;
}

export function isIndexName(name: string): boolean {
  return /^(|x|1|unnamed 0|index|key|no|nr|suid|row( .*)?|(edge |interaction )?id)$/.test(
    splitIntoWords(name).join(" "),
  );
}

/** Whether `names` are what R, pandas or a spreadsheet calls columns that have no names. */
export function arePlaceholders(names: readonly string[]): boolean {
  const [, stem, first] = /^(V|X|Var|(?:Column|Col|Field)[ _]?|_c|)([01])$/i.exec(names[0]) ?? [];
  if (first === undefined || (stem === "" && first === "1")) return false;
  return names.every((name, i) => name === `${stem}${Number(first) + i}`);
}

/** Returns the column called `name`, or −1. Case and a leading `#` matter only if two differ so. */
export function findColumnByName(names: readonly string[], name: string): number {
  const normalizeColumnName = (text: string): string => text.replace(/^#\s*/, "").toLowerCase();
  const column = names.indexOf(name);
  return column >= 0
    ? column
    : names.findIndex((other) => normalizeColumnName(other) === normalizeColumnName(name));
}

/** Returns those entries of `--columns` that are names. With a 0, they are pandas' column names. */
export function listNamedColumns(columns: readonly string[] = []): readonly string[] {
  return columns.includes("0") ? columns : columns.filter((column) => !/^\d+$/.test(column));
}

/** Returns the words of `name` in lower case: "geneA_1" has gene, a and 1. */
export function splitIntoWords(name: string): string[] {
  const spacedName = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return spacedName.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}
