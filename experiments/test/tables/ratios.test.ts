import { Runs } from "@steiner12/report";
import { buildRows, writeRuns } from "@steiner12/sweep";
import { Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { iterateRatioRows } from "../../src/tables/ratios.ts";

const instanceMetadata = { instance: "a", family: "gnm", parameters: "nodes=9", seed: 1, nodes: 9 };
const provenBounds = { lowerBound: 12, upperBound: 12, source: "exact" };
const openBounds = { lowerBound: 10, upperBound: 12, source: "exact" };
const createAttempt = (cost, overrides = {}) => ({
  solver: "s",
  claimedRatio: 4 / 3,
  outcome: { status: "ok", cost, lowerBound: 0, seconds: 0.5, ...overrides },
});

test("sums up proven ratios, bounded ratios and failures apart", async () => {
  const rows = [
    ...buildRows(instanceMetadata, provenBounds, [createAttempt(12)]),
    ...buildRows({ ...instanceMetadata, instance: "b" }, provenBounds, [createAttempt(18)]),
    ...buildRows({ ...instanceMetadata, instance: "c" }, openBounds, [createAttempt(16)]),
    ...buildRows({ ...instanceMetadata, instance: "d" }, openBounds, [
      { solver: "s", outcome: { status: "timeout", reason: "slow" } },
    ]),
  ];
  const directory = new Workspace().getPath("out");
  await writeRuns(directory, rows);
  const table = [...iterateRatioRows(await Runs.read(directory))];
  expect(table).toMatchObject([
    { runs: 4, proven: 2, meanRatio: 1.25, worstRatio: 1.5, worstInstance: "b", brokenClaims: 1 },
  ]);
  expect(table).toMatchObject([{ unproven: 1, worstRatioUpper: 1.6, timeouts: 1 }]);
});
