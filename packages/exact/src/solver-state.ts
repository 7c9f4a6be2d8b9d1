import { type Context, DisjointSets, type Instance, type Tree, TimeLimit } from "@steiner12/graph";
import type { InitialSolution } from "@steiner12/local-search";
import { throwIfReached } from "./work.ts";
import type { Component } from "./component.ts";
import { presolveProblem } from "./presolve.ts";
import { type Choice, EMPTY_CHOICE, createOpenStates } from "./problem.ts";
import { Portfolio } from "./portfolio.ts";
import { SubproblemBuilder } from "./reductions/subproblem-builder.ts";
import { orderFreeNodes } from "./reductions/locality.ts";
import { Annealing, type SearchProgress } from "./search/annealing.ts";

/**
 * Progress is reported after this much work, which is some tens of milliseconds and so looks
 * continuous. A report sums over all components, so more frequent ones would slow a run that has
 * many.
 */
const REPORT_INTERVAL_WORK = 1 << 22;
/**
 * The components run in time slices of this much work at their relaxations, so that an early stop
 * finds none of them untouched. Shorter slices would be fairer, but each time slice has to refill
 * the processor's cache, and some tens of milliseconds are long enough to hide that.
 */
const TIME_SLICE_WORK = 1 << 22;

/**
 * The state of a run on an instance with at least two terminals. Its stages must be called in the
 * order of exact.ts, within `runUntilStopped`. However early they are stopped, `getSteinerNodes`
 * gives a valid tree and `computeLowerBound` a proven bound.
 */
export class ExactSolverState {
  private readonly timeLimit: TimeLimit;
  private components: readonly Component[] = [];
  /** The portfolios that are not over. One that is over is removed, which frees its memory. */
  private readonly portfolios = new Set<Portfolio>();
  /** The nodes that the reductions took. */
  private fixedChoice: Choice = EMPTY_CHOICE;
  /** The cost with those nodes alone, once it is known. */
  private baseCost: number | undefined = undefined;
  private start: InitialSolution | undefined = undefined;
  private annealing: Annealing | undefined = undefined;
  private nextReportWork = 0;
  private readonly instance: Instance;
  private readonly context: Context;

  constructor(instance: Instance, context: Context, maxWork = Infinity) {
    this.instance = instance;
    this.context = context;
    this.timeLimit = new TimeLimit({ shouldStop: context.shouldStop, workLimit: maxWork });
  }

  /** A proven lower bound on the cost. It is 0 until the instance is presolved. */
  getLowerBound(): number {
    return this.components.reduce((cost, component) => cost - component.bound, this.baseCost ?? 0);
  }

  /** The cost of `getSteinerNodes`. It is Infinity until the instance is presolved. */
  getCost(): number {
    return this.components.reduce(
      (cost, component) => cost - component.best.saving,
      this.baseCost ?? Infinity,
    );
  }

  getSteinerNodes(): number[] {
    return this.components
      .flatMap((component) => component.getChoice().nodes)
      .concat(this.fixedChoice.nodes);
  }

  /** Reduces the instance and splits it into independent components. */
  presolveInstance(): void {
    const { instance, timeLimit } = this;
    throwIfReached(timeLimit);
    const builder = new SubproblemBuilder(instance, timeLimit);
    const groups = new DisjointSets(instance.nodeCount);
    const { saving } = builder.collapse(instance, instance.isTerminal, groups);
    const freeNodes = orderFreeNodes(instance, timeLimit);
    const problem = builder.extract(instance, freeNodes, instance.isTerminal, groups);
    const { fixedChoice, components } = presolveProblem(
      problem,
      createOpenStates(problem),
      builder,
    );
    this.components = components;
    this.fixedChoice = fixedChoice;
    this.baseCost = 2 * (instance.terminals.length - 1) - saving - fixedChoice.saving;
  }

  /**
   * Makes the later stages look for trees as well as for a bound, from this start if it is given.
   */
  enableLocalSearch(start: InitialSolution | undefined): void {
    this.annealing = new Annealing(this.context, this.timeLimit);
    this.start = start;
    if (start !== undefined) this.startFrom(start.tree);
  }

  /**
   * Gives each component its fraction of a tree. A component is solved as soon as its bound meets
   * that fraction.
   */
  startFrom(tree: Tree): void {
    const isUsed = new Uint8Array(this.instance.nodeCount);
    for (const v of tree.nodes) isUsed[v] = 1;
    for (const component of this.components) component.startFrom(isUsed);
  }

  /** Bounds every component by its relaxation. */
  solveRelaxations(): void {
    const objective = this.annealing === undefined ? "root bound" : "optimum";
    for (const component of this.listOpenComponents())
      this.portfolios.add(new Portfolio(component, objective));
    for (let isAnyAtRoot = true; isAnyAtRoot;) {
      isAnyAtRoot = false;
      for (const portfolio of this.portfolios) {
        const end = this.timeLimit.workDone + TIME_SLICE_WORK;
        this.advancePortfolio(portfolio, () => portfolio.isAtRoot && this.timeLimit.workDone < end);
        isAnyAtRoot ||= portfolio.isAtRoot;
      }
    }
  }

  /**
   * Solves the components one at a time, so that only one search tree and one program hold memory.
   */
  searchComponents(): void {
    for (const portfolio of this.portfolios)
      this.advancePortfolio(portfolio, () => !portfolio.isFinished);
    // A component that is still open has exceeded the memory, but the time left can improve its
    // tree.
    if (this.context.deadline < Infinity && this.listOpenComponents().length > 0)
      this.abandonProof();
  }

  /**
   * Lets a portfolio take steps for as long as `shouldContinue` says. Between the steps, it reports
   * the progress and gives local search its time slices.
   */
  private advancePortfolio(portfolio: Portfolio, shouldContinue: () => boolean): void {
    const { timeLimit, annealing } = this;
    while (shouldContinue()) {
      portfolio.runTimeSlice();
      if (annealing !== undefined && timeLimit.workDone >= annealing.nextSliceWork) {
        annealing.runTimeSlice(this.listOpenComponents(), this.getSearchProgress());
        this.nextReportWork = 0;
      }
      if (timeLimit.workDone < this.nextReportWork) continue;
      this.reportProgress(this.formatProgress(portfolio));
      if (annealing?.shouldAbandonProof(this.getSearchProgress())) this.abandonProof();
    }
    if (portfolio.isFinished) this.portfolios.delete(portfolio);
  }

  /** Leaves the rest of the time limit to local search, and reports why the bound stands. */
  private abandonProof(): void {
    this.reportProgress("no proof is likely within the time limit, so improving the tree");
    this.annealing?.runUntilDeadline(this.listOpenComponents());
  }

  private listOpenComponents(): Component[] {
    return this.components.filter((component) => !component.isSolved);
  }

  private getSearchProgress(): SearchProgress {
    let remainingWork = 0;
    for (const portfolio of this.portfolios)
      if (!portfolio.isFinished) remainingWork += portfolio.remainingWork;
    return { remainingWork, gap: 1 - this.getLowerBound() / this.getCost() };
  }

  /** The program moves no bound until it ends, so its progress is reported instead. */
  private formatProgress({ tabulatedFraction }: Portfolio): string | undefined {
    if (tabulatedFraction === 0) return undefined;
    const suffix = this.portfolios.size > 1 ? ` on one of ${this.portfolios.size} open parts` : "";
    return `treewidth program ${Math.floor(100 * tabulatedFraction)}% done${suffix}`;
  }

  private reportProgress(message: string | undefined): void {
    this.nextReportWork = this.timeLimit.workDone + REPORT_INTERVAL_WORK;
    this.context.progress({
      cost: Math.min(this.getCost(), this.start?.tree.cost ?? Infinity),
      lowerBound: Math.max(this.getLowerBound(), this.start?.lowerBound ?? 0),
      message,
    });
  }
}
