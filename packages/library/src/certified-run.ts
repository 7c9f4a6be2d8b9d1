// Runs whose lower bound has a certificate, for the command, the library and `audit` alike. It
// needs Node, because the checker hashes with node:crypto.
import { assertCertifiable, type Certificate, createCertificate } from "@steiner12/certificate";
import { exact, proveBound, type RecordedProof } from "@steiner12/exact";
import {
  createContext,
  type Instance,
  pruneLeaves,
  type Run,
  type RunSettings,
  runSolver,
  type Tree,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";

/**
 * `exact` gets this fraction of the time limit to find its tree, and the prover gets the rest. The
 * two take about equally long on the instances that they finish.
 */
const EXACT_TIME_FRACTION = 1 / 2;
/**
 * Any other solver may use the whole time limit, so the prover may run until this multiple of it.
 */
const TIME_LIMIT_FACTOR = 1.2;

export interface CertifiedRun extends Pick<RecordedProof, "stoppedBy"> {
  /**
   * Its `lowerBound` is that of `certificate`, even if the solver has proven more by other rules.
   */
  readonly run: Run;
  readonly certificate: Certificate;
  /** The lower bound that the solver proved without a certificate. */
  readonly solverBound: number;
}

/**
 * Runs `exact`, and then certifies its optimum, within one `timeLimit`. Throws `InputError` at once
 * if `instance` is too large for the checker.
 */
export function solveAndCertify(instance: Instance, settings: RunSettings = {}): CertifiedRun {
  assertCertifiable(instance);
  const { timeLimit = Infinity } = settings;
  const solverSettings = { ...settings, timeLimit: EXACT_TIME_FRACTION * timeLimit, trusted: true };
  const solverRun = runSolver(exact, instance, solverSettings);

  const context = createContext(exact, { ...settings, timeLimit: timeLimit - solverRun.seconds });
  const startTime = performance.now();
  const proof = proveBound(instance, context, { tree: solverRun.tree, shouldBranch: true });
  const seconds = solverRun.seconds + (performance.now() - startTime) / 1000;
  const tree = selectCheaperTree(instance, solverRun, proof);
  return attachProof(instance, { ...solverRun, tree, seconds, stoppedEarly: undefined }, proof);
}

/** Certifies a bound for the finished run of a heuristic. The prover does not branch. */
export function certifyRun(
  instance: Instance,
  solverRun: Run,
  settings: RunSettings = {},
): CertifiedRun {
  const timeLimit = TIME_LIMIT_FACTOR * (settings.timeLimit ?? Infinity) - solverRun.seconds;
  const context = createContext(exact, { ...settings, timeLimit });
  const proof = proveBound(instance, context, { tree: solverRun.tree, shouldBranch: false });
  return attachProof(instance, solverRun, proof);
}

function attachProof(instance: Instance, solverRun: Run, proof: RecordedProof): CertifiedRun {
  const { lowerBound, stoppedBy } = proof;
  const { cost } = solverRun.tree;
  if (lowerBound > cost) throw new Error(`the lower bound ${lowerBound} is above the cost ${cost}`);
  const optimal = lowerBound === cost;
  const isProofIncomplete = stoppedBy !== undefined && !optimal;
  const stoppedEarly =
    solverRun.stoppedEarly ?? (isProofIncomplete ? "the certificate" : undefined);
  return {
    run: { ...solverRun, lowerBound, optimal, stoppedEarly },
    certificate: createCertificate(instance, proof),
    solverBound: solverRun.lowerBound,
    stoppedBy,
  };
}

/** If `exact` was stopped, the prover's search may have found a cheaper tree. */
function selectCheaperTree(instance: Instance, solverRun: Run, proof: RecordedProof): Tree {
  if (solverRun.optimal) return solverRun.tree;
  const { edges } = pruneLeaves(instance, createTreeFromSteinerNodes(instance, proof.steinerNodes));
  // `runSolver` verifies the tree, as it does every other.
  const { tree } = runSolver({ name: exact.name, solve: () => ({ edges }) }, instance);
  return tree.cost < solverRun.tree.cost ? tree : solverRun.tree;
}
