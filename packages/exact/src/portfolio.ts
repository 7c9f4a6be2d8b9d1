import type { Component } from "./component.ts";
import { BranchAndCut } from "./search/branch-and-cut.ts";
import { DynamicProgram } from "./treewidth/dynamic-program.ts";
import { eliminateNodes } from "./treewidth/elimination.ts";

/**
 * The treewidth program is abandoned when it holds this many integers, or 256 MB. More would prove
 * wider components. This value leaves memory for the search tree and the instance in about 1 GB.
 */
const MAX_TABLE_MEMORY = 1 << 26;
/**
 * No bag may have more nodes than this on its boundary. Each further node can double the time and
 * the memory, and at 20 a single table can fill a third of `MAX_TABLE_MEMORY`.
 */
const MAX_BAG_WIDTH = 20;
/**
 * A component with more nodes gets no tree decomposition. Seeking one keeps an ordinary array of
 * neighbours for each node, which would take too much memory on a million nodes.
 */
const MAX_ELIMINATION_NODES = 1 << 18;
/**
 * A tree decomposition is sought once branch-and-cut has had `DECOMPOSITION_DELAY`, about 10 ms,
 * plus `DECOMPOSITION_DELAY_PER_SIZE` for each node and edge endpoint, about 200 PDHG steps. A
 * shorter wait would help narrow components and slow all others. Most components are proven by
 * then, and for the rest the search for a decomposition is short in comparison.
 */
const [DECOMPOSITION_DELAY, DECOMPOSITION_DELAY_PER_SIZE] = [1 << 20, 200];
/**
 * The program runs only while it is forecast to need at most this multiple of the work that
 * branch-and-cut has had. So a component that branching proves quickly does not pay for the start
 * of a long program, and a component that needs the program waits only a sixteenth of its time.
 */
const MAX_PROGRAM_WORK_FACTOR = 16;
/**
 * The method that is forecast to finish first gets this multiple of the other's work. With a right
 * forecast, the portfolio then takes 1.25 times as long as the quicker method alone, and with a
 * wrong one 5 times. A higher value would gain little on the first figure, and lose much on the
 * second.
 */
const PRIORITY_FACTOR = 4;
/**
 * The relaxation at the root counts as stalled if it is forecast to need this multiple of its work
 * so far. By the model of search/convergence.ts, the last doubling of the work then closed less
 * than a twentieth of the gap. A lower value would hand time to local search sooner, but until that
 * point the relaxation's rounds and dives gain more, as trials on 100,000 nodes showed.
 */
const STALL_FACTOR = 2 ** 20;

/**
 * Solves one component by two methods that alternate. Branch-and-cut is quick if the bound is close
 * to the optimum, and the treewidth program is quick if the component is narrow.
 */
export class Portfolio {
  private readonly branchAndCut: BranchAndCut;
  private program: DynamicProgram | undefined = undefined;
  private decompositionWork = Infinity;
  /**
   * How far the work of the program exceeds its quota. While this is above 0, branch-and-cut runs.
   */
  private programWorkSurplus = 0;
  readonly component: Component;

  /** If only the bound at the root is requested, there are no dives and no treewidth program. */
  constructor(component: Component, objective: "root bound" | "optimum") {
    this.component = component;
    const { nodeCount, origins } = component.problem;
    this.branchAndCut = new BranchAndCut(component, objective === "optimum");
    if (objective === "optimum" && nodeCount <= MAX_ELIMINATION_NODES) {
      this.decompositionWork = DECOMPOSITION_DELAY + DECOMPOSITION_DELAY_PER_SIZE * origins.length;
    }
  }

  /** Whether the component is solved, or both methods have exceeded their memory. */
  get isFinished(): boolean {
    return this.component.isSolved || (this.branchAndCut.isDone && this.program === undefined);
  }

  /**
   * Whether the next step belongs to the relaxation at the root of the search tree. That stage
   * needs only linear memory, so all components can be in it at once.
   */
  get isAtRoot(): boolean {
    return this.branchAndCut.isAtRoot && !this.isProgramScheduled() && !this.isFinished;
  }

  /**
   * The further work that the quicker method is forecast to need. It is 0 while the root makes
   * progress, since it is then too early to say.
   */
  get remainingWork(): number {
    const { remainingWork, workDone } = this.branchAndCut;
    if (this.isAtRoot && remainingWork <= STALL_FACTOR * workDone) return 0;
    return Math.min(remainingWork, this.program?.remainingWork ?? Infinity);
  }

  /** The fraction of the treewidth program that is done, or 0 if there is none. */
  get tabulatedFraction(): number {
    return this.program?.completedFraction ?? 0;
  }

  /** Runs one short step of the method that is scheduled next. */
  runTimeSlice(): void {
    const { component, branchAndCut, program } = this;
    const { timeLimit } = component.builder;
    const workAtStart = timeLimit.workDone;
    if (program === undefined || !this.isProgramScheduled()) {
      branchAndCut.runStep();
      if (branchAndCut.workDone >= this.decompositionWork || branchAndCut.isDone)
        this.findDecomposition();
    } else if (this.programWorkSurplus > 0 && !branchAndCut.isDone) {
      branchAndCut.runStep();
      this.programWorkSurplus -=
        (timeLimit.workDone - workAtStart) *
        (this.isProgramFaster() ? PRIORITY_FACTOR : 1 / PRIORITY_FACTOR);
    } else {
      const optimum = program.step();
      this.programWorkSurplus += timeLimit.workDone - workAtStart;
      if (optimum !== undefined) [component.best, component.bound] = [optimum, optimum.saving];
      if (program.memoryUsage > MAX_TABLE_MEMORY) this.program = undefined;
    }
  }

  private isProgramFaster(): boolean {
    return (this.program?.remainingWork ?? Infinity) < this.branchAndCut.remainingWork;
  }

  /**
   * Whether the program is scheduled yet. Before the branching begins, it does so only if it is
   * forecast to finish sooner than the relaxation.
   */
  private isProgramScheduled(): boolean {
    const { branchAndCut, program } = this;
    if (program === undefined) return false;
    if (branchAndCut.isDone) return true;
    if (program.remainingWork > MAX_PROGRAM_WORK_FACTOR * branchAndCut.workDone) return false;
    return !branchAndCut.isAtRoot || this.isProgramFaster();
  }

  /** Sets up the program if the component is narrow enough. Only the first call tries. */
  private findDecomposition(): void {
    if (this.decompositionWork === Infinity || this.component.isSolved) return;
    this.decompositionWork = Infinity;
    const { problem, builder } = this.component;
    const bags = eliminateNodes(problem, MAX_BAG_WIDTH, builder.timeLimit);
    this.program = bags && new DynamicProgram(problem, bags, builder.timeLimit);
  }
}
