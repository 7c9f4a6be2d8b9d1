import { describe, expect, test } from "vitest";
import { estimateIdleSeconds, startStopwatch } from "../src/timing/stopwatch.ts";
import { measureWarm } from "../src/timing/warm-timing.ts";

const POLICY = {
  batchSeconds: 0,
  minBatchRuns: 3,
  maxBatchRuns: 3,
  startStopwatch,
  maxSeconds: 10,
  maxColdSeconds: 10,
  warmUpSeconds: 0,
  maxWarmUpSeconds: 0,
};

/** A solver that sleeps for `getMilliseconds(callIndex)` in each call. */
function createSleepingSolver(getMilliseconds) {
  let callIndex = 0;
  const lock = new Int32Array(new SharedArrayBuffer(4));
  const solve = () => {
    Atomics.wait(lock, 0, 0, getMilliseconds(callIndex++));
    return { steinerNodes: [] };
  };
  return { name: "sleeper", solve };
}

/**
 * The harness's own time for the run is always 99 s, so the tests can see which time is reported.
 */
function createRun(fields = {}) {
  return async (solver) => {
    solver.solve();
    return { status: "ok", cost: 5, lowerBound: 4, seconds: 99, ...fields };
  };
}

test("a short run is repeated, and has the best time of its repeats", async () => {
  const solver = createSleepingSolver((callIndex) => (callIndex === 0 ? 30 : 2));
  const { outcome, samples } = await measureWarm({ solver }, createRun(), POLICY);
  expect(samples.length).toBeGreaterThan(3);
  expect(outcome.seconds).toBeLessThan(samples[0].wall);
});

test.each([
  ["is longer than the policy allows", {}, { maxSeconds: 0, maxColdSeconds: 0 }],
  ["stopped early", { stoppedEarly: "phase 5" }, {}],
])("a run that %s is not repeated", async (_, fields, limits) => {
  const solver = createSleepingSolver(() => 5);
  const measurement = await measureWarm({ solver }, createRun(fields), { ...POLICY, ...limits });
  expect(measurement).toMatchObject({ costs: [5], outcome: { seconds: 99 } });
});

test("a plug-in that caches its answers has the time of its first run", async () => {
  let isCached = false;
  const solver = createSleepingSolver(() => (isCached ? 0 : ((isCached = true), 100)));
  await measureWarm({ solver }, createRun(), POLICY);
  isCached = false;
  expect((await measureWarm({ solver }, createRun(), POLICY)).outcome.seconds).toBe(99);
});

describe("the time on an idle machine", () => {
  const estimateSeconds = (...pairs) =>
    estimateIdleSeconds(pairs.map(([wall, active]) => ({ wall, active })));

  test("excludes the waits of a solver that computes", () => {
    expect(estimateSeconds([7.4, 3.4], [7.4, 3.5], [11, 3.4])).toBe(3.4);
  });

  test("includes the waits of a solver that polls the clock", () => {
    expect(estimateSeconds([8, 4], [12, 1], [9, 3])).toBe(8);
    expect(estimateSeconds([8, 4], [8, 1], [9, 3])).toBe(8);
    expect(estimateSeconds([2, 2], [2, 2], [2, 2], [5, 1])).toBe(2);
  });
});
