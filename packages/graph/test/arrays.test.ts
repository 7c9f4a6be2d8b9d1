import { expect, test } from "vitest";
import { createRandom, randomBelow, allocateInt32Array } from "../src/index.ts";

test("scratch arrays start as zeros and never overlap, across many slabs", () => {
  const random = createRandom("scratch", 1);
  const lengths = Array.from({ length: 2000 }, (_, i) => randomBelow(random, i % 2 ? 700 : 4));
  const arrays = lengths.map((length, i) => {
    const array = allocateInt32Array(length);
    expect([array.length, array.every((item) => item === 0)]).toEqual([length, true]);
    return array.fill(i + 1);
  });
  expect(arrays.filter((array, i) => array.every((item) => item === i + 1))).toHaveLength(2000);
  const buffers = new Set(arrays.filter((array) => array.length < 4).map((array) => array.buffer));
  expect(buffers.size).toBeGreaterThan(5);
  expect(buffers.size).toBeLessThan(50);
});
