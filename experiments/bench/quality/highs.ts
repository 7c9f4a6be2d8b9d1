import { createRequire } from "node:module";
import { formatLp } from "@steiner12/formats";
import { type Instance, createTreeFromSteinerNodes } from "@steiner12/graph";
import type { Highs, Model } from "highs";
import type { RunResult } from "./comparison.ts";

// Its types describe a CommonJS module with a default export, which it is not.
const loadHighs = createRequire(import.meta.url)("highs") as () => Promise<Highs>;

/** The floating-point error that a bound of HiGHS may have. */
const TOLERANCE = 1e-4;

/** Solves the flow model with HiGHS. Its seconds exclude loading HiGHS and the model. */
export async function solveWithHighs(instance: Instance, timeLimit: number): Promise<RunResult> {
  if (instance.terminals.length === 0) return { cost: 0, lowerBound: 0, seconds: 0 };
  const highs = await loadHighs();
  const { modelStatus, solutionStatus } = highs.constants;
  return highs.withModel({ format: "lp", data: [...formatLp(instance)].join("") }, (model) => {
    model.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: 0 });
    const startTime = performance.now();
    const status = model.run().modelStatus;
    const seconds = (performance.now() - startTime) / 1000;
    if (status !== modelStatus.optimal && status !== modelStatus.timeLimit) {
      return { failure: `ended with status ${status}` };
    }
    const hasTree = model.info.get("primal_solution_status") === solutionStatus.feasible;
    const bound = Math.ceil(Number(model.info.get("mip_dual_bound")) - TOLERANCE);
    return {
      cost: hasTree ? computeSolutionCost(instance, model) : undefined,
      lowerBound: Number.isFinite(bound) ? Math.max(bound, 0) : undefined,
      seconds,
    };
  });
}

/** Returns the cost of the cheapest tree on the nodes that HiGHS uses, computed as for any other solver. */
function computeSolutionCost(instance: Instance, model: Model): number {
  const { colValue } = model.getSolution();
  const nodes = Array.from({ length: instance.nodeCount }, (_, v) => v);
  const selectedNodes = nodes.filter((v) => colValue[model.getColByName(`y${v + 1}`)] > 0.5);
  return createTreeFromSteinerNodes(instance, selectedNodes).cost;
}
