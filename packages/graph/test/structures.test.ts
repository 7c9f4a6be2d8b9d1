import { expect, test } from "vitest";
import {
  BucketQueue,
  createRandom,
  DisjointSets,
  haveSameItems,
  IntList,
  randomBelow,
  shuffle,
  TimeLimit,
} from "../src/index.ts";

test("a bucket queue gives the largest key first, and the latest item among equals", () => {
  const random = createRandom("bucket queue");
  const queue = new BucketQueue();
  const pendingItems = [];
  let popCount = 0;
  for (let item = 0; item < 500; item++) {
    const key = 1 + randomBelow(random, 20);
    queue.push(item, key);
    pendingItems.push([key, item]);
    pendingItems.sort(([a], [b]) => a - b);
    for (; pendingItems.length > 0 && (item === 499 || random() < 0.4); popCount++) {
      expect([queue.getMaxKey(), queue.pop()]).toEqual(pendingItems.pop());
    }
  }
  expect([popCount, queue.getMaxKey()]).toEqual([500, 0]);
});

test("a copy of disjoint sets is independent, and a reset parts every member again", () => {
  const sets = new DisjointSets(4);
  sets.union(0, 1);
  const copy = sets.copy();
  expect([copy.union(1, 2), copy.union(0, 2)]).toEqual([true, false]);
  expect([sets, copy].map((disjointSets) => disjointSets.getSize(disjointSets.find(1)))).toEqual([
    2, 3,
  ]);
  copy.reset();
  expect([0, 1, 2, 3].map((member) => copy.find(member))).toEqual([0, 1, 2, 3]);
});

test("a list grows past its capacity, and gives its last item back first", () => {
  const list = new IntList(0);
  for (const item of [5, 6, 7]) list.push(item);
  expect(list.pop()).toBe(7);
  const others = [[5, 6], [5, 7], [5]];
  expect(others.map((other) => haveSameItems(list.getView(), other))).toEqual([true, false, false]);
});

test("a shuffle gives each order of three items about equally often", () => {
  const random = createRandom("shuffle");
  const counts = new Map();
  for (let i = 0; i < 12_000; i++) {
    const order = shuffle(random, [1, 2, 3]).join("");
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(6);
  // The standard deviation of each count is 41.
  for (const count of counts.values()) expect(Math.abs(count - 2000)).toBeLessThan(160);
});

test("a time limit polls only after much work, and never again once it is reached", () => {
  let pollCount = 0;
  const timeLimit = new TimeLimit({ shouldStop: () => ++pollCount === 2 });
  expect([timeLimit.isReachedAfter(1), pollCount]).toEqual([false, 0]);
  expect([timeLimit.isReachedAfter(1e6), pollCount]).toEqual([false, 1]);
  expect([
    timeLimit.isReached(),
    timeLimit.isReachedAfter(1),
    timeLimit.isReachedAfter(1e6),
    pollCount,
  ]).toEqual([true, true, true, 2]);
});

test("a work limit is exact, and a nested limit counts its own work", () => {
  const parent = new TimeLimit({ workLimit: 10 });
  const nestedLimit = parent.createNested({ workLimit: 3 });
  expect([3, 1, 0].map((work) => nestedLimit.isReachedAfter(work))).toEqual([false, true, true]);
  expect([parent.isReachedAfter(10), parent.workDone]).toEqual([false, 10]);
  const sibling = parent.createNested();
  expect([parent.isReachedAfter(1), sibling.isReached()]).toEqual([true, true]);
});

test("a nested limit has the earlier of the two deadlines", () => {
  const parent = new TimeLimit({ deadline: Date.now() + 1e6 });
  expect(parent.createNested().deadline).toBe(parent.deadline);
  expect([parent.createNested({ deadline: 0 }).isReached(), parent.isReached()]).toEqual([
    true,
    false,
  ]);
});
