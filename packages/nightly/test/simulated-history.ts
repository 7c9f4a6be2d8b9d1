// A history in memory, on synthetic measurements, so that no test of the policy depends on a clock.
import { vi } from "vitest";
import { Baseline } from "../src/baseline.ts";
import { toMeasurements } from "../src/observations.ts";
import { acceptEntries, evaluateRows } from "../src/policy/evaluate.ts";
import { runUntilStable } from "../src/reruns.ts";
import { createNightResult } from "../src/result.ts";
import { formatNightResult } from "../src/text.ts";

vi.mock("@steiner12/runner/progress", () => ({
  startProgress: () => ({ advance() {}, log() {}, stop() {} }),
}));

export const ACCEPT = "accept";
/** A night on which every run costs 100 and takes 2 ms. */
export const UNCHANGED = {};

/**
 * A night is given by how its runs differ from UNCHANGED. That is an object, or a function of the
 * instance's index and of `{ attempt, seed, limit }`: how often the row was timed before, the index
 * of the seed (0 is the row's own), and the time limit, which is 1 unless it is extended.
 */
export class SimulatedHistory {
  entries = [];
  nights = [];
  text = "";
  /** The last night's number of timed and of untimed runs, for each instance. */
  timedRunCounts = [];
  untimedRunCounts = [];

  /** Returns "R" if the night fails, and otherwise ".". */
  async runNight(changes = UNCHANGED, options = {}) {
    const { count = 2, isUncalibrated = false, cpu = "a", isHistoryLost = false } = options;
    const date = `day ${String(this.nights.length + 1).padStart(3, "0")}`;
    [this.timedRunCounts, this.untimedRunCounts] = [Array(count).fill(0), Array(count).fill(0)];
    const runStep = ({ source: i, task: { seed, timeLimit, wrapperSettings } }) => {
      const run = { attempt: this.timedRunCounts[i], seed, limit: timeLimit };
      (wrapperSettings ? this.timedRunCounts : this.untimedRunCounts)[i]++;
      return createResult(typeof changes === "function" ? changes(i, run) : changes);
    };
    const observations = this.timedRunCounts.map((_, i) => {
      const task = { kind: "run", timeLimit: 1, wrapperSettings: {} };
      const createStep = (seed) => ({ source: i, task: { ...task, seed } });
      const result = runStep(createStep(0));
      const metadata = { instance: `i${i}`, instanceHash: `h${i}`, family: "f", parameters: "" };
      return {
        row: { ...metadata, solver: "s", lowerBound: 90, ...result },
        rowNumber: i + 1,
        repeat: 0,
        createStep: isUncalibrated ? undefined : createStep,
        measurements: isUncalibrated ? [] : toMeasurements(result),
        extraCosts: [],
        testStage: 0,
        extendedLimitCosts: [],
      };
    });
    const baseline = new Baseline(this.entries);
    const executeSteps = async ([step], onResult) => onResult(runStep(step));
    const evaluations = await runUntilStable(
      () => evaluateRows(observations, baseline, { date, cpu, maxSlowdown: 1.4 }),
      async () => ({ concurrency: 1, execute: executeSteps, close: async () => {} }),
    );
    const result = await createNightResult(evaluations, {
      id: { date },
      machine: "m",
      baseline,
      earlierNights: this.nights,
      isHistoryLost,
      createCommands: async (_, { observation }) => ({ command: `rerun ${observation.rowNumber}` }),
    });
    this.entries = JSON.parse(JSON.stringify(result.entries));
    this.nights.push(result.night);
    this.text = formatNightResult(result, { directory: ".", remarks: [], isMarkdown: false });
    return result.night.hasFailed ? "R" : ".";
  }

  /** Runs `nights` in order, and concatenates their statuses. */
  async runNights(...nights) {
    let statuses = "";
    for (const night of nights) {
      if (night === ACCEPT) this.entries = acceptEntries(this.entries);
      else statuses += await this.runNight(...[night].flat());
    }
    return statuses;
  }
}

function createResult({ ms = 2, machine = 1, cost = 100, row, ...timing }) {
  const [seconds, calibrationSeconds] = [ms / 1000, 3e-4 * machine];
  const calibration = { yardstick: calibrationSeconds, usualYardstick: calibrationSeconds };
  const defaults = { seconds, wall: seconds, spread: 0, ...calibration };
  return { status: "ok", cost, seconds, timing: { ...defaults, ...timing }, ...row };
}

export const createFailedRun = (status) => ({
  row: { status, reason: "why", cost: undefined, seconds: undefined },
});
export const createStoppedRun = (cost, changes) => ({
  cost,
  ms: 1000,
  row: { stoppedEarly: "search" },
  ...changes,
});
export const createRandomRun = (cost, changes) => ({ cost, row: { randomised: true }, ...changes });
export const changeFirstInstance = (changes) => (i) => (i === 0 ? changes : {});
export const withoutCalibration = (changes, cpu) => [changes, { isUncalibrated: true, cpu }];
