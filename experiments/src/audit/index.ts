// Certifies the optima that a directory of results states, trusting none of them.
import { assertCertifiable, verifyCertificate } from "@steiner12/certificate";
import { InputError, type Instance, type Run } from "@steiner12/graph";
import { solveAndCertify } from "@steiner12/library/certified-run";
import { startProgress } from "@steiner12/runner/progress";
import { readRuns, type Row } from "@steiner12/sweep";
import type { Results } from "../results/index.ts";
import type { CertifiedRun, UncertifiedOptimum } from "./outcomes.ts";
import { Supplement } from "./supplement.ts";

export interface AuditSettings {
  /** In seconds, for each instance. */
  readonly timeLimit: number;
  /** The directory for a supplement. */
  readonly out?: string;
}

export interface AuditResult {
  /** The number of instances for which the directory states an optimum. */
  readonly optima: number;
  readonly certified: number;
  /** The number of its other instances. */
  readonly withoutOptimum: number;
  readonly uncertified: readonly UncertifiedOptimum[];
}

/** An instance's first row with an optimum, and the optima of all its rows, which should be one. */
interface OptimumClaim {
  readonly row: Row;
  readonly optima: Set<number>;
}

/**
 * Rebuilds each instance with an optimum, solves it again and has the checker accept its bound. An
 * optimum is certified if both the verified tree and the checked bound equal it.
 */
export async function auditResults(
  results: Results,
  { timeLimit, out }: AuditSettings,
): Promise<AuditResult> {
  const { claims, withoutOptimum } = await readClaims(results.directory);
  const rows = claims.map(({ row }) => row);
  const supplement = out === undefined ? undefined : await Supplement.open(out, rows);
  const progress = startProgress("audit", claims.length);
  const uncertifiedOptima: UncertifiedOptimum[] = [];
  try {
    for (const [index, { row, optima }] of claims.entries()) {
      const certifiedRun = await certifyInstance(results, row, timeLimit);
      const failures = [...optima].flatMap((optimum) => {
        const failure =
          certifiedRun instanceof InputError
            ? toRebuildFailure(certifiedRun)
            : checkOptimum(optimum, certifiedRun.run);
        return failure === undefined ? [] : [{ instance: row.instance, optimum, ...failure }];
      });
      if (failures.length > 0) uncertifiedOptima.push(failures[0]);
      else if (!(certifiedRun instanceof InputError)) await supplement?.add(index, certifiedRun);
      progress.advance();
    }
  } finally {
    progress.stop();
  }
  await supplement?.finish(uncertifiedOptima);
  const optima = claims.length;
  return {
    optima,
    certified: optima - uncertifiedOptima.length,
    withoutOptimum,
    uncertified: uncertifiedOptima,
  };
}

async function readClaims(
  directory: string,
): Promise<{ claims: OptimumClaim[]; withoutOptimum: number }> {
  const claims = new Map<string, OptimumClaim>();
  const instanceKeys = new Set<string>();
  for await (const row of readRuns(directory)) {
    const key = JSON.stringify([row.instance, row.instanceHash]);
    instanceKeys.add(key);
    if (row.optimum === undefined) continue;
    const claim = claims.get(key) ?? { row, optima: new Set() };
    claim.optima.add(row.optimum);
    claims.set(key, claim);
  }
  return { claims: [...claims.values()], withoutOptimum: instanceKeys.size - claims.size };
}

/** Returns the error if the instance cannot be rebuilt, or is too large, since the others still count. */
async function certifyInstance(
  results: Results,
  row: Row,
  timeLimit: number,
): Promise<CertifiedRun | InputError> {
  let instance: Instance;
  try {
    ({ instance } = await results.rebuildInstance(row));
    assertCertifiable(instance);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  const { run, certificate } = solveAndCertify(instance, { timeLimit });
  const verification = verifyCertificate(instance, certificate);
  if (verification.valid) return { instance, run, certificate };
  throw new Error(
    `the checker rejected our certificate for ${row.instance}: ${verification.reason}`,
  );
}

type CertificationFailure = Pick<UncertifiedOptimum, "refuted" | "reason">;

function toRebuildFailure({ message }: InputError): CertificationFailure {
  return { refuted: false, reason: message };
}

function checkOptimum(
  optimum: number,
  { lowerBound, tree: { cost } }: Run,
): CertificationFailure | undefined {
  if (cost < optimum) return { refuted: true, reason: `a verified tree costs only ${cost}` };
  if (lowerBound > optimum) {
    return { refuted: true, reason: `every tree is certified to cost at least ${lowerBound}` };
  }
  if (lowerBound === cost) return undefined;
  const reason = `the limits on time and size left it between ${lowerBound} and ${cost}`;
  return { refuted: false, reason };
}
