import * as fc from "fast-check";
import { expect, test } from "vitest";
import { getWeightNameRank, NameIndex } from "../src/index.ts";

const createNames = (...units: string[]) =>
  fc.array(fc.string({ unit: fc.constantFrom(...units), maxLength: 14 }), {
    maxLength: 300,
    size: "max",
  });

test.each([
  ["ASCII", createNames("a", "b", "\0", "aaaaa")],
  ["any code units", createNames("a", "é", "\ud83d", "\ude00", "\ue000", "\uffff")],
])("NameIndex agrees with a Set and the built-in sort on names of %s", async (_, arbitrary) => {
  const property = fc.property(arbitrary, (names) => {
    const index = new NameIndex();
    const distinctNames = [...new Set(names)];
    const expected = names.map((name) => distinctNames.indexOf(name));
    expect(names.map((name) => index.intern(name))).toEqual(expected);
    index.reserve(4 * names.length);
    expect(names.map((name) => index.indexOf(name))).toEqual(expected);
    expect([index.indexOf("absent"), index.size]).toEqual([-1, distinctNames.length]);
    const sortedNames = Array.from(index.getSortedIndices(), (i) => index.getName(i));
    expect(sortedNames).toEqual(distinctNames.sort());
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("NameIndex returns a name that is longer than an argument list", () => {
  const index = new NameIndex();
  const name = "abc".repeat(100_000);
  expect(index.getName(index.intern(name)) === name).toBe(true);
});

test("getWeightNameRank orders the names of weights, and rejects other names", () => {
  const ranks = ["Weight", "distance", "value", "dist", "len", "edge_weight", "lengthKm"].map(
    getWeightNameRank,
  );
  expect(ranks).toEqual([...new Set(ranks)].sort((a, b) => a - b));
  expect(ranks[0]).toBe(0);
  expect(["layer", "d0", "p value"].map(getWeightNameRank)).toEqual([-1, -1, -1]);
});
