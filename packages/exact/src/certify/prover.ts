import { type Context, DisjointSets, type Instance, type Tree, TimeLimit } from "@steiner12/graph";
import { runUntilStopped } from "../work.ts";
import { createOpenStates } from "../problem.ts";
import { splitIntoComponents } from "../reductions/blocks.ts";
import { SubproblemBuilder } from "../reductions/subproblem-builder.ts";
import { orderFreeNodes } from "../reductions/locality.ts";
import { reduceProblem } from "../reductions/reduce.ts";
import { RecordedComponent } from "./recorded-component.ts";
import { Recorder } from "./recorder.ts";
import { ResourceLimitError } from "./search.ts";
import { createGroupCountBound, type Step } from "./steps.ts";

/**
 * The search ends before a certificate holds more than about this many numbers. That is some 200 MB
 * of JSON, which leaves a margin to the 512 MB that Node can read as one text.
 */
const MAX_PROOF_SIZE = 1 << 25;
/**
 * This much work, about a tenth of a second, is spent even after a stop. Otherwise a solver that
 * was interrupted, or used all of its time, would leave a certificate that proves next to nothing.
 */
const MIN_WORK = 1 << 22;
/** A report reads every component, so it is made only about ten times a second. */
const REPORT_INTERVAL_WORK = 1 << 22;

/** The third argument of `proveBound`. */
export interface ProverSettings {
  /**
   * A good tree. The work on a component ends as soon as its bound meets this tree's saving in it.
   */
  readonly tree?: Tree;
  /** Whether to go on, by branching, when the relaxation leaves a gap. */
  readonly shouldBranch: boolean;
  /** A test can give a lower limit than `MAX_PROOF_SIZE` here. */
  readonly maxProofSize?: number;
}

/** A lower bound with the steps that prove it. */
export interface RecordedProof {
  readonly lowerBound: number;
  readonly steps: readonly Step[];
  /** The non-terminals of the best tree that the prover met. */
  readonly steinerNodes: readonly number[];
  /** Why it ended before it was done: the time limit was reached, or the proof grew too large. */
  readonly stoppedBy?: "stop" | "size";
}

/**
 * Proves a lower bound with the rules of docs/certificates.md alone: the simple reductions,
 * the split into components, the Lagrangian bound and branching. If it is stopped, it proves the
 * bound that it has reached. Tested by the checker in packages/certificate, against brute force.
 */
export function proveBound(
  instance: Instance,
  context: Context,
  { tree, shouldBranch, maxProofSize = MAX_PROOF_SIZE }: ProverSettings,
): RecordedProof {
  const timeLimit: TimeLimit = new TimeLimit({
    shouldStop: () => timeLimit.workDone > MIN_WORK && context.shouldStop(),
  });
  let presolveResult: PresolveResult | undefined;
  let stoppedBy: RecordedProof["stoppedBy"] = "stop";
  runUntilStopped(() => {
    if (instance.terminals.length >= 2)
      presolveResult = presolveInstance(instance, timeLimit, tree);
    const { components = [], baseCost = 0, recorder } = presolveResult ?? {};
    let nextReportWork = 0;
    const reportProgress = (): void => {
      if (timeLimit.workDone < nextReportWork) return;
      nextReportWork = timeLimit.workDone + REPORT_INTERVAL_WORK;
      context.progress({
        lowerBound: computeLowerBound(baseCost, components),
        message: "certifying",
      });
    };
    // The components alternate, so that an early stop finds none of them untouched.
    for (
      let tasks = components.map((component) => component.solveRelaxation());
      tasks.length > 0;
      reportProgress()
    ) {
      tasks = tasks.filter((task) => !task.next().done);
    }
    if (shouldBranch) searchAll(components, maxProofSize - (recorder?.size ?? 0), reportProgress);
    stoppedBy =
      shouldBranch && components.some((component) => !component.isSolved) ? "size" : undefined;
  });
  return {
    ...(presolveResult ? assembleProof(presolveResult) : proveTerminalCountBound(instance)),
    stoppedBy,
  };
}

/** What is left of an instance after the reductions. */
interface PresolveResult {
  /** This holds the steps of the reductions. */
  readonly recorder: Recorder;
  readonly takenNodes: readonly number[];
  /** The cost with the taken nodes alone. */
  readonly baseCost: number;
  readonly components: readonly RecordedComponent[];
}

function presolveInstance(
  instance: Instance,
  timeLimit: TimeLimit,
  tree: Tree | undefined,
): PresolveResult {
  const recorder = new Recorder();
  const builder = new SubproblemBuilder(instance, timeLimit);
  builder.listener = recorder;
  const groups = new DisjointSets(instance.nodeCount);
  const { saving } = builder.collapse(instance, instance.isTerminal, groups);
  const freeNodes = orderFreeNodes(instance, timeLimit);
  const fullProblem = builder.extract(instance, freeNodes, instance.isTerminal, groups);
  const { fixedChoice, problem } = reduceProblem(
    fullProblem,
    createOpenStates(fullProblem),
    builder,
  );

  // The tree may use a node that was dropped as dominated. It is no worse with the node that
  // dominates that one instead.
  const isUsed = new Uint8Array(instance.nodeCount);
  for (const v of tree?.nodes ?? []) isUsed[v] = 1;
  for (const step of recorder.steps) {
    if (step.rule === "dominated") isUsed[step.by - 1] |= isUsed[step.node - 1];
  }
  return {
    recorder,
    takenNodes: fixedChoice.nodes,
    baseCost: 2 * (instance.terminals.length - 1) - saving - fixedChoice.saving,
    components: splitIntoComponents(problem, builder).map(
      (component) => new RecordedComponent(component, builder, isUsed),
    ),
  };
}

/**
 * Searches each component in turn. One whose proof exceeds `maxSize` keeps the bound that it has.
 */
function searchAll(
  components: readonly RecordedComponent[],
  maxSize: number,
  reportProgress: () => void,
): void {
  for (const component of components) maxSize -= component.proof.size;
  for (const component of components) {
    maxSize += component.proof.size;
    try {
      for (const task = component.searchTree(maxSize); !task.next().done;) reportProgress();
    } catch (error) {
      if (!(error instanceof ResourceLimitError)) throw error;
    }
    maxSize -= component.proof.size;
  }
}

function computeLowerBound(baseCost: number, components: readonly RecordedComponent[]): number {
  return components.reduce((cost, component) => cost - component.bound, baseCost);
}

/** Splits off each component with its proof. What is left then has no group, and saves nothing. */
function assembleProof({
  recorder,
  takenNodes,
  baseCost,
  components,
}: PresolveResult): RecordedProof {
  const steinerNodes = [...takenNodes];
  for (const { source, bound, proof, best } of components) {
    recorder.addSplit(source).budget = bound;
    for (const step of proof.steps) recorder.add(step);
    for (const v of best.nodes) steinerNodes.push(source.origins[v]);
  }
  recorder.add(createGroupCountBound());
  return {
    lowerBound: computeLowerBound(baseCost, components),
    steps: recorder.steps,
    steinerNodes,
  };
}

/** The bound that needs no work: each terminal but the first costs at least 1. */
function proveTerminalCountBound({ terminals }: Instance): RecordedProof {
  const root = terminals.length > 0 ? terminals[0] + 1 : undefined;
  const lowerBound = Math.max(terminals.length - 1, 0);
  return { lowerBound, steps: [createGroupCountBound(root)], steinerNodes: [] };
}
