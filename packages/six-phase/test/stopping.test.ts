// The clock here is a fake one that ticks when the solver polls `shouldStop`.
import { createContext, runSolver } from "@steiner12/graph";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { sixPhase } from "../src/index.ts";
import {
  CROSSED_BLOCK,
  createForkedStars,
  fromBlocks,
  createRandomInstances,
} from "@steiner12/test-support/star-instances";

const COMET = "0 1, 2 3 a";
const everyPhase = fromBlocks(
  [1000, "0 1 2 3 4"],
  [1200, "0 1 2 3"],
  [600, CROSSED_BLOCK],
  [1500, COMET],
);

beforeEach(() => void vi.useFakeTimers({ now: 0, toFake: ["Date"] }));
afterEach(() => void vi.useRealTimers());

/** Runs with a limit in ticks, or with an interrupt at that time. The tree is verified. */
function runWithPollLimit(instance, options, ticks, { tick = 1000, isInterrupt = false } = {}) {
  vi.setSystemTime(0);
  const pollInterrupt = () => {
    vi.setSystemTime(Date.now() + tick);
    return isInterrupt && Date.now() > ticks * tick;
  };
  const solver = {
    ...sixPhase,
    solve(_, { options: resolved }) {
      const timeLimit = isInterrupt ? Infinity : (ticks * tick) / 1000;
      const context = createContext(sixPhase, { options: resolved, timeLimit });
      return sixPhase.solve(instance, {
        ...context,
        shouldStop: () => pollInterrupt() || context.shouldStop(),
      });
    },
  };
  const { tree, stoppedEarly } = runSolver(solver, instance, { options, trusted: true });
  return { cost: tree.cost, stoppedEarly };
}

describe.each(["extend", "swap", "exchange"])("phase5=%s", (phase5) => {
  const finishedCost = runSolver(sixPhase, everyPhase, { options: { phase5 } }).tree.cost;

  test.each([false, true])(
    "stopped anywhere (by an interrupt: %s), names the phase",
    (isInterrupt) => {
      const phases = new Set();
      for (let ticks = 0; !phases.has(undefined); ticks++) {
        const { cost, stoppedEarly } = runWithPollLimit(everyPhase, { phase5 }, ticks, {
          isInterrupt,
        });
        phases.add(stoppedEarly);
        if (stoppedEarly === undefined) expect(cost).toBe(finishedCost);
      }
      const expected = ["phase 1", "phase 2", "phase 3", "phase 4", "phase 5"];
      expect([...phases]).toEqual(expect.arrayContaining(expected));
    },
  );
});

const SLOW_SEARCH = createForkedStars("cut", { k: 5000, stars: 3500, forks: 2000 });

test.each(["deadline", "interrupt"])(
  "a search that is ended by a %s is followed by phase 6",
  (cause) => {
    const extend = runSolver(sixPhase, SLOW_SEARCH, { options: { phase5: "extend" } });
    expect(extend.trace.phases[5].saved).toBeGreaterThan(100);
    // Each poll takes 1 ms, and each progress report of phase 5 takes 20 ms.
    let reportCount = 0;
    const run = runSolver(sixPhase, SLOW_SEARCH, {
      options: { finished: true },
      timeLimit: cause === "deadline" ? 1 : Infinity,
      onProgress: ({ message }) => {
        if (!message.startsWith("phase 5")) return;
        vi.setSystemTime(Date.now() + 20);
        reportCount++;
      },
      isInterrupted: () => {
        vi.setSystemTime(Date.now() + 1);
        return cause === "interrupt" && reportCount > 5;
      },
    });
    expect(run.stoppedEarly).toBe("phase 5");
    expect(Date.now()).toBeLessThan(1000);
    expect(run.trace.phases[5].saved).toBeGreaterThan(20);
    expect(run.tree.cost).toBeLessThanOrEqual(extend.tree.cost);
  },
);

test("a run that is stopped outside a search does no further phase", () => {
  const { trace, stoppedEarly } = runSolver(sixPhase, everyPhase, { isInterrupted: () => true });
  expect(stoppedEarly).toBe("phase 1");
  expect(trace.phases.filter(({ saved }) => saved > 0)).toEqual([]);
});

test("the clock does not change the answer of a run that finishes", () => {
  const kind = { terminals: 170, free: 130, touches: [2, 3, 3], links: 70 };
  const instance = [...createRandomInstances(50, kind)].at(-1);
  const getEdges = (settings) => runSolver(sixPhase, instance, settings).tree.edges;
  const onProgress = ({ message }) => message.startsWith("phase 5") && vi.setSystemTime(5_000);
  expect(getEdges({ timeLimit: 10, onProgress })).toEqual(getEdges({}));
  expect(Date.now()).toBe(5_000);
});

test.each([
  ["exchange", { finished: true }, { k: 300, stars: 240, forks: 140 }],
  ["swap", { phase5: "swap" }, { k: 4000, stars: 3000, forks: 2500 }],
])("stopped anywhere in %s, it returns a tree within 0.5% of extend's", (name, options, shape) => {
  const instance = createForkedStars(name, shape);
  const extend = runSolver(sixPhase, instance, { options: { phase5: "extend" } }).tree.cost;
  let polls = 0;
  runSolver(sixPhase, instance, { options, isInterrupted: () => polls++ < 0 });
  let phase5StopCount = 0;
  for (let fraction = 0; fraction < 1; fraction += 1 / 32) {
    let remainingPolls = fraction * polls;
    const { tree, trace, stoppedEarly } = runSolver(sixPhase, instance, {
      options,
      isInterrupted: () => remainingPolls-- <= 0,
    });
    if (stoppedEarly !== "phase 5") continue;
    // An interrupt outside the searches ends the run at once.
    if (trace.phases[5].collapses === 0) continue;
    expect(tree.cost).toBeLessThanOrEqual(1.005 * extend);
    phase5StopCount++;
  }
  expect(phase5StopCount).toBeGreaterThan(15);
});
