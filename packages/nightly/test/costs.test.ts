import { createRandom } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import {
  ACCEPT,
  createStoppedRun,
  createRandomRun,
  createFailedRun,
  changeFirstInstance,
  SimulatedHistory,
  withoutCalibration,
  UNCHANGED,
} from "./simulated-history.ts";

const HIGHER_COST = { cost: 101 };
const withCosts =
  (...list) =>
  (i) => ({ cost: list[i] });
const withInstanceCount = (count, ...nights) => nights.map((night) => [night, { count }]);

/** Costs from `minCost` to `minCost + 4`, which the stream, the instance and the seed decide. */
function createNoisyRuns(stream, minCost = 98, createRun = createRandomRun) {
  return (i, { seed }) =>
    createRun(minCost + Math.floor(5 * createRandom("luck", stream, i, seed)()));
}

async function expectStatuses(_, nights, statuses) {
  expect(await new SimulatedHistory().runNights(...nights)).toBe(statuses);
}

describe("for a solver that draws no random numbers", () => {
  test.each([
    [
      "a worse cost fails until it is fixed",
      [UNCHANGED, HIGHER_COST, HIGHER_COST, UNCHANGED],
      ".RR.",
    ],
    [
      "an accepted cost is the baseline",
      [UNCHANGED, HIGHER_COST, ACCEPT, HIGHER_COST, { cost: 102 }],
      ".R.R",
    ],
    ["a better night is the baseline", [UNCHANGED, withCosts(99, 100), UNCHANGED], "..R"],
    [
      "a night that is better and worse moves nothing",
      [UNCHANGED, withCosts(90, 101), UNCHANGED],
      ".R.",
    ],
    [
      "accepting it moves every row",
      [UNCHANGED, withCosts(90, 101), ACCEPT, withCosts(91, 101)],
      ".RR",
    ],
    [
      "a better cost on a slow night moves nothing",
      [UNCHANGED, { cost: 99, ms: 8 }, UNCHANGED],
      ".R.",
    ],
    [
      "uncalibrated sweeps start the baseline",
      [withoutCalibration(UNCHANGED), withoutCalibration(HIGHER_COST), HIGHER_COST],
      ".RR",
    ],
    [
      "one more expensive row fails after it stops drawing",
      [createRandomRun(100), UNCHANGED, changeFirstInstance(HIGHER_COST)],
      "..R",
    ],
    [
      "a more expensive row fails though other rows draw",
      [
        changeFirstInstance(createRandomRun(100)),
        (i) => (i === 0 ? createRandomRun(100) : HIGHER_COST),
      ],
      ".R",
    ],
  ])("%s", expectStatuses);

  test("no extra seed is run", async () => {
    const history = new SimulatedHistory();
    await history.runNights(UNCHANGED, HIGHER_COST);
    expect(history.untimedRunCounts).toEqual([0, 0]);
  });
});

describe("for a solver that draws random numbers", () => {
  test.each([
    [
      "another random stream is not a regression, nor is undoing it",
      withInstanceCount(24, createNoisyRuns(1), createNoisyRuns(2), createNoisyRuns(1)),
      "...",
    ],
    [
      "a loss fails until it is undone",
      withInstanceCount(24, createNoisyRuns(1), createNoisyRuns(2, 99), createNoisyRuns(1)),
      ".R.",
    ],
    [
      "a loss on a single instance is caught",
      withInstanceCount(1, createNoisyRuns(1), createNoisyRuns(2, 99)),
      ".R",
    ],
    [
      "a gain is the baseline",
      [createNoisyRuns(1), createNoisyRuns(2, 96), createNoisyRuns(1)],
      "..R",
    ],
    [
      "an accepted loss is the baseline",
      [createNoisyRuns(1), createNoisyRuns(2, 99), ACCEPT, createNoisyRuns(3, 99)],
      ".R.",
    ],
    [
      "a new unused draw is not a regression",
      [UNCHANGED, createRandomRun(100), createRandomRun(101)],
      "..R",
    ],
    [
      "a loss is caught as it starts to draw",
      withInstanceCount(1, UNCHANGED, createNoisyRuns(1, 100), UNCHANGED),
      ".R.",
    ],
    [
      "an uncalibrated sweep's one seed shows only a gross loss",
      [
        withoutCalibration(createNoisyRuns(1)),
        createNoisyRuns(2, 110),
        createNoisyRuns(3),
        createNoisyRuns(4, 99),
      ],
      ".R.R",
    ],
    [
      "a loss in one small family is not lost among the others",
      withInstanceCount(
        40,
        splitIntoFamilies(createNoisyRuns(1), createNoisyRuns(1)),
        splitIntoFamilies(createNoisyRuns(2, 100), createNoisyRuns(2)),
      ),
      ".R",
    ],
    [
      "a failure with an extra seed fails",
      [
        (_, { seed }) => (seed === 7 ? createFailedRun("error") : createRandomRun(100)),
        createRandomRun(100),
      ],
      "R.",
    ],
  ])("%s", expectStatuses);

  function splitIntoFamilies(small, large) {
    return (i, run) => {
      const { cost, row } = (i === 0 ? small : large)(i, run);
      return { cost, row: { ...row, family: i === 0 ? "small" : "large" } };
    };
  }

  test("randomness never moves the baseline", async () => {
    const history = new SimulatedHistory();
    const getBaselineCosts = () => history.entries.map((entry) => entry.baseline.cost);
    await history.runNight(createNoisyRuns(0));
    const start = getBaselineCosts();
    const others = Array.from({ length: 10 }, (_, night) => createNoisyRuns(night + 1));
    expect(await history.runNights(...others)).toBe(".".repeat(10));
    expect(getBaselineCosts()).toEqual(start);
    expect(history.text).toContain("Changes in cost that randomness can explain: 1");
  });

  test.each([
    ["500 runs if they are quick", 2, 249],
    ["as many as fit in five seconds", 50, 49],
    ["24 runs however slow they are", 60_000, 11],
  ])("a family gets %s", async (_, ms, extraRunCount) => {
    const history = new SimulatedHistory();
    await history.runNight(createRandomRun(100, { ms }));
    expect(history.untimedRunCounts).toEqual([extraRunCount, extraRunCount]);
  });

  test("a first run that is slow only because its process is new costs no seeds", async () => {
    const history = new SimulatedHistory();
    const cold = { first: 0.05, row: { randomised: true, seconds: 0.05 } };
    await history.runNight((i) => createRandomRun(100, i === 0 ? cold : {}));
    expect(history.untimedRunCounts).toEqual([249, 249]);
  });

  test("a loss is printed with its evidence", async () => {
    const history = new SimulatedHistory();
    await history.runNights(createRandomRun(100), createRandomRun(102));
    expect(history.text).toContain("+2.00% in cost on f; 500 of 500 runs cost more and 0 less");
    expect(history.text).toContain("mean cost 100 → 102, against day 001");
  });

  test("a regression counts only the instances that cost more, and is not attributed to randomness", async () => {
    const history = new SimulatedHistory();
    await history.runNights(createRandomRun(100), (i) => createRandomRun(i === 0 ? 110 : 100));
    expect(history.text).toContain("has a worse cost on 1 instance (f)");
    expect(history.text).not.toContain("randomness");
  });

  test("costs that differ between repeats count as variable, on every row of the solver", async () => {
    const random = createRandom("Math.random");
    const createUnseededRuns = (minCost) => (i) => ({
      cost: minCost + Math.floor(5 * random()),
      spread: i,
    });
    expect(
      await new SimulatedHistory().runNights(
        ...Array(8).fill(createUnseededRuns(98)),
        createUnseededRuns(100),
      ),
    ).toBe("........R");
  });
});

describe("for a solver that the time limit ends", () => {
  const createNoisySearch = (stream, minCost) => createNoisyRuns(stream, minCost, createStoppedRun);
  test.each([
    [
      "another random stream is not a regression",
      [createNoisySearch(1), createNoisySearch(2), createNoisySearch(3)],
      "...",
    ],
    [
      "a loss fails",
      [createNoisySearch(1), createNoisySearch(2, 104), createNoisySearch(3)],
      ".R.",
    ],
    [
      "one expensive run is not a regression",
      [createStoppedRun(100), (_, { seed }) => createStoppedRun(seed ? 100 : 150)],
      "..",
    ],
    [
      "one cheap run is no baseline",
      [
        createStoppedRun(100),
        (_, { seed }) => createStoppedRun(seed ? 100 : 50),
        createStoppedRun(100),
      ],
      "...",
    ],
    [
      "a better search is the baseline",
      [createStoppedRun(100), createStoppedRun(80), createStoppedRun(100)],
      "..R",
    ],
    [
      "a gain from the longer limit is no baseline",
      [
        createStoppedRun(100),
        (_, { limit }) => createStoppedRun(limit > 1 ? 90 : 101),
        createStoppedRun(100),
      ],
      "...",
    ],
  ])("%s", expectStatuses);

  test.each([{ machine: 2 }, { wall: 2 }, { crowding: 2 }])(
    "the time that %o took is given back",
    async (timing) => {
      const runAtHalfSpeed = (_, { limit }) => createStoppedRun(100 + 40 / limit, timing);
      expect(
        await new SimulatedHistory().runNights(
          createStoppedRun(120),
          runAtHalfSpeed,
          createStoppedRun(140),
        ),
      ).toBe("..R");
    },
  );
});

describe("for a slow solver, whose baseline has one run on each of 24 instances", () => {
  /** The first `lossCount` instances cost twice as much. */
  const createSlowNight = (stream, lossCount = 0) => [
    (i, run) => {
      const { cost } = createNoisyRuns(stream)(i, run);
      return createRandomRun(i < lossCount ? 2 * cost : cost, { ms: 60_000 });
    },
    { count: 24 },
  ];

  test.each([9, 8, 4])("a loss on %i of them fails until it is reverted", async (lossCount) => {
    const [firstNight, secondNight] = [createSlowNight(1), createSlowNight(1, lossCount)];
    expect(
      await new SimulatedHistory().runNights(firstNight, secondNight, secondNight, firstNight),
    ).toBe(".RR.");
  });

  test("a loss on a third of them fails with any other random stream", async () => {
    for (let stream = 0; stream < 20; stream++) {
      const nights = [createSlowNight(stream), createSlowNight(stream + 100, 8)];
      expect(await new SimulatedHistory().runNights(...nights)).toBe(".R");
    }
  });

  test("a loss that is undecided when the seeds end fails, and says so", async () => {
    const history = new SimulatedHistory();
    const baseline = [createRandomRun(100), { count: 1, isUncalibrated: true }];
    await history.runNights(baseline, [createRandomRun(200, { ms: 50 }), { count: 1 }]);
    expect(history.untimedRunCounts).toEqual([32 * 100 - 1]);
    expect(history.text).toMatch(/failed.*probably has a worse cost.*budget of extra seeds ended/s);
  });

  test("unchanged costs take no extra run", async () => {
    const history = new SimulatedHistory();
    expect(await history.runNights(createSlowNight(1), createSlowNight(1))).toBe("..");
    expect(history.untimedRunCounts).toEqual(Array(24).fill(0));
  });

  test("other random streams raise no alarm, and their extra seeds stay out of the baseline", async () => {
    let extendedCount = 0;
    for (let stream = 0; stream < 100; stream++) {
      const history = new SimulatedHistory();
      expect(await history.runNights(createSlowNight(stream), createSlowNight(stream + 100))).toBe(
        "..",
      );
      if (history.untimedRunCounts[0] > 0) extendedCount++;
      expect(history.entries[0].baseline.cost.extraCosts).toEqual([]);
    }
    expect(extendedCount).toBeGreaterThan(3);
    expect(extendedCount).toBeLessThan(30);
  });
});
