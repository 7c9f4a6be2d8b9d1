import type { PairList } from "../readers/pair-list.ts";

/** A key and a value of a Python dictionary. NumPy prints a number as in `np.int64(2)`. */
const ENTRY = /['"]([^'"]+)['"]: *(?:np\.\w+\()?['"]?([^,})'"]*)/g;

/** Sets the attributes of the next pair from NetworkX's `cell`, such as `{'weight': 2}`. */
export function setDictionaryAttributes(pairs: PairList, cell: string): void {
  ENTRY.lastIndex = 0;
  for (let entry = ENTRY.exec(cell); entry !== null; entry = ENTRY.exec(cell)) {
    pairs.setAttribute(entry[1], entry[2].trim());
  }
}
