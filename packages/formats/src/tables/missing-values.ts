/** How R, pandas, SQL and spreadsheets write a missing value. */
export const MISSING_VALUES: ReadonlySet<string> = new Set(
  "NA N/A n/a #N/A <NA> NaN nan null NULL None \\N".split(" "),
);

export function isMissing(cell: string): boolean {
  return cell === "" || MISSING_VALUES.has(cell);
}

/** These are read as names, but people and spreadsheets also write them for a missing value. */
export const PLACEHOLDER_VALUES: readonly string[] =
  "na none - ? . #DIV/0! #REF! #VALUE! #NAME?".split(" ");
