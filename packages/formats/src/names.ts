import type { Instance, NameIndex } from "@steiner12/graph";
import { parseDigits } from "./text.ts";

export type NodeName = string | number;

/** Translates between the nodes of an instance, which count from 0, and their names in its file. */
export interface NodeNames {
  readonly nameOf: (node: number) => NodeName;
  /** Accepts 7 and "7" alike, and returns undefined if no node has that name. */
  readonly nodeOf: (name: NodeName) => number | undefined;
}

export interface NamedInstance {
  readonly instance: Instance;
  readonly names: NodeNames;
}

/** The names of a format that numbers its nodes from `firstNumber`, as STP does from 1. */
export function createNumberedNames(nodeCount: number, firstNumber = 1): NodeNames {
  return {
    nameOf: (node) => node + firstNumber,
    nodeOf: (name) => {
      const number =
        typeof name === "number" ? name : parseIntegerName(name.replace(/^0+(?=\d)/, ""));
      const node = (number ?? NaN) - firstNumber;
      return Number.isInteger(node) && node >= 0 && node < nodeCount ? node : undefined;
    },
  };
}

/** Node v is named `numbers[v]`. The numbers must be in ascending order. */
export function createSortedNumberNames(numbers: Int32Array | Float64Array): NodeNames {
  return {
    nameOf: (node) => numbers[node],
    nodeOf: (name) => {
      const number = typeof name === "number" ? name : (parseIntegerName(name) ?? NaN);
      let low = 0;
      for (let high = numbers.length; low < high;) {
        const middle = (low + high) >>> 1;
        if (numbers[middle] < number) low = middle + 1;
        else high = middle;
      }
      return numbers[low] === number ? low : undefined;
    },
  };
}

/** Node v is named `list[v]`. */
export function createListedNames(list: readonly NodeName[]): NodeNames {
  const nodesByName = new Map(list.map((name, node) => [String(name), node]));
  return {
    nameOf: (node) => list[node],
    nodeOf: (name) => findByAnySpelling(String(name), (text) => nodesByName.get(text)),
  };
}

/** Node v has the name number `nameIndices[v]` of `index`, as a number if `isNumeric(v)`. */
export function createIndexedNames(
  index: NameIndex,
  nameIndices: Int32Array,
  isNumeric?: (node: number) => boolean,
): NodeNames {
  const nodesByIndex = new Int32Array(index.size).fill(-1);
  for (let node = 0; node < nameIndices.length; node++) nodesByIndex[nameIndices[node]] = node;
  const findNode = (text: string): number | undefined => {
    const node = nodesByIndex[index.indexOf(text)] ?? -1;
    return node < 0 ? undefined : node;
  };
  return {
    nameOf: (node) => {
      const name = index.getName(nameIndices[node]);
      return isNumeric?.(node) ? Number(name) : name;
    },
    nodeOf: (name) => findByAnySpelling(String(name), findNode),
  };
}

function findByAnySpelling(
  text: string,
  findNode: (text: string) => number | undefined,
): number | undefined {
  return (
    findNode(text) ??
    // An accent is part of its letter on one system, and a separate character on another.
    findNode(text.normalize("NFC")) ??
    findNode(text.normalize("NFD")) ??
    findNode(String(parseIntegerName(text) ?? text)) ??
    listTupleSpellings(text)
      .map(findNode)
      .find((node) => node !== undefined)
  );
}

/** If `text` is a tuple, returns it as Python prints it and as JSON holds it. */
function listTupleSpellings(text: string): string[] {
  const items = /^[([](.*)[)\]]$/.exec(text)?.[1].split(/\s*,\s*/);
  return items ? [`(${items.join(", ")})`, `[${items.join(",").replaceAll("'", '"')}]`] : [];
}

/** Names the nodes as `names` does, but finds a node by its name in `aliases` too. */
export function withAliases(names: NodeNames, aliases: NodeNames): NodeNames {
  return { nameOf: names.nameOf, nodeOf: (name) => names.nodeOf(name) ?? aliases.nodeOf(name) };
}

/** Returns 7 for "7", "7.0" and "7e+00", but undefined for "007", which is a name and no number. */
export function parseIntegerName(text: string): number | undefined {
  const digitValue = parseDigits(text);
  if (digitValue >= 0) return text.length > 1 && text[0] === "0" ? undefined : digitValue;
  if (!/^(0|-?[1-9]\d*)(\.0+|(\.\d+)?e\+\d+)?$/i.test(text)) return undefined;
  const value = Number(text);
  return Number.isSafeInteger(value) ? value : undefined;
}

/** Returns a value that is equal for all spellings of one integer or of one accented name. */
export function normalizeName(name: string): NodeName {
  return parseIntegerName(name) ?? name.normalize();
}
