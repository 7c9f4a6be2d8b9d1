import { createRandom, DisjointSets, randomBelow } from "@steiner12/graph";
import { expect, test } from "vitest";
import { ExpiringSets } from "../src/expiring-sets.ts";

const SIZE = 30;
const members = Array.from({ length: SIZE }, (_, member) => member);

function buildReferenceSets(unions, time) {
  const sets = new DisjointSets(SIZE);
  for (const { a, b, expiry } of unions) if (expiry > time) sets.union(a, b);
  return sets;
}

/** Names each member's set by its least member, so that two partitions can be compared. */
function labelPartition(findRoot) {
  const roots = members.map(findRoot);
  return roots.map((root) => roots.indexOf(root));
}

test("at any later time, the sets are those of the unions that have not expired", () => {
  const random = createRandom("expiring sets");
  const sets = new ExpiringSets(SIZE);
  let unions = [];
  let joinCount = 0;
  for (let round = 0; round < 20; round++) {
    for (let now = 0; now < 100; now++) {
      const [a, b] = [randomBelow(random, SIZE), randomBelow(random, SIZE)];
      const expiry = now + 1 + randomBelow(random, 60);
      const wereDisjoint = buildReferenceSets(unions, now).union(a, b);
      expect(sets.union(a, b, expiry, now)).toBe(wereDisjoint);
      if (wereDisjoint) joinCount++;
      unions.push({ a, b, expiry });
      const expiryTime = now + randomBelow(random, 40);
      const reference = buildReferenceSets(unions, expiryTime);
      expect(labelPartition((v) => sets.find(v, expiryTime))).toEqual(
        labelPartition((v) => reference.find(v)),
      );
    }
    sets.rewind(100);
    unions = unions.map((union) => ({ ...union, expiry: union.expiry - 100 }));
  }
  expect(joinCount).toBeGreaterThan(500);
  expect(joinCount).toBeLessThan(1800);
});
