import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { hashInput, MISSING_INPUT } from "@steiner12/runner/solvers";
import type { Result } from "../schemas.ts";
import { createTransientFailure, getInputs, type Store } from "../steps.ts";

/**
 * Returns a store in which all results agree on the content of each file that a plug-in has read,
 * and agree with this machine's disk. A stored result that disagrees counts as missing, and a new
 * one is stored as a failure that the next sweep retries.
 */
export function withCurrentInputs(store: Store, baseDir: string): Store {
  const realBaseDir = realpathSync(baseDir);
  const localHashes = new Map<string, string>();
  const expectedHashes = new Map<string, string>();

  const findChangedInput = (result: Result, isNew: boolean): string | undefined => {
    for (const [path, hash] of getInputs(result)) {
      const localHash = localHashes.getOrInsertComputed(path, () =>
        hashInput(resolve(realBaseDir, path)),
      );
      // If only the workers of a queue have the file, the first new result sets its hash.
      const isAcceptable = hash === localHash || (isNew && localHash === MISSING_INPUT);
      if (isAcceptable) expectedHashes.getOrInsert(path, hash);
      if (expectedHashes.get(path) !== hash) return path;
    }
    return undefined;
  };

  return {
    get(key) {
      const result = store.get(key);
      return result && findChangedInput(result, false) === undefined ? result : undefined;
    },
    append(key, result) {
      const path = findChangedInput(result, true);
      if (path === undefined) return store.append(key, result);
      const reason =
        `the run read ${path}, which has changed since the sweep began or differs between ` +
        `machines. If the solver writes that file, give it files: ["!${path}"] in the sweep file`;
      store.append(key, createTransientFailure(reason));
    },
  };
}
