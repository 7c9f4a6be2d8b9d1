import type { Source } from "../input/source.ts";
import type { ParsedNodes } from "../readers/reader.ts";
import { isNumber, quoteText } from "../text.ts";

const MAX_LISTED_NAMES = 10;
/** These two limits bound the time and the memory spent on an error message. */
const MAX_SEARCHED_NODES = 1_000_000;
const MAX_COUNTED_NAMES = 100_000;

/** Collects the terminals that are not nodes, so that one error can name them all. */
export class UnknownTerminals {
  private readonly names = new Set<string>();
  private line = 0;
  private couldBeHeader = false;
  private readonly nodes: ParsedNodes;
  private readonly layoutDescription: string;

  /** `layoutDescription` says how the instance was read, since that may be the cause. */
  constructor(nodes: ParsedNodes, layoutDescription: string) {
    this.nodes = nodes;
    this.layoutDescription = layoutDescription;
  }

  add(name: string, line: number, isFirstName: boolean): void {
    if (this.names.size === 0) [this.line, this.couldBeHeader] = [line, isFirstName && line > 0];
    if (this.names.size < MAX_COUNTED_NAMES) this.names.add(name);
  }

  /** Throws if there are any. `possiblePath` is the option's text, if it may have meant a file. */
  assertEmpty(source: Source, possiblePath?: string): void {
    const { size } = this.names;
    if (size === 0) return;
    const listedNames = [...this.names].slice(0, MAX_LISTED_NAMES);
    const matches = this.findSimilarNames(listedNames);
    const suggestions = matches.map((match) => match && `did you mean ${quoteText(match)}?`);
    let problem: string;
    if (size === 1) {
      const kind = listedNames[0] === possiblePath ? "neither a file nor a node" : "not a node";
      const suffix = suggestions[0] ? `; ${suggestions[0]}` : this.formatExamples();
      problem = `the terminal ${quoteText(listedNames[0])} is ${kind}${suffix}`;
    } else {
      const list = listedNames
        .map((name, i) => quoteText(name) + (suggestions[i] ? ` (${suggestions[i]})` : ""))
        .join(", ");
      const count = size === MAX_COUNTED_NAMES ? `at least ${size}` : size;
      const rest = size > MAX_LISTED_NAMES ? ` and ${size - MAX_LISTED_NAMES} more` : "";
      problem = `${count} terminals are not nodes: ${list}${rest}${this.formatExamples()}`;
    }
    const isHeaderLikely = this.couldBeHeader && matches[0] === undefined;
    throw source.createError(`${problem}; ${this.layoutDescription}`, {
      line: this.line,
      hint: isHeaderLikely ? 'if this line is a header, change it to "terminal"' : undefined,
    });
  }

  private formatExamples(): string {
    const { nodeCount, names } = this.nodes;
    const list = [...new Set([0, 1, nodeCount - 1])]
      .filter((node) => node >= 0 && node < nodeCount)
      .map((node) => JSON.stringify(names.nameOf(node)))
      .join(", ");
    return list && ` (the nodes include ${list})`;
  }

  private findSimilarNames(unknownNames: readonly string[]): (string | undefined)[] {
    const { nodeCount, names, aliases } = this.nodes;
    const queries = unknownNames.map(toSearchKey);
    const matches = queries.map((): { distance: number; name?: string } => ({ distance: 2 }));
    for (const { nameOf } of aliases ? [names, aliases] : [names]) {
      for (let node = 0; node < Math.min(nodeCount, MAX_SEARCHED_NODES); node++) {
        const name = String(nameOf(node));
        const key = toSearchKey(name);
        queries.forEach((query, i) => {
          const distance = computeEditDistance(query, key);
          // A number is one digit away from many others, so such a match means nothing.
          if (distance < matches[i].distance && (distance === 0 || !isNumber(query))) {
            matches[i] = { distance, name };
          }
        });
      }
    }
    return matches.map(({ name }) => name);
  }
}

function toSearchKey(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\s_]|^0+(?=\d)/gu, "");
}

/** Returns the Damerau–Levenshtein distance, capped at 2. It is 2 for different short strings. */
function computeEditDistance(a: string, b: string): number {
  if (a === b) return 0;
  if (Math.abs(a.length - b.length) > 1 || Math.max(a.length, b.length) < 3) return 2;
  let start = 0;
  while (a[start] === b[start]) start++;
  let [i, j] = [a.length, b.length];
  while (i > start && j > start && a[i - 1] === b[j - 1]) [i, j] = [i - 1, j - 1];
  const isTransposition =
    i === start + 2 && j === i && a[start] === b[start + 1] && a[start + 1] === b[start];
  return Math.max(i, j) <= start + 1 || isTransposition ? 1 : 2;
}
