// A fixed piece of work, whose time tells the current speed of the machine. It shares no code with
// steiner12 and allocates nothing, so no change to a solver or to the harness can slow it.
// Stored timings are in its units: a change here needs a new format version for nights.

const NODE_COUNT = 8192;
const DEGREE = 4;

let buffers: { arcs: Int32Array; isVisited: Uint8Array; queue: Int32Array } | undefined;

/** A breadth-first search of one random graph, which takes a fraction of a millisecond. */
export function runCalibration(): void {
  buffers ??= {
    arcs: createRandomArcs(),
    isVisited: new Uint8Array(NODE_COUNT),
    queue: new Int32Array(NODE_COUNT),
  };
  const { arcs, isVisited, queue } = buffers;
  isVisited.fill(0);
  isVisited[0] = 1;
  for (let head = 0, end = 1; head < end; head++) {
    for (let i = 0; i < DEGREE; i++) {
      const node = arcs[DEGREE * queue[head] + i];
      if (isVisited[node] === 1) continue;
      isVisited[node] = 1;
      queue[end++] = node;
    }
  }
}

function createRandomArcs(): Int32Array {
  let state = 1;
  return Int32Array.from({ length: DEGREE * NODE_COUNT }, () => {
    state = (48_271 * state) % (2 ** 31 - 1);
    return state % NODE_COUNT;
  });
}
