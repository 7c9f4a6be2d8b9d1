// Writes any text as LaTeX that pdflatex compiles without a package.
import { formatCodePoint } from "../code-point.ts";

const SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // The usual \$ comes from a font that a small installation of TeX has only as a bitmap.
  $: "{\\char36}",
  // The roman font has only curly quotation marks.
  '"': "\\texttt{\\char34}",
  "`": "\\texttt{\\char18}",
  "–": "\\textendash{}",
  "—": "\\textemdash{}",
  "−": "$-$",
  "×": "$\\times$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  "±": "$\\pm$",
  "→": "$\\to$",
  "⁻": "$^-$",
  ...Object.fromEntries(Array.from("⁰¹²³⁴⁵⁶⁷⁸⁹", (character, digit) => [character, `$^${digit}$`])),
  µ: "$\\mu$",
  ς: "$\\varsigma$",
};

/** These are the names from α to ω. TeX has no command for a letter that looks like a Latin one. */
const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho - sigma tau upsilon varphi chi psi omega";
const GREEK_CAPITALS =
  "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P - Sigma T Upsilon Phi X Psi Omega";

/**
 * The Cyrillic font of the AMS, which every TeX distribution has, in the order of its positions.
 */
const CYRILLIC_FONT = "wncyr10";
const CYRILLIC =
  "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ..ЅЯюжйё..ѕя" +
  ".".repeat(33) +
  "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ.абцдефгхијклмнопчрстувщшыз...ьъ";

/** Combining marks, with the commands that set them in LaTeX's default font. */
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0323": "d",
  "\u0327": "c",
};

/** Greek letters are set as formulas, which need these commands for the accents of modern Greek. */
const MATH_ACCENTS: Readonly<Record<string, string>> = { "\u0301": "acute", "\u0308": "ddot" };

/** Letters that pdflatex knows in its default font, and those that it knows only in encoding T1. */
const OT1_LETTERS = "ßæÆœŒøØłŁı‘’“”…";
const T1_LETTERS = "ąĄęĘįĮųŲðÐþÞđĐŋŊ«»";

/** The widths of characters in Computer Modern at 7 pt, in classes, and rounded up. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;[\]|!']/, 2.3],
  [/[ frst()-]/, 3.2],
  [/[\daceogz/]/, 4],
  [/[bdhknpquvxy_]/, 4.5],
  [/[ -LN-VX-~]/, 6.6],
];
const MAX_CHARACTER_WIDTH = 8.5;
const CODE_POINT_WIDTH = 42;

/** Gives LaTeX that prints exactly this text. */
export function escapeLatex(text: string): string {
  // The last alternative is the first half of a ligature, such as a dash.
  return text.normalize().replace(/[^ -~]|[\\~^<>|"`&%$#_{}[*]|([-'])(?=\1)/gu, escapeCharacter);
}

/** The characters of a text for which pdflatex will print a code point. */
export function listUnsupportedCharacters(text: string): string[] {
  const characters = new Set(text.normalize().match(/[^ -~\p{C}]/gu));
  return [...characters].filter(
    (character) => !Object.hasOwn(SYMBOLS, character) && !escapeLetter(character),
  );
}

/** About how wide a text is in \scriptsize, in points. The estimate errs on the wide side. */
export function estimatePrintedWidth(text: string): number {
  const widths = Array.from(text.normalize(), (character) => {
    if (character > "~" && listUnsupportedCharacters(character).length > 0) return CODE_POINT_WIDTH;
    return WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? MAX_CHARACTER_WIDTH;
  });
  return widths.reduce((sum, width) => sum + width, 0);
}

function escapeCharacter(character: string): string {
  if (Object.hasOwn(SYMBOLS, character)) return SYMBOLS[character];
  // Without braces, [ and * would be taken for an argument of the line break before them.
  if ("[*-'".includes(character)) return `{${character}}`;
  if (character <= "~" && character >= " ") return `\\${character}`;
  return escapeLetter(character) ?? escapeUnsupported(character);
}

function escapeLetter(character: string): string | undefined {
  if (/^[a-z]$/i.test(character) || OT1_LETTERS.includes(character)) return character;
  if (T1_LETTERS.includes(character)) return `{\\fontencoding{T1}\\selectfont ${character}}`;
  if (CYRILLIC.includes(character)) return escapeCyrillic(character, []);
  return (
    escapeGreek(character, "α", GREEK) ??
    escapeGreek(character, "Α", GREEK_CAPITALS) ??
    escapeAccented(character)
  );
}

function escapeGreek(character: string, first: string, names: string): string | undefined {
  const name: string | undefined = names.split(" ")[character.charCodeAt(0) - first.charCodeAt(0)];
  if (name === undefined) return undefined;
  return name.length === 1 ? name : `$\\${name}$`;
}

function escapeCyrillic(character: string, marks: readonly string[]): string {
  // A caption is expanded before it is set, and a new name for the font would be undefined then.
  // So the font borrows the name of \nullfont, until the brace closes.
  const font = `\\font\\nullfont=${CYRILLIC_FONT} at\\csname f@size\\endcsname pt`;
  return `{${font}${marks.reduce(addAccent, `\\nullfont\\char${CYRILLIC.indexOf(character)}`)}}`;
}

function escapeAccented(character: string): string | undefined {
  const [base, ...marks] = character.normalize("NFD");
  if (marks.length === 0 || !marks.every((mark) => Object.hasOwn(ACCENTS, mark))) return undefined;
  // The Cyrillic і loses its dot under an accent, as the Latin i does.
  if (CYRILLIC.includes(base) && base !== "і") return escapeCyrillic(base, marks);
  const escapedBase = escapeLetter(base === "і" ? "i" : base);
  if (escapedBase?.startsWith("$") && marks.every((mark) => Object.hasOwn(MATH_ACCENTS, mark))) {
    return `$${marks.reduce((formula, mark) => `\\${MATH_ACCENTS[mark]}{${formula}}`, escapedBase.slice(1, -1))}$`;
  }
  return escapedBase && marks.reduce(addAccent, escapedBase);
}

/**
 * An accent command looks up its argument's first token as part of a control sequence name. That
 * fails for a group or a formula, unless \relax comes first.
 */
function addAccent(argument: string, mark: string): string {
  return `\\${ACCENTS[mark]}{${/^[{$]/.test(argument) ? "\\relax" : ""}${argument}}`;
}

/**
 * XeLaTeX and LuaLaTeX take the character itself, in the document's font. pdflatex would stop at it,
 * so it gets the code point.
 */
function escapeUnsupported(character: string): string {
  const code = `{[}${formatCodePoint(character)}]`;
  return /\p{C}/u.test(character) ? code : `\\ifdefined\\Umathcode ${character}\\else${code}\\fi{}`;
}
