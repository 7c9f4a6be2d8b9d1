import { listEdges, InputError, type Instance } from "@steiner12/graph";
import { joinInChunks } from "./chunks.ts";

/** An instance, or what `readInstance` returns. */
type InstanceArgument = Instance | { readonly instance: Instance };

/** Returns the weight to write for an edge, whose endpoints count from 0. */
type WeightFunction = (u: number, v: number) => number;

interface Comment {
  readonly name?: string;
  readonly remark?: string;
}

/** An instance in SteinLib's STP format, in chunks. Its nodes count from 1. */
export function stpText(graph: InstanceArgument, comment?: Comment): Generator<string> {
  const texts: unknown[] = [comment?.name ?? "", comment?.remark ?? ""];
  if (typeof (comment ?? {}) !== "object" || texts.some((text) => typeof text !== "string")) {
    throw new InputError("expected { name, remark } after the instance, with a string for each");
  }
  return formatStpChunks(unwrapInstance(graph), comment ?? {});
}

/** An instance in the format of PACE 2018, in chunks. Its nodes count from 1. */
export function paceText(graph: InstanceArgument, getWeight?: WeightFunction): Generator<string> {
  return formatPaceChunks(
    unwrapInstance(graph),
    typeof getWeight === "function" ? getWeight : undefined,
  );
}

function unwrapInstance(graph: InstanceArgument): Instance {
  const wrapper = Object(graph) as Partial<Instance> & { instance?: Partial<Instance> };
  const instance = wrapper.instance ?? wrapper;
  if (instance.offsets && instance.neighbours && instance.terminals) return instance as Instance;
  throw new InputError(
    "expected an instance, whose nodes are numbered, not a graph as { edges, terminals }: " +
      "`await readInstance` and `generate` give one",
  );
}

function* formatStpChunks(instance: Instance, comment: Comment): Generator<string> {
  yield "33D32945 STP File, STP Format Version 1.0\n\nSECTION Comment\n";
  if (typeof comment.name === "string") yield `Name ${formatStpString(comment.name)}\n`;
  if (typeof comment.remark === "string") yield `Remark ${formatStpString(comment.remark)}\n`;
  yield "END\n\n";
  yield* formatPaceChunks(instance);
}

function* formatPaceChunks(
  instance: Instance,
  getWeight: WeightFunction = () => 1,
): Generator<string> {
  const { nodeCount, edgeCount, terminals } = instance;
  const endpoints = listEdges(instance);
  yield `SECTION Graph\nNodes ${nodeCount}\nEdges ${edgeCount}\n`;
  yield* joinInChunks(edgeCount, (i) => {
    const [u, v] = [endpoints[2 * i], endpoints[2 * i + 1]];
    return `E ${u + 1} ${v + 1} ${getWeight(u, v)}\n`;
  });
  yield `END\n\nSECTION Terminals\nTerminals ${terminals.length}\n`;
  yield* joinInChunks(terminals.length, (i) => `T ${terminals[i] + 1}\n`);
  yield "END\n\nEOF\n";
}

/** STP has no escapes, so a quote becomes an apostrophe and a line end becomes a space. */
function formatStpString(text: string): string {
  return `"${text.replace(/\s+/g, " ").replaceAll('"', "'")}"`;
}
