import { createInstance, listEdges, type Instance, listMarkedNodes } from "@steiner12/graph";

/** The size of the largest instance that a `SharedState` can record. */
export type Capacity = Pick<Instance, "nodeCount" | "edgeCount">;

// The indices of the header's fields. The arrays `isTerminal`, `offsets` and `neighbours` follow it.
const [STOP_FLAG, STEP_COUNT, IN_SOLVER_FLAG, NODE_COUNT, HEADER_LENGTH] = [0, 1, 2, 3, 4];

/**
 * The memory that one task shares with the main thread. A solver that hangs sends no message, so the
 * task records each instance here before it calls the solver, and the main thread can still save it.
 */
export class SharedState {
  readonly memory: Int32Array;

  constructor(memory: Int32Array) {
    this.memory = memory;
  }

  static withCapacity({ nodeCount, edgeCount }: Capacity): SharedState {
    const length = HEADER_LENGTH + 2 * nodeCount + 1 + 2 * edgeCount;
    const buffer = new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * length);
    return new SharedState(new Int32Array(buffer));
  }

  get shouldStop(): boolean {
    return Atomics.load(this.memory, STOP_FLAG) === 1;
  }

  set shouldStop(value: boolean) {
    Atomics.store(this.memory, STOP_FLAG, Number(value));
  }

  get isInSolver(): boolean {
    return Atomics.load(this.memory, IN_SOLVER_FLAG) === 1;
  }

  set isInSolver(value: boolean) {
    Atomics.store(this.memory, IN_SOLVER_FLAG, Number(value));
  }

  get stepCount(): number {
    return Atomics.load(this.memory, STEP_COUNT);
  }

  countStep(): void {
    Atomics.add(this.memory, STEP_COUNT, 1);
  }

  writeInstance({ nodeCount, isTerminal, offsets, neighbours }: Instance): void {
    this.memory[NODE_COUNT] = nodeCount;
    this.memory.set(isTerminal, HEADER_LENGTH);
    this.memory.set(offsets, HEADER_LENGTH + nodeCount);
    this.memory.set(neighbours, HEADER_LENGTH + 2 * nodeCount + 1);
  }

  /** Returns the instance of the last call of `writeInstance`. */
  readInstance(): Instance {
    const nodeCount = this.memory[NODE_COUNT];
    const isTerminal = this.memory.subarray(HEADER_LENGTH, HEADER_LENGTH + nodeCount);
    const offsets = this.memory.subarray(HEADER_LENGTH + nodeCount);
    const neighbours = offsets.subarray(nodeCount + 1);
    const edges = listEdges({ nodeCount, edgeCount: offsets[nodeCount] / 2, offsets, neighbours });
    const terminals = listMarkedNodes(Uint8Array.from(isTerminal));
    return createInstance({ nodeCount, edges, terminals });
  }
}
