// These tests check that real runs meet the conditions of docs/proof.md, and so its conclusion.
import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { randomBelow } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { countByBruteForce, countByParity, replayRun } from "./conditions.ts";
import {
  CROSSED_BLOCK,
  createForkedStars,
  fromBlocks,
  createRandomInstances,
} from "@steiner12/test-support/star-instances";

const RICH_IN_CANDIDATES = { terminals: 18, free: 13, touches: [2, 3, 3], links: 9 };

describe.each([{}, { steps: 0 }])("with the options %o", (options) => {
  test("conditions (A) to (D) hold by brute force, and so does 5/4", () => {
    expect.assertions(2 * 300);
    for (const instance of smallInstances(300)) {
      const { broken, cost } = replayRun(instance, options, countByBruteForce);
      expect(broken).toEqual([]);
      expect(4 * cost).toBeLessThanOrEqual(5 * bruteForceOptimum(instance));
    }
  });

  test("they hold by brute force where extend breaks (C)", () => {
    let [count, brokenByExtend, unfinishedCount] = [0, 0, 0];
    for (const instance of createRandomInstances(800, RICH_IN_CANDIDATES)) {
      const { broken, missed } = replayRun(instance, options, countByBruteForce);
      expect(broken).toEqual([]);
      count++;
      if (missed.length > 0) unfinishedCount++;
      brokenByExtend += replayRun(instance, { phase5: "extend" }, countByBruteForce).broken.length;
    }
    expect(count).toBe(800);
    expect(brokenByExtend).toBeGreaterThan(50);
    // Small instances get the finished exchange, unless there are no steps for it.
    expect(unfinishedCount > 0).toBe("steps" in options);
  });
});

// With few forks, the large tree is often bare, and the pass has to halve its candidates.
test.each([0, 1, 300, 2000])("they hold in large components with steps=%i", (steps) => {
  let barePassCount = 0;
  for (let seed = 0; seed < 40; seed++) {
    const drawForkEndpoint = (_, random) => randomBelow(random, 130);
    const shape = {
      k: 100,
      stars: 60 + seed,
      forks: 5 + 2 * (seed % 10),
      forkTerminals: 30,
      forkEnd: drawForkEndpoint,
    };
    const instance = createForkedStars(seed, shape);
    expect(replayRun(instance, { steps }, countByParity).broken).toEqual([]);
    barePassCount += replayRun(instance, { phase5: "extend" }, countByParity).broken.length;
  }
  expect(barePassCount).toBeGreaterThan(3);
});

test("the pass goes on while comets leave other trees of their component bare", () => {
  // Each block's first star is chosen, and the second has the fork. The last stars link the blocks.
  const rows = [0, 1, 2, 3, 4, 5].flatMap((block) => {
    const [a, b, c, d, e] = [0, 1, 2, 3, 4].map((t) => 5 * block + t);
    return [`${a} ${b} ${c}`, `${a} ${b} ${c}`, `${d} ${e} ${String.fromCharCode(98 + 3 * block)}`];
  });
  const links = [0, 5, 10, 15, 20].map((a) => `${a} ${a + 1} ${a + 5}`);
  const instance = fromBlocks([1, [...rows, ...links].join(",")]);
  const { broken, comets } = replayRun(instance, { steps: 0 }, countByParity);
  expect(broken).toEqual([]);
  expect(comets).toBeGreaterThan(1);
});

test("the check can fail: swap breaks (C) on crossed, and nothing else", () => {
  const instance = fromBlocks([2, CROSSED_BLOCK]);
  expect(replayRun(instance, { phase5: "swap" }, countByBruteForce).broken).toEqual(["C"]);
  expect(replayRun(instance, { steps: 0 }, countByBruteForce).broken).toEqual([]);
});
