/**
 * Solves a narrow problem by dynamic programming over a tree decomposition (elimination.ts). A
 * partial solution of a bag decides the free nodes of that bag and of all bags below it. It saves
 * the number of edges in its spanning forest, less 2 for each free node that it uses. Each bag gets
 * a table of its partial solutions (table.ts), which is built from the tables of its children.
 *
 * The time is linear in the number of nodes and exponential in the width, though few partitions are
 * worth keeping (partitions.ts). Tested against brute force, and against branch-and-bound.
 */
import type { IntList, TimeLimit } from "@steiner12/graph";
import type { Task } from "../work.ts";
import type { Choice, Problem } from "../problem.ts";
import type { Bag } from "./elimination.ts";
import {
  estimateWorkPerSet,
  getMemoryUsage,
  type Layout,
  type Table,
  TableBuilder,
} from "./table.ts";

export class DynamicProgram {
  /** The memory in use after the last step, in integers. */
  memoryUsage = 0;
  /**
   * The work that the program would take if every table had just one row for each set of used
   * nodes. It is known in advance, so progress is measured against it.
   */
  private readonly minWork: number;
  /** The portion of `minWork` that belongs to the sets that are done. */
  private minWorkDone = 0;
  /** The work that the steps have really taken. */
  private workDone = 0;
  /** The tables that a later bag has yet to use, by the number of their bag. */
  private readonly tables = new Map<number, Table>();
  /** For each bag, the histories of its rows, from which the best choice is retraced. */
  private readonly histories: IntList[] = [];
  /** For each node, its position in the bag being processed, or −1. */
  private readonly positionByNode: Int32Array;
  private readonly task = this.solve();
  private readonly problem: Problem;
  private readonly bags: readonly Bag[];
  private readonly timeLimit: TimeLimit;

  constructor(problem: Problem, bags: readonly Bag[], timeLimit: TimeLimit) {
    this.problem = problem;
    this.bags = bags;
    this.timeLimit = timeLimit;
    this.positionByNode = new Int32Array(problem.nodeCount).fill(-1);
    this.minWork = bags.reduce(
      (sum, { boundary, children }) =>
        sum +
        2 ** countFreeNodes(problem, boundary) *
          estimateWorkPerSet(boundary.length, children.length),
      0,
    );
  }

  /**
   * The fraction of the least work that is done. Later sets may have more rows, and take longer.
   */
  get completedFraction(): number {
    return this.minWorkDone / this.minWork;
  }

  /** The further work that it needs, if the sets to come have as many rows as those so far. */
  get remainingWork(): number {
    const factor = Math.max(this.workDone / (this.minWorkDone + 1), 1);
    return factor * (this.minWork - this.minWorkDone);
  }

  /** Does a short piece of the work. The last step returns an optimal choice. */
  step(): Choice | undefined {
    const workAtStart = this.timeLimit.workDone;
    const { done, value } = this.task.next();
    this.workDone += this.timeLimit.workDone - workAtStart;
    return done ? value : undefined;
  }

  private *solve(): Task<Choice> {
    // `retainedMemory` counts the integers that the finished bags still hold.
    let retainedMemory = 0;
    for (const [index, bag] of this.bags.entries()) {
      const layout = this.createLayout(bag);
      const tableBuilder = new TableBuilder(layout, this.timeLimit);
      const [previousValue, workPerSet] = [
        this.minWorkDone,
        estimateWorkPerSet(layout.size, bag.children.length),
      ];
      for (const fillTask = tableBuilder.fillTable(); !fillTask.next().done;) {
        this.memoryUsage = retainedMemory + tableBuilder.memoryUsage;
        this.minWorkDone = previousValue + tableBuilder.setsDone * workPerSet;
        yield;
      }
      this.minWorkDone = previousValue + tableBuilder.setsDone * workPerSet;
      this.tables.set(index, tableBuilder.table);
      this.histories.push(tableBuilder.histories);
      retainedMemory += getMemoryUsage(tableBuilder.table) + tableBuilder.histories.items.length;
      for (const child of layout.children) retainedMemory -= getMemoryUsage(child);
    }
    return this.reconstructChoice();
  }

  /**
   * Gives the bag's nodes their positions, and takes its children's tables, which no other bag
   * needs.
   */
  private createLayout(bag: Bag): Layout {
    const { problem, positionByNode, tables } = this;
    const { groupCount, offsets, neighbours } = problem;
    const { node, boundary } = bag;
    const members = [...boundary, node];
    for (const [position, v] of members.entries()) positionByNode[v] = position;
    const children = bag.children.flatMap((child) => {
      const table = tables.get(child);
      tables.delete(child);
      const positions = this.bags[child].boundary.map((v) => positionByNode[v]);
      return table === undefined ? [] : { rows: table.rows, firstRows: table.firstRows, positions };
    });
    const adjacent: number[] = [];
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (positionByNode[neighbours[i]] >= 0) adjacent.push(positionByNode[neighbours[i]]);
    }
    for (const v of members) positionByNode[v] = -1;
    const freeCount = countFreeNodes(problem, boundary);
    return { size: boundary.length, freeCount, isFree: node >= groupCount, adjacent, children };
  }

  /**
   * Reads the best choice off the histories, from the last bag down. A bag without a boundary has a
   * single row, and each row's history names the row of each child that it was built from.
   */
  private reconstructChoice(): Choice {
    const { problem, bags, histories } = this;
    const selectedRows = new Int32Array(bags.length);
    const nodes: number[] = [];
    for (let index = bags.length - 1; index >= 0; index--) {
      const { node, children } = bags[index];
      const { items } = histories[index];
      const first = selectedRows[index] * (children.length + 1);
      if (items[first] === 1 && node >= problem.groupCount) nodes.push(problem.origins[node]);
      for (const [k, child] of children.entries()) selectedRows[child] = items[first + 1 + k];
    }
    let saving = 0;
    for (const { rows } of this.tables.values()) saving += rows.getSaving(0);
    return { nodes, saving };
  }
}

function countFreeNodes({ groupCount }: Problem, nodes: readonly number[]): number {
  return nodes.filter((v) => v >= groupCount).length;
}
