// oxlint-disable-next-line typescript/triple-slash-reference -- the module ships no types
/// <reference path="./alea.d.ts" />
import alea from "seedrandom/lib/alea.js";

/** Each call gives a number that is uniform on [0, 1), as `Math.random` does. */
export type Random = () => number;

/** Creates a random source that depends only on its arguments, as in `createRandom("gnm", seed)`. */
export function createRandom(...key: readonly (string | number)[]): Random {
  // Adjacent seeds give correlated streams unless they are hashed first.
  const text = key.join("\n");
  return alea(`${hashText(text, 0x811c9dc5)} ${hashText(text, 0x9e3779b9)}`);
}

/** Draws an integer that is uniform on 0 … bound − 1. */
export function randomBelow(random: Random, bound: number): number {
  return Math.floor(random() * bound);
}

/** Shuffles in place, and returns its argument. */
export function shuffle<List extends { length: number; [index: number]: unknown }>(
  random: Random,
  items: List,
): List {
  for (let i = items.length - 1; i > 0; i--) {
    const j = randomBelow(random, i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

function hashText(text: string, state: number): number {
  for (let i = 0; i < text.length; i++) {
    state = Math.imul(state ^ text.charCodeAt(i), 0x85ebca6b);
    state ^= state >>> 15;
  }
  return state >>> 0;
}
