import { parseSpec } from "@steiner12/graph";
import type { Row } from "@steiner12/sweep";
import { families } from "../generators/index.ts";

export interface FormulaCheck {
  readonly isSatisfied: boolean;
  readonly text: string;
}

/**
 * Each worst-case family states what one solver pays on m blocks, and what the optimum is. This
 * checks both formulas against the rows, at every size.
 */
export function checkFormulas(rows: readonly Row[]): FormulaCheck[] {
  return families.flatMap(({ name, worstCase }) => {
    if (worstCase === undefined) return [];
    const { solver, cost, optimum } = worstCase;
    const runs = rows.filter((row) => row.family === name && row.solver === solver);
    const mismatch = runs.find((row) => {
      const blocks = Number(parseSpec(row.instance).options["blocks"]);
      return row.cost !== cost * blocks - 2 || row.optimum !== optimum * blocks - 1;
    });
    const isSatisfied = runs.length > 0 && mismatch === undefined;
    const statusText = isSatisfied
      ? `at all ${runs.length} sizes`
      : `FAILS at ${mismatch?.parameters ?? "every size"}`;
    return {
      isSatisfied,
      text: `${name}: ${solver} pays ${cost}m - 2 against ${optimum}m - 1, ${statusText}`,
    };
  });
}
