import { sixPhase } from "@steiner12/six-phase";
import { timeSolver } from "./approximations.ts";
import type { Section } from "./row.ts";
import { timePass } from "./pass.ts";
import { buildShape, COMET_SHAPES } from "./comet-shapes.ts";

const EDGE_COUNT = 1_200_000;
const MAX_PASSES = 40;

export const competingCometsSection: Section = {
  title: "Competing comets in phase 6 (the size is the number of edges)",
  async *measureRows() {
    for (const shape of COMET_SHAPES) {
      const instance = buildShape(shape, EDGE_COUNT);
      yield {
        input: shape.name,
        size: instance.edgeCount,
        measurement: await timeSolver(sixPhase, instance),
        reference: await timePass(instance),
        target: MAX_PASSES,
      };
    }
  },
};
