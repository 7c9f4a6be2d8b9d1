import { escapeControlCharacters } from "@steiner12/output/text";

/**
 * Truncates each name to `maxLength` characters by an ellipsis in its middle, since long names often
 * share a prefix or a suffix. Truncated names that are still equal end in their node's number.
 */
export function truncateNames(names: readonly string[], maxLength: number): string[] {
  const escapedNames = names.map(escapeControlCharacters);
  const labels = escapedNames.map((name) => truncateMiddle(name, maxLength));
  const nodesByLabel = Map.groupBy(labels.keys(), (node) => labels[node]);
  return labels.map((label, node) => {
    const isAmbiguous = label !== escapedNames[node] && nodesByLabel.get(label)?.length !== 1;
    if (!isAmbiguous) return label;
    const suffix = ` #${node + 1}`;
    return truncateMiddle(escapedNames[node], maxLength - suffix.length) + suffix;
  });
}

function truncateMiddle(text: string, maxLength: number): string {
  const characters = Array.from(text);
  if (characters.length <= maxLength) return text;
  const tailLength = Math.floor(maxLength / 2);
  const head = characters.slice(0, maxLength - 1 - tailLength);
  return [...head, "…", ...characters.slice(-tailLength)].join("");
}

/** Returns an upper estimate of the width of `text` in pixels, since the reader's font is unknown. */
export function estimateTextWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of escapeControlCharacters(text)) {
    ems += /[MW@%mw\u2e80-\u{10ffff}]/u.test(character) ? 1 : /[A-Z]/.test(character) ? 0.75 : 0.58;
  }
  return ems * fontSize;
}
