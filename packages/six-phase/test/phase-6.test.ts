import { createRandom, randomBelow, runSolver } from "@steiner12/graph";
import { expect, test } from "vitest";
import { sixPhase } from "../src/index.ts";
import { countByParity, replayRun } from "./conditions.ts";
import { fromBlocks } from "@steiner12/test-support/star-instances";

const createRange = (length) => Array.from({ length }, (_, i) => i);

// The hub a is matched first. Its 34 forks share terminal 6, which becomes its barrier. Collapsing
// the comet of b and c then makes d one more fork of the hub.
test.each([
  ["off its barrier makes a comet", 5, 2],
  ["on its barrier does not", 6, 1],
])("a hub's new fork %s", (_, terminal, expectedSaving) => {
  const forks = createRange(34).map((i) => `6 ${7 + i} a`);
  const instance = fromBlocks([1, ["0", "1 2", "3 4 b", `${terminal} b a`, ...forks].join()]);
  expect(runSolver(sixPhase, instance).trace.phases[5]).toMatchObject({
    name: "phase 6",
    saved: expectedSaving,
  });
});

test("hubs that wait behind a barrier, among small comets, go by the least cost index", () => {
  const random = createRandom("barriers");
  const drawBelow = (bound) => randomBelow(random, bound);
  const toLetter = (row) => String.fromCharCode(97 + row);
  let collapsedHubCount = 0;
  for (let round = 0; round < 150; round++) {
    const drawTerminal = () => drawBelow(30);
    const [hubs, comets] = [1 + drawBelow(2), 2 + drawBelow(4)];
    const rows = createRange(hubs).map(() =>
      createRange(1 + drawBelow(2))
        .map(drawTerminal)
        .join(" "),
    );
    for (let i = 0; i < comets; i++) {
      rows.push(
        `${drawTerminal()} ${drawTerminal()}`,
        `${drawTerminal()} ${drawTerminal()} ${toLetter(rows.length)}`,
      );
    }
    for (let hub = 0; hub < hubs; hub++) {
      const sharedTerminal = drawTerminal();
      for (let i = 0; i < 33; i++)
        rows.push(`${sharedTerminal} ${30 + drawBelow(4)} ${toLetter(hub)}`);
      for (let i = drawBelow(4); i > 0; i--) {
        rows.push(`${drawTerminal()} ${toLetter(hubs + drawBelow(2 * comets))} ${toLetter(hub)}`);
      }
    }
    const instance = fromBlocks([1, rows.join()]);
    expect(replayRun(instance, {}, countByParity).broken).toEqual([]);
    if (runSolver(sixPhase, instance).tree.edges.includes(instance.terminals.length))
      collapsedHubCount++;
  }
  expect(collapsedHubCount).toBeGreaterThan(30);
});

const manyForks = createRange(17).map((i) => `5 ${6 + i} a`);

test.each([
  ["the first fork is in no maximum matching", ["4", "1 2 a", "0 1 a", "2 3 a"], 1],
  [
    "a fork's groups merge, and then it gains another",
    ["0 1, 2 3 a, 4 5 a, 6 7, 8 9 d, 10 11 d, 12, 13 14 g, 0 2 e g"],
    3,
  ],
  ["a fork ends in the centre's second group", ["0 3", "1 3 a"], 0],
  [
    "two of many forks have one pair, either way round",
    ["4", "0 2 3", "0 1 a", "1 2 a", ...manyForks],
    1,
  ],
])("the best comet is found where %s", (_, rows, collapses) => {
  expect(replayRun(fromBlocks([1, rows.join()]), {}, countByParity)).toMatchObject({
    broken: [],
    late: collapses,
  });
});
