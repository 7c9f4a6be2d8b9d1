// This module uses no Node API, because the playground's page imports it.

const HTML_ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Escapes `text` for the content or a double-quoted attribute of an HTML or SVG element. */
export function escapeHtml(text: string): string {
  return escapeControlCharacters(text).replace(/[&<>"]/g, (character) => HTML_ENTITIES[character]);
}

/** Writes control characters, lone surrogates and the non-characters that XML forbids as \uXXXX. */
export function escapeControlCharacters(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Formats `count` with a regular `noun`, as in "1 edge" and "2 edges". */
export function formatCount(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
