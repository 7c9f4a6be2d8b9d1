import type { Row } from "@steiner12/sweep";

/** This failure is the family's, although it is recorded in the rows of every solver. */
export const REFUTED_OPTIMUM = "refuted optimum";

/** Returns why `row` fails its sweep: its status, "broken claim" or REFUTED_OPTIMUM. */
export function getFailure({ status, claim, refutation }: Row): string | undefined {
  if (status !== "ok") return status;
  if (claim === "broken") return "broken claim";
  return refutation === undefined ? undefined : REFUTED_OPTIMUM;
}

/** Formats the failure of `row` with its reason. */
export function describeFailure(row: Row): string {
  const failure = getFailure(row);
  const reason = failure === REFUTED_OPTIMUM ? row.refutation : row.reason;
  return [failure, reason].filter(Boolean).join(", ");
}
