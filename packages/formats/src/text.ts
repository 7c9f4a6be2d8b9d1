const DECIMAL_NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** An integer with at most this many digits is exact in a double. */
const MAX_EXACT_DIGITS = 15;
const MAX_QUOTED_LENGTH = 60;
const ZERO = 48;
const SPACE = 32;

/** Returns the value of `text` if it consists of at most 15 digits, and −1 otherwise. */
export function parseDigits(text: string): number {
  if (text.length === 0 || text.length > MAX_EXACT_DIGITS) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** Returns the value of a decimal number with a point or a comma, and NaN for any other text. */
export function parseNumber(text: string): number {
  const integer = parseDigits(text);
  if (integer >= 0) return integer;
  return DECIMAL_NUMBER.test(text) ? Number(text.replace(",", ".")) : NaN;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

/** Whether `code` is a UTF-16 code unit that `\s` matches, or a control character. */
export function isWhitespace(code: number): boolean {
  return code <= SPACE || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));
}

/** Returns the words of `text`, several times faster than a regular expression does. */
export function splitAtWhitespace(text: string): string[] {
  const words: string[] = [];
  for (let end = 0; end < text.length; end++) {
    const start = end;
    while (end < text.length && !isWhitespace(text.charCodeAt(end))) end++;
    if (end > start) words.push(text.slice(start, end));
  }
  return words;
}

/** Truncates and quotes a user's `text` for a message, with control characters escaped. */
export function quoteText(text: string): string {
  const isLong = text.length > MAX_QUOTED_LENGTH;
  return JSON.stringify(isLong ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

/** Formats a flag and its value for a hint. The value is quoted if a shell could interpret it. */
export function formatFlag(flag: string, value: string): string {
  if (/^[\p{L}\d_][\p{L}\d_.,/-]*$/u.test(value)) return `${flag} ${value}`;
  if (!/["$`\\!\p{Cc}]/u.test(value)) return `${flag} "${value}"`;
  return `${flag} '${value.replaceAll("'", String.raw`'\''`).replace(/\p{Cc}/gu, "?")}'`;
}
