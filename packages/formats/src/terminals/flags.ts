// The Boolean values that say whether a node is a terminal.
import type { Source } from "../input/source.ts";
import { isMissing } from "../tables/missing-values.ts";
import { parseNumber, quoteText } from "../text.ts";

/** Returns whether `text` says that its node is a terminal, or undefined if it is no such value. */
export function parseTerminalFlag(text: string): boolean | undefined {
  if (/^(true|yes|y|t|terminal|x|wahr|vrai)$/i.test(text) || parseNumber(text) === 1) return true;
  const isFalse = /^(false|no|n|f|nan)$|^(steiner|non.?terminal|falsch|faux)/i.test(text);
  return isFalse || isMissing(text) || parseNumber(text) === 0 ? false : undefined;
}

/** Parses the terminal flags of one file. */
export class TerminalFlagParser {
  private hasMissingValue = false;
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  /** Throws if `text` is no Boolean value. One such as `n/a` counts as false, with a doubt. */
  parseFlag(text: string, nodeName: string): boolean {
    const isTerminal = parseTerminalFlag(text);
    if (isTerminal === undefined) {
      throw this.source.createError(
        `terminal must be true or false, got ${quoteText(text)} for the node ${quoteText(nodeName)}`,
      );
    }
    if (text !== "" && !this.hasMissingValue && (isMissing(text) || /^nan$/i.test(text))) {
      this.hasMissingValue = true;
      this.source.addDoubt(
        `terminal is ${quoteText(text)} for the node ${quoteText(nodeName)}, which is not true, ` +
          "so the node is a non-terminal",
      );
    }
    return isTerminal;
  }
}
