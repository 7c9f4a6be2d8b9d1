import type { Row } from "@steiner12/sweep";
import { DefaultMap } from "../collections.ts";

/** The mean of what one phase saved, for every 100 terminals. */
export interface Saving {
  readonly family: string;
  readonly label: string;
  readonly phase: string;
  readonly saved: number;
}

/**
 * Sums up the column `saved`. One flat record for each family and solver keeps a large grid small.
 */
export class Savings {
  private readonly sums = new DefaultMap<{ family: string; label: string }, SavingSums>(() => ({
    runCount: 0,
    byPhase: {},
  }));

  add({ family, solver: label, status, saved, terminals }: Row): void {
    if (status !== "ok" || saved === undefined || !terminals) return;
    const sums = this.sums.getOrCreate({ family, label });
    sums.runCount++;
    for (const [phase, amount] of Object.entries(saved)) {
      const previousSum = Object.hasOwn(sums.byPhase, phase) ? sums.byPhase[phase] : 0;
      sums.byPhase[phase] = previousSum + (100 * amount) / terminals;
    }
  }

  /** The means of the solvers with these labels. A phase that a run skipped saved nothing in it. */
  listMeans(labels: readonly string[]): Saving[] {
    return this.sums
      .listEntries()
      .filter(({ label }) => labels.includes(label))
      .flatMap(({ family, label, value: { runCount, byPhase } }) =>
        Object.entries(byPhase).map(([phase, sum]) => ({
          family,
          label,
          phase,
          saved: sum / runCount,
        })),
      );
  }
}

interface SavingSums {
  runCount: number;
  readonly byPhase: Record<string, number>;
}
