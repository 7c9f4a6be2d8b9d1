import { IntList } from "@steiner12/graph";

/** The best set so far. Recording a better one takes time only for the nodes that changed. */
export class Incumbent {
  readonly isChosen: Uint8Array;
  /** |S| + components(G[R ∪ S]), which differs from the cost by a constant. */
  value: number;
  private readonly changedNodes = new IntList();
  private readonly isChanged: Uint8Array;
  private readonly current: Uint8Array;

  constructor(current: Uint8Array, value: number) {
    this.current = current;
    this.isChosen = current.slice();
    this.value = value;
    this.isChanged = new Uint8Array(current.length);
  }

  /** Must be called after each flip of v in the current set, with that set's new value. */
  recordFlip(v: number, value: number): void {
    if (this.isChanged[v] === 0) this.changedNodes.push(v);
    this.isChanged[v] = 1;
    if (value >= this.value) return;
    this.value = value;
    while (this.changedNodes.length > 0) {
      const u = this.changedNodes.pop();
      this.isChanged[u] = 0;
      this.isChosen[u] = this.current[u];
    }
  }
}
