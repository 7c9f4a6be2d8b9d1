import { NameIndex } from "@steiner12/graph";
import { formatFlag, isNumber, quoteText } from "../text.ts";

/**
 * Describes the first name in `index` that looks like a mistake, if there is one. Text among numbers
 * counts as such unless `expectsMixedNames` is set, and so does any of `missingValues`.
 */
export function findSuspiciousName(
  index: NameIndex,
  { expectsMixedNames, missingValues }: { expectsMixedNames: boolean; missingValues: string[] },
): string | undefined {
  const missingValue = missingValues.find((value) => index.indexOf(value) >= 0);
  if (missingValue !== undefined) {
    const flag = formatFlag("--missing", missingValue);
    return `${quoteText(missingValue)} is read as a node; if it denotes a missing endpoint, give ${flag}`;
  }
  /** The folded forms of the names that folding changes, and for each the index of that name. */
  const foldedIndex = new NameIndex();
  const originalIndices = new Int32Array(index.size);
  let firstText = "";
  let textCount = 0;
  for (let i = 0; i < index.size; i++) {
    const name = index.getName(i);
    if (!isNumber(name) && textCount++ === 0) firstText = name;
    // Most names consist of such characters, and then none of the tests below applies.
    if (/^[a-z1-9_][a-z\d_]*$/.test(name)) continue;
    if (/[,;|]/.test(name) && name.split(/\s*[,;|]\s*/).every((part) => index.indexOf(part) >= 0)) {
      return `${quoteText(name)} is read as one node, though each of its parts is a node too`;
    }
    const foldedName = foldName(name);
    if (foldedName === name) continue;
    const foldedCount = foldedIndex.size;
    const position = foldedIndex.intern(foldedName);
    const twinIndex =
      position < foldedCount ? originalIndices[position] : index.indexOf(foldedName);
    originalIndices[position] = i;
    if (twinIndex < 0 || index.getName(twinIndex).normalize() === name.normalize()) continue;
    return `${quoteText(name)} and ${quoteText(index.getName(twinIndex))} are two nodes`;
  }
  if (expectsMixedNames || textCount === 0 || 4 * textCount >= index.size) return undefined;
  return `most names are numbers, but ${quoteText(firstText)} is a node too`;
}

/** Removes differences of case, of Unicode compatibility, and of how a number is spelt. */
function foldName(name: string): string {
  const normalizedText = /[^ -~]/.test(name) ? name.normalize("NFKC") : name;
  return normalizedText.toLowerCase().replace(/^0+(?=\d)|\.0*$|:$/g, "");
}
