import { buildRows, type Outcome, type Row } from "@steiner12/sweep";

type Result = number | "timeout" | "error" | "invalid";

/** Made-up rows for an instance such as "gnm:degree=4 seed 1". Only six-phase claims a ratio. */
export function createRows(
  instance: string,
  [lowerBound, upperBound]: readonly [number, number],
  results: Readonly<Record<string, Result>>,
): Row[] {
  const [family, parameters] = instance.split(/[: ]/);
  const toOutcome = (result: Result): Outcome =>
    typeof result === "number"
      ? { status: "ok", cost: result, lowerBound, seconds: result / 1000, saved: { "phase 1": 2 } }
      : { status: result, reason: `the reason for <${result}>` };
  return buildRows(
    { instance, family, parameters, nodes: upperBound + 1, edges: upperBound, terminals: 5 },
    { lowerBound, upperBound, source: "exact" },
    Object.entries(results).map(([solver, result]) => ({
      solver,
      claimedRatio: solver === "six-phase" ? 5 / 4 : undefined,
      outcome: toOutcome(result),
    })),
  );
}

/** What a report needs to know of the families in those rows. */
export const FAMILY_METADATA = [
  { name: "gnm", options: { nodes: { default: 100 }, degree: { default: 4 } } },
  { name: "twins", worstCase: { solver: "six-phase", cost: 5, optimum: 4 } },
  { name: "crossed", worstCase: { solver: "six-phase:phase5=swap", cost: 14, optimum: 11 } },
];
