import type { Instance } from "@steiner12/graph";

/** CPLEX reads lines of at most 560 characters, so a long sum is wrapTerms after this many terms. */
const TERMS_PER_LINE = 8;
/** Lines are joined into chunks of this many characters, since a write for each would be slow. */
const MIN_CHUNK_LENGTH = 1 << 16;

const HEADER = `\\ The Steiner tree problem with distances 1 and 2, as a single-commodity flow model.
\\ A hub sends one unit of flow to each terminal. An arc from the hub stands for a non-edge and
\\ costs 2, except the free one to the first terminal. The optimum is the cheapest tree's cost.
\\ Nodes count from 1. yV is 1 if node V is in the tree, xU_V is 1 if the arc from U to V is,
\\ and fU_V is that arc's flow.
`;

/** The instance as an integer program in CPLEX's LP format, in chunks. */
export function* formatLp(instance: Instance): Generator<string> {
  let chunk = HEADER;
  for (const line of instance.terminals.length > 0 ? formatFlowModel(instance) : EMPTY_MODEL) {
    chunk += `${line}\n`;
    if (chunk.length < MIN_CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Without terminals the empty tree is best, but the format needs a variable and a constraint. */
const EMPTY_MODEL = ["Minimize", "cost", "Subject To", "cost = 0", "End"];

function* formatFlowModel(instance: Instance): Generator<string> {
  const { nodeCount, offsets, neighbours, terminals } = instance;
  const root = terminals[0] + 1;
  const isTerminal = (v: number): boolean => instance.isTerminal[v - 1] === 1;
  const listNeighbours = (v: number): number[] =>
    Array.from(neighbours.subarray(offsets[v - 1], offsets[v]), (u) => u + 1);
  const listTails = (v: number): (number | "hub")[] =>
    isTerminal(v) ? [...listNeighbours(v), "hub"] : listNeighbours(v);

  yield "Minimize";
  for (let v = 1; v <= nodeCount; v++) {
    const hubCost = v === root ? 0 : 2;
    yield* wrapTerms(listTails(v).map((u) => `+ ${u === "hub" ? hubCost : 1} x${u}_${v}`));
  }
  yield "Subject To";
  yield `xhub_${root} = 1`;
  for (let v = 1; v <= nodeCount; v++) {
    const tails = listTails(v);
    const listInflowTerms = (variable: string): string[] =>
      tails.map((u) => `+ ${variable}${u}_${v}`);
    const outflow = listNeighbours(v).map((u) => `- f${v}_${u}`);
    const demand = isTerminal(v) ? 1 : 0;
    if (isTerminal(v)) yield `y${v} = 1`;
    yield* wrapTerms([...listInflowTerms("x"), `- y${v} = 0`]);
    if (tails.length > 0)
      yield `${wrapTerms([...listInflowTerms("f"), ...outflow]).join("\n")} = ${demand}`;
    for (const u of listNeighbours(v)) yield `x${u}_${v} + x${v}_${u} - y${v} <= 0`;
    for (const u of tails) yield `f${u}_${v} - ${terminals.length} x${u}_${v} <= 0`;
  }
  yield "Binaries";
  for (let v = 1; v <= nodeCount; v++) {
    yield* wrapTerms([`y${v}`, ...listTails(v).map((u) => `x${u}_${v}`)]);
  }
  yield "End";
}

function wrapTerms(terms: readonly string[]): string[] {
  return Array.from({ length: Math.ceil(terms.length / TERMS_PER_LINE) }, (_, line) =>
    terms.slice(line * TERMS_PER_LINE, (line + 1) * TERMS_PER_LINE).join(" "),
  );
}
