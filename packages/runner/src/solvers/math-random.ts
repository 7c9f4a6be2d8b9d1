// Makes a plug-in's `Math.random` repeatable, and detects its use.
import { createHash } from "node:crypto";
import { createRandom, type Instance, type Random } from "@steiner12/graph";

const nativeRandom = Math.random;
let source: Random = nativeRandom;
let drawCount = 0;

/** A module may keep a reference to `Math.random`, so this one function serves every run. */
function drawRandom(): number {
  drawCount++;
  return source();
}

/** Awaits `action`, and reports whether it called `Math.random`. */
export async function detectMathRandom<Value>(
  action: () => Promise<Value>,
): Promise<{ value: Value; hasDrawn: boolean }> {
  Math.random = drawRandom;
  const initialDrawCount = drawCount;
  const value = await action();
  return { value, hasDrawn: drawCount > initialDrawCount };
}

/**
 * Seeds `Math.random` until the result is disposed. The sequence depends on `instance` as well as
 * `runKey`, because concurrent runs often share a seed, and a module may use random numbers to name
 * temporary files.
 */
export function seedMathRandom(instance: Instance, runKey: readonly unknown[]): Disposable {
  // Seeding takes longer than a short run, so it waits for the first draw.
  source = () => {
    const hash = createHash("sha256").update(JSON.stringify(runKey));
    const { isTerminal, offsets, neighbours } = instance;
    for (const { buffer, byteOffset, byteLength } of [isTerminal, offsets, neighbours]) {
      hash.update(new Uint8Array(buffer, byteOffset, byteLength));
    }
    source = createRandom("Math.random", hash.digest("hex"));
    return source();
  };
  return { [Symbol.dispose]: () => void (source = nativeRandom) };
}
