/** Writes a character as in "U+6C34", to stand in for it where a font lacks it. */
export function formatCodePoint(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}
