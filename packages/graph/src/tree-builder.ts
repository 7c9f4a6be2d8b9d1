import { IntList } from "./structures/arrays.ts";
import type { Answer, Phase } from "./solver/solver.ts";

/** The edges of a growing tree, and the trace of which collapse and phase took each. */
export class TreeBuilder {
  /** How much the edges so far save, compared with joining every terminal by a non-edge. */
  totalSaving = 0;
  private readonly endpoints: IntList;
  private readonly collapseEnds: IntList;
  private readonly phases: Phase[] = [];
  private phaseStart = { edgeCount: 0, collapseCount: 0, saved: 0 };

  /** It starts with capacity for 2|R| edges. Only a tree that costs more than non-edges alone needs more. */
  constructor(terminalCount: number) {
    this.endpoints = new IntList(4 * terminalCount);
    this.collapseEnds = new IntList(terminalCount);
  }

  get collapseCount(): number {
    return this.collapseEnds.length;
  }

  addEdge(u: number, v: number, saving: number): void {
    this.endpoints.push(u);
    this.endpoints.push(v);
    this.totalSaving += saving;
  }

  endCollapse(): void {
    this.collapseEnds.push(this.endpoints.length >> 1);
  }

  endPhase(name: string, description: string): void {
    const { totalSaving, phaseStart } = this;
    const edgeCount = this.endpoints.length >> 1;
    const collapseCount = this.collapseEnds.length;
    this.phases.push({
      name,
      description,
      collapses: collapseCount - phaseStart.collapseCount,
      edges: edgeCount - phaseStart.edgeCount,
      saved: totalSaving - phaseStart.saved,
    });
    this.phaseStart = { edgeCount, collapseCount, saved: totalSaving };
  }

  toAnswer(): Answer {
    const trace = { phases: this.phases, collapseEnds: this.collapseEnds.getView() };
    return { edges: this.endpoints.getView(), trace };
  }
}
