import { expect, test } from "vitest";

import {
  ACCEPT,
  createStoppedRun,
  createRandomRun,
  changeFirstInstance,
  SimulatedHistory,
  withoutCalibration,
  UNCHANGED,
} from "./simulated-history.ts";

const slow = { ms: 8 };
const GRADUAL_SLOWDOWN = Array.from({ length: 6 }, (_, night) => ({ ms: 2 * 1.15 ** night }));
const withManyInstances = (changes) => [changes, { count: 30 }];
/** One of the rows is quick by chance, and another is slow. */
const createNoisyTimes = (fastIndex) =>
  withManyInstances((i) => createRandomRun(100, { ms: [0.5, 8][i - fastIndex] ?? 2 }));

test.each([
  [
    "a slowdown from 2 ms to 8 ms fails until it is fixed",
    [UNCHANGED, slow, slow, UNCHANGED],
    ".RR.",
  ],
  ["an accepted slowdown is the baseline", [UNCHANGED, slow, ACCEPT, slow, { ms: 16 }], ".R.R"],
  [
    "accepting a cost keeps the time",
    [UNCHANGED, { ms: 2.6, cost: 101 }, ACCEPT, { ms: 3.2 }],
    ".RR",
  ],
  ["small slowdowns add up", GRADUAL_SLOWDOWN, "...RRR"],
  [
    "a slowdown at the limit does not flicker",
    [UNCHANGED, { ms: 2.9 }, { ms: 2.7 }, UNCHANGED],
    ".RR.",
  ],
  ["a faster time is the baseline", [slow, UNCHANGED, slow], "..R"],
  ["a faster time with a worse cost is not", [slow, { cost: 101 }, slow], ".R."],
  [
    "one fast time is no baseline",
    [UNCHANGED, (_, { attempt }) => (attempt ? {} : { ms: 1 }), UNCHANGED],
    "...",
  ],
  [
    "slow measurements are not a regression if a later one is fast",
    [UNCHANGED, (_, { attempt }) => (attempt < 2 ? slow : attempt < 4 ? { ms: 3 } : {})],
    "..",
  ],
  [
    "one slow measurement sets no baseline",
    [(_, { attempt }) => (attempt ? {} : slow), { ms: 4 }],
    ".R",
  ],
  [
    "one slow row among many fails",
    [withManyInstances(UNCHANGED), withManyInstances(changeFirstInstance(slow))],
    ".R",
  ],
  [
    "noise in single rows is not a regression, and lowers no baseline",
    Array.from({ length: 12 }, (_, night) => createNoisyTimes(night)),
    "............",
  ],
  [
    "a randomised solver that is slower fails",
    [createRandomRun(100), createRandomRun(100, slow)],
    ".R",
  ],
  [
    "a randomised solver's faster time is the baseline",
    [createRandomRun(100, slow), createRandomRun(100), createRandomRun(100, slow)],
    "..R",
  ],
  ["microseconds are noise", [{ ms: 0.005 }, { ms: 0.02 }], ".."],
  ["a slower machine is not a regression", [UNCHANGED, { ms: 6, machine: 3 }, UNCHANGED], "..."],
  ["an unsteady machine is not a regression", [UNCHANGED, { ms: 3.6, usualYardstick: 6e-4 }], ".."],
  ["a slower solver on a slower machine fails", [UNCHANGED, { ms: 12, machine: 3 }], ".R"],
  ["a faster machine hides no slowdown", [UNCHANGED, { ms: 2, machine: 0.5 }], ".R"],
  [
    "a faster machine hides no later slowdown",
    [UNCHANGED, { ms: 1, machine: 0.5 }, { ms: 1.5, machine: 0.5 }],
    "..R",
  ],
  ["a sleep may be as long on a faster machine", [UNCHANGED, { machine: 0.3, crowding: 1 }], ".."],
  ["a longer sleep fails", [{ crowding: 1 }, { ms: 8, crowding: 1 }], ".R"],
  [
    "a cache of answers hides no slowdown",
    [
      { ms: 0.01, first: 0.002 },
      { ms: 0.01, first: 0.008 },
    ],
    ".R",
  ],
  [
    "a cold first run is not a regression",
    [changeFirstInstance({ ms: 0.1, first: 0.002 }), changeFirstInstance({ ms: 0.1, first: 0.05 })],
    "..",
  ],
  ["a run that begins to meet the time limit is slow", [UNCHANGED, createStoppedRun(100)], ".R"],
  [
    "uncalibrated sweeps give a loose baseline",
    [withoutCalibration({ ms: 2.5 }), withoutCalibration(slow), slow, UNCHANGED, { ms: 3 }],
    "..R.R",
  ],
  [
    "an uncalibrated sweep on another processor gives none",
    [withoutCalibration(UNCHANGED, "b"), slow, { ms: 16 }],
    "..R",
  ],
])("%s", async (_, nights, statuses) => {
  expect(await new SimulatedHistory().runNights(...nights)).toBe(statuses);
});

test("only new rows and suspects are measured again", async () => {
  const history = new SimulatedHistory();
  await history.runNight();
  await history.runNight(UNCHANGED, { count: 3 });
  expect(history.timedRunCounts).toEqual([1, 1, 2]);
  await history.runNight(slow);
  expect(history.timedRunCounts).toEqual([3, 3]);
  await history.runNight({ ms: 3 });
  expect(history.timedRunCounts).toEqual([5, 5]);
});

test("a slowdown is printed as the true ratio of the times, however short they are", async () => {
  const history = new SimulatedHistory();
  await history.runNights({ ms: 0.01 }, { ms: 0.62 });
  expect(history.text).toContain("0.01 ms → 0.62 ms (62 times as long)");
});
