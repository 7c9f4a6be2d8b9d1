// These tests run phase 3b or 7 straight after the stars, which leaves it far more to collapse than a
// whole run does, on hubs whose lists of branches are long enough to be reduced.
import { createContext, createInstance, createRandom, randomBelow } from "@steiner12/graph";
import { Stars } from "@steiner12/greedy";
import { collapseTerminalEdges, createRun } from "@steiner12/six-phase";
import { NaiveGroups } from "@steiner12/test-support/naive-groups";
import { expect, test } from "vitest";
import { eightPhase } from "../src/index.ts";
import { collapseClusters } from "../src/phase-3b-clusters.ts";
import { collapseLongComets } from "../src/phase-7-long-comets.ts";
import { hasCluster, hasLongComet } from "./exhaustive.ts";

/** Builds an instance node by node. Nodes are numbered in the order in which they are added. */
class Builder {
  nodeCount = 0;
  edges = [];
  terminals = [];

  addTerminal() {
    this.terminals.push(this.nodeCount);
    return this.nodeCount++;
  }

  addTerminals(count) {
    return Array.from({ length: count }, () => this.addTerminal());
  }

  addNode(...neighbours) {
    for (const neighbour of neighbours) this.edges.push([this.nodeCount, neighbour]);
    return this.nodeCount++;
  }
}

function runPhase(builder, phase, minStarSize) {
  const instance = createInstance(builder);
  const run = createRun(instance, createContext(eightPhase));
  collapseTerminalEdges(run);
  const stars = new Stars(run.groups);
  stars.collapseAll(minStarSize, run.timeLimit);
  const collapses = [];
  phase(run, stars, (collapse) => collapses.push(collapse));
  const getState = () => {
    const state = new NaiveGroups(instance);
    state.group = state.group.map((_, v) => (run.groups.isFree(v) ? -1 : run.groups.findGroup(v)));
    return state;
  };
  return { collapses, getState, workDone: run.timeLimit.workDone };
}

/** Hubs whose adjacent stars of `size` groups share a few terminals, among small random pieces. */
function createRandomHubs(random, size) {
  const builder = new Builder();
  const pickItem = (items) => items[randomBelow(random, items.length)];
  const sampleItems = (items, count) => Array.from({ length: count }, () => pickItem(items));
  const terminals = builder.addTerminals(40 + randomBelow(random, 200));
  const nearHubs = [];
  for (let hubCount = 1 + randomBelow(random, 3); hubCount > 0; hubCount--) {
    const sharedTerminals = sampleItems(terminals, size === 2 ? 1 : 4);
    const hub = builder.addNode(...sampleItems(terminals, random() < 0.8 ? 3 - size : 0));
    nearHubs.push(hub);
    for (let i = 17 + randomBelow(random, 20); i > 0; i--) {
      builder.addNode(hub, pickItem(sharedTerminals), ...sampleItems(terminals, size - 1));
    }
  }
  for (let i = 2 + randomBelow(random, 8); i > 0; i--) {
    const groups = sampleItems(terminals, randomBelow(random, size + 1));
    nearHubs.push(builder.addNode(...sampleItems(nearHubs, 1 + randomBelow(random, 2)), ...groups));
  }
  for (let i = randomBelow(random, 20); i > 0; i--) {
    const first = builder.addNode(...sampleItems(terminals, size));
    builder.addNode(
      first,
      ...sampleItems(terminals, size),
      ...sampleItems(nearHubs, random() < 0.2 ? 1 : 0),
    );
  }
  return builder;
}

test.each([
  ["3b", collapseClusters, hasCluster, 3],
  ["7", collapseLongComets, hasLongComet, 2],
])("phase %s meets its stop condition at random hubs", (name, phase, hasMove, size) => {
  const random = createRandom("hubs", name);
  let hubCollapseCount = 0;
  for (let round = 0; round < 100; round++) {
    const { collapses, getState } = runPhase(createRandomHubs(random, size), phase, size + 1);
    expect(hasMove(getState())).toBe(false);
    hubCollapseCount += collapses.filter(({ branches }) => branches.length > 1).length;
  }
  expect(hubCollapseCount).toBeGreaterThan(5);
});

test("a hub's list is rebuilt when collapses elsewhere have invalidated its representatives", () => {
  const builder = new Builder();
  const [sharedTerminal, ...petals] = builder.addTerminals(21);
  // Each of these comets merges three petals with the shared group. Only two petals survive.
  for (let i = 0; i < 18; i += 3) {
    builder.addNode(builder.addNode(sharedTerminal, petals[i]), petals[i + 1], petals[i + 2]);
  }
  const hub = builder.addNode(builder.addTerminal());
  for (const petal of petals) builder.addNode(hub, sharedTerminal, petal);
  const forks = [0, 1].map(() => builder.addNode(...builder.addTerminals(2)));
  const centre = builder.addNode(hub, ...forks);
  const { collapses } = runPhase(builder, collapseLongComets, 3);
  expect(collapses.map((collapse) => collapse.centre).indexOf(centre)).toBe(6);
});

test.each([
  ["3b", collapseClusters, 3],
  ["7", collapseLongComets, 2],
])("phase %s does linear work on a chain of collapses beside a hub", (_, phase, size) => {
  const countWork = (length) => {
    const builder = new Builder();
    const sharedTerminal = builder.addTerminal();
    const hub = builder.addNode(...builder.addTerminals(3 - size));
    let previous = builder.addTerminal();
    // Each pair of stars is complete only when the previous pair has been absorbed.
    for (let i = 0; i < length; i++) {
      const first = builder.addNode(previous, ...builder.addTerminals(size - 1));
      previous = builder.addNode(first, ...builder.addTerminals(size));
      builder.addNode(hub, previous, sharedTerminal, ...builder.addTerminals(size - 2));
    }
    const { collapses, workDone } = runPhase(builder, phase, size + 1);
    expect(collapses).toHaveLength(length);
    return workDone;
  };
  expect(countWork(2000)).toBeLessThan(11 * countWork(200));
});
