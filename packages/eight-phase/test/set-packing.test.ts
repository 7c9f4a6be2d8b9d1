import { createRandom, randomBelow, TimeLimit } from "@steiner12/graph";
import { expect, test } from "vitest";
import { Branches } from "../src/search/branches.ts";
import { SetPacking } from "../src/search/set-packing.ts";
import { hasDisjointLists } from "./exhaustive.ts";

/** Stores the lists of groups as branches, whose numbers are their indices. */
function createPacking(lists, timeLimit = new TimeLimit()) {
  const groups = {};
  const branches = new Branches(groups);
  for (const list of lists) {
    groups.touchedGroups = { items: list, length: list.length };
    branches.addStar(0);
  }
  return new SetPacking(branches, 1 + Math.max(...lists.flat()), timeLimit);
}

/** Draws lists of which nearly all meet the first `coreCount` groups. */
function drawLists(random, coreCount, drawSize) {
  const groupCount = 8 + randomBelow(random, 30);
  return Array.from({ length: 5 + randomBelow(random, 40) }, () => {
    const groups = new Set(random() < 0.96 ? [randomBelow(random, coreCount)] : []);
    for (const size = drawSize(); groups.size < size;) groups.add(randomBelow(random, groupCount));
    return [...groups];
  });
}

test.each([2, 3, 5])("it finds %i disjoint branches exactly when backtracking does", (count) => {
  const random = createRandom("packing", count);
  const drawSize = () => (count === 5 ? 3 : 2 + randomBelow(random, 3));
  let foundCount = 0;
  for (let round = 0; round < 200; round++) {
    const lists = drawLists(random, count - 1, drawSize);
    const selectedIndices = createPacking(lists).findDisjoint([...lists.keys()], count);
    expect(selectedIndices !== undefined).toBe(hasDisjointLists(lists, count));
    if (selectedIndices === undefined) continue;
    expect(
      hasDisjointLists(
        selectedIndices.map((index) => lists[index]),
        count,
      ),
    ).toBe(true);
    foundCount++;
  }
  expect(foundCount).toBeGreaterThan(20);
  expect(foundCount).toBeLessThan(180);
});

test("a representative avoids every two groups that some branch avoids", () => {
  const random = createRandom("representatives");
  let droppedCount = 0;
  for (let round = 0; round < 100; round++) {
    const lists = drawLists(random, 2, () => 2 + randomBelow(random, 3));
    const representatives = createPacking(lists)
      .selectRepresentatives([...lists.keys()], 2)
      .map((index) => lists[index]);
    droppedCount += lists.length - representatives.length;
    const groups = [...new Set(representatives.flat())];
    const canAvoid = (family, pair) =>
      family.some((list) => !pair.some((group) => list.includes(group)));
    const pairs = groups.flatMap((a) => groups.map((b) => [a, b]));
    expect(
      pairs.filter((pair) => canAvoid(lists, pair) && !canAvoid(representatives, pair)),
    ).toEqual([]);
  }
  expect(droppedCount).toBeGreaterThan(1000);
});

test("the work on 3-stars that share four groups does not grow with their number", () => {
  const countWork = (length) => {
    const lists = Array.from({ length }, (_, i) => [i % 4, 4 + 2 * i, 5 + 2 * i]);
    const timeLimit = new TimeLimit();
    expect(createPacking(lists, timeLimit).findDisjoint([...lists.keys()], 5)).toBeUndefined();
    return timeLimit.workDone;
  };
  expect(countWork(10_000)).toBe(countWork(100));
});

test("3-stars that each have two of nine groups are rejected without trying each third group", () => {
  const pairs = [...Array(9).keys()].flatMap((a) => Array.from({ length: a }, (_, b) => [a, b]));
  const lists = Array.from({ length: 20 * pairs.length }, (_, i) => [
    ...pairs[i % pairs.length],
    9 + i,
  ]);
  const timeLimit = new TimeLimit({ workLimit: 200_000 });
  expect(createPacking(lists, timeLimit).findDisjoint([...lists.keys()], 5)).toBeUndefined();
  expect(timeLimit.wasReached).toBe(false);
});
