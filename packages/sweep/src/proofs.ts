import { existsSync } from "node:fs";
import { join } from "node:path";
import { Journal } from "./journal.ts";
import type { Result } from "./schemas.ts";
import type { Store } from "./steps.ts";

/**
 * Returns a store that also knows each optimum that was proven in one of the earlier directories.
 * When such a proof is asked for, it is copied into the store. That is safe because the key of a
 * proof holds both the instance's hash and the exact solver's fingerprint.
 */
export function withProofsFrom(directories: readonly string[], store: Store): Store {
  const proofs = new Map<string, Result>();
  for (const directory of directories.filter((candidate) =>
    existsSync(join(candidate, "journal.jsonl")),
  )) {
    new Journal(directory, "read", (key, result) => {
      const isProof = result.status === "bounded" && result.lowerBound === result.upperBound;
      if (isProof) proofs.set(key, result);
    }).close();
  }
  return {
    append: (key, result) => store.append(key, result),
    get(key) {
      const [storedResult, proof] = [store.get(key), proofs.get(key)];
      if (storedResult !== undefined || proof === undefined) return storedResult;
      store.append(key, proof);
      return proof;
    },
  };
}
