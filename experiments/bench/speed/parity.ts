import { createRandom, randomBelow, shuffle } from "@steiner12/graph";
import { maximumForest } from "@steiner12/matroid-parity";
import { generateInstance } from "../../src/generators/index.ts";
import { type Measurement, assertResult, type Section, createScalingRow } from "./row.ts";
import { measureTime } from "./timing.ts";

/** Each hides a spanning tree of `stars` triples on 2 × `stars` + 1 nodes. */
const INPUTS = [
  { input: "planted stars among random decoys", build: plantAmongDecoys },
  { input: "planted stars in a strip 6 wide", build: (stars: number) => plantInStrip(stars, 6) },
  { input: "planted stars in a strip 40 wide", build: (stars: number) => plantInStrip(stars, 40) },
];

export const paritySection: Section = {
  title: "Matroid parity",
  async *measureRows() {
    for (const { input, build } of INPUTS) {
      let smallMeasurement = await timePlanted(1000, build(1000));
      for (const stars of [10_000, 100_000]) {
        const largeMeasurement = await timePlanted(stars, build(stars));
        yield createScalingRow(input, stars, smallMeasurement, largeMeasurement);
        smallMeasurement = largeMeasurement;
      }
    }
    const smallMeasurement = await timeForest(2000, createSkewedTriples(2000));
    const largeMeasurement = await timeForest(20_000, createSkewedTriples(20_000));
    yield {
      ...createScalingRow("nodes of skewed triples", 20_000, smallMeasurement, largeMeasurement),
      target: undefined,
    };
  },
};

function timeForest(nodeCount: number, triples: Int32Array): Promise<Measurement> {
  return measureTime("maximumForest", () => maximumForest(nodeCount, triples).chosen.length);
}

async function timePlanted(stars: number, triples: Int32Array): Promise<Measurement> {
  const measurement = await timeForest(2 * stars + 1, triples);
  assertResult(measurement, stars);
  return measurement;
}

function plantAmongDecoys(stars: number): Int32Array {
  const { instance } = generateInstance(
    { name: "planted", options: { stars, decoysPerStar: 2 } },
    1,
  );
  return instance.neighbours.slice(instance.offsets[instance.terminals.length]);
}

/** Decoys close to each other mislead the greedy start, and leave work for augmenting paths. */
function plantInStrip(stars: number, width: number): Int32Array {
  const random = createRandom("strip", stars, width);
  const samplePredecessor = (v: number): number => v - randomBelow(random, Math.min(v + 1, width));
  const triples: number[][] = [];
  for (let v = 0; v < 2 * stars; v++) {
    if (v % 2 === 0) triples.push([samplePredecessor(v), v + 1, v + 2]);
    triples.push([v + 1, samplePredecessor(v), samplePredecessor(v)]);
  }
  return Int32Array.from(shuffle(random, triples).flat());
}

/** The hardest kind known: two random nodes of each triple lie in the first half. */
function createSkewedTriples(nodeCount: number): Int32Array {
  const random = createRandom("lopsided", nodeCount);
  return new Int32Array(6 * nodeCount).map((_, corner) =>
    corner % 3 === 0 ? (corner / 3) % nodeCount : randomBelow(random, nodeCount / 2),
  );
}
