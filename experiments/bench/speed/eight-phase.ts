import { eightPhase } from "@steiner12/eight-phase";
import { createInstance, type Instance, IntList } from "@steiner12/graph";
import { sixPhase } from "@steiner12/six-phase";
import { families } from "../../src/generators/index.ts";
import { timeSolver } from "./approximations.ts";
import { generateAtSize } from "./inputs.ts";
import { createScalingRow, type Section } from "./row.ts";

const FAMILY_SIZE = 1_000_000;
/** The size of an input with hubs is about its number of edges. */
const HUB_INPUT_SIZE = 400_000;

/** Adds nodes to an instance, numbered in the order in which they are added. */
class InstanceBuilder {
  private nodeCount = 0;
  private readonly endpoints = new IntList();
  private readonly terminals: number[] = [];

  get edgeCount(): number {
    return this.endpoints.length / 2;
  }

  addTerminal(): number {
    this.terminals.push(this.nodeCount);
    return this.nodeCount++;
  }

  addNode(neighbours: readonly number[]): number {
    for (const neighbour of neighbours) {
      this.endpoints.push(this.nodeCount);
      this.endpoints.push(neighbour);
    }
    return this.nodeCount++;
  }

  toInstance(): Instance {
    const { nodeCount, terminals } = this;
    return createInstance({ nodeCount, edges: this.endpoints.getView(), terminals });
  }
}

/** The hubs and cliques have no move for phase 3b or 7, so the searches must exhaust them. */
const HUB_INPUTS: Readonly<Record<string, (size: number) => Instance>> = {
  "a hub whose tails share two groups"(size) {
    const builder = new InstanceBuilder();
    const sharedTerminals = [builder.addTerminal(), builder.addTerminal()];
    const hub = builder.addNode([]);
    for (let i = 0; builder.edgeCount < size; i++) {
      const fork = builder.addNode([sharedTerminals[i % 2], builder.addTerminal()]);
      builder.addNode([hub, builder.addTerminal(), builder.addNode([fork, builder.addTerminal()])]);
    }
    return builder.toInstance();
  },
  "a hub whose 3-stars share four groups"(size) {
    const builder = new InstanceBuilder();
    const sharedTerminals = Array.from({ length: 4 }, () => builder.addTerminal());
    const hub = builder.addNode([]);
    for (let i = 0; builder.edgeCount < size; i++) {
      builder.addNode([hub, sharedTerminals[i % 4], builder.addTerminal(), builder.addTerminal()]);
    }
    return builder.toInstance();
  },
  "a clique whose tails share a group"(size) {
    const builder = new InstanceBuilder();
    const sharedTerminal = builder.addTerminal();
    for (const clique: number[] = []; builder.edgeCount < size;) {
      const node = builder.addNode([builder.addTerminal(), ...clique]);
      builder.addNode([node, sharedTerminal, builder.addTerminal()]);
      clique.push(node);
    }
    return builder.toInstance();
  },
  "a clique of 3-stars that share a group"(size) {
    const builder = new InstanceBuilder();
    const sharedTerminal = builder.addTerminal();
    for (const clique: number[] = []; builder.edgeCount < size;) {
      clique.push(
        builder.addNode([sharedTerminal, builder.addTerminal(), builder.addTerminal(), ...clique]),
      );
    }
    return builder.toInstance();
  },
  "preferential:degree=8,terminals=0.05": (size) =>
    generateAtSize({ name: "preferential", options: { degree: 8, terminals: 0.05 } }, size / 4),
};

export const eightPhaseSection: Section = {
  title: "Eight-Phase",
  async *measureRows() {
    for (const { name } of families) {
      const instance = generateAtSize({ name, options: {} }, FAMILY_SIZE);
      const measurement = await timeSolver(eightPhase, instance);
      const reference = await timeSolver(sixPhase, instance);
      yield { input: name, size: FAMILY_SIZE, measurement, reference, target: 3 };
    }
    for (const [input, build] of Object.entries(HUB_INPUTS)) {
      const smallMeasurement = await timeSolver(eightPhase, build(HUB_INPUT_SIZE / 10));
      const largeMeasurement = await timeSolver(eightPhase, build(HUB_INPUT_SIZE));
      yield createScalingRow(input, HUB_INPUT_SIZE, smallMeasurement, largeMeasurement);
    }
  },
};
