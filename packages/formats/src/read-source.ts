// Turns an open text into an instance: detects the layout, reads by it, and adds the terminals.
import { createInstance } from "@steiner12/graph";
import { describeLayout, getFormatName, summarizeLayout } from "./describe-layout.ts";
import { detectLayout } from "./detect/layout.ts";
import { Diagnostics } from "./input/diagnostics.ts";
import type { Source } from "./input/source.ts";
import type { Layout } from "./layout.ts";
import { type NamedInstance, withAliases } from "./names.ts";
import { parseLayoutOptions, type ReadOptions, validateOptions } from "./options.ts";
import { ReadError } from "./read-error.ts";
import { readByLayout } from "./readers/index.ts";
import { PairList } from "./readers/pair-list.ts";
import type { ParsedNodes, ReadContext } from "./readers/reader.ts";
import type { TerminalInput } from "./terminals/input.ts";
import { resolveTerminals } from "./terminals/resolve.ts";

/** An instance, the names of its nodes, and the diagnostics of its file. */
export interface ReadResult extends NamedInstance {
  /** Every message that `onWarning` is called with, the doubts included. */
  readonly warnings: readonly string[];
  /** The warnings about data that was read exactly as written and looks mistaken. */
  readonly doubts: readonly string[];
  /** How the file was read, in one line, if there was a choice. */
  readonly reading?: string;
}

/** Validates `options`, and returns diagnostics that start with a warning for each unknown one. */
export function createDiagnostics(options: ReadOptions): Diagnostics {
  const warnings = validateOptions(options);
  const diagnostics = new Diagnostics(options.onWarning);
  for (const warning of warnings) diagnostics.addWarning(warning);
  return diagnostics;
}

export async function readSource(
  source: Source,
  options: ReadOptions,
  terminalInput: TerminalInput | undefined,
): Promise<ReadResult> {
  if (source.isHeadComplete && source.head.trim() === "") throw source.createError("is empty");
  const userLayout = parseLayoutOptions(options);
  const pairs = new PairList(source, {
    ...options,
    weight: userLayout.weight,
    columns: userLayout.columns,
  });
  try {
    return await buildInstance({ source, pairs, userLayout, terminalInput });
  } catch (error) {
    // Typed arrays are outside the heap, and a failure to allocate one can be caught.
    if (!(error instanceof RangeError && error.message.includes("allocation failed"))) throw error;
    throw source.createError("the instance does not fit in memory", { line: 0 });
  }
}

async function buildInstance(context: ReadContext): Promise<ReadResult> {
  const { source, pairs, terminalInput } = context;
  const nodes = await readNodes(context);
  const { nodeCount, aliases, layout } = nodes;
  pairs.validate(nodeCount);

  const layoutDescription = describeLayout(layout, pairs.unitWeights);
  const userTerminals =
    terminalInput && (await resolveTerminals(terminalInput, { source, nodes, layoutDescription }));
  const terminals = userTerminals?.terminals ?? nodes.terminals;
  if (terminals === undefined) {
    throw source.createError("names no terminals", {
      line: 0,
      hint: "give them with --terminals, as a list or a file",
    });
  }
  const instance = createInstance({ nodeCount, edges: pairs.edges.getView(), terminals });

  // The tree is written with the kind of name that the user has given the terminals by.
  let { names } = nodes;
  if (aliases !== undefined) {
    names = userTerminals?.usesAliases ? withAliases(aliases, names) : withAliases(names, aliases);
  }
  pairs.warnOfBothWeights(instance, names);
  const reading = [
    summarizeLayout(layout, pairs.unitWeights),
    nodes.summary,
    userTerminals?.summary,
  ]
    .filter(Boolean)
    .join("; ");
  const { warnings, doubts } = source.diagnostics;
  return { instance, names, ...(reading !== "" && { reading }), warnings, doubts };
}

async function readNodes(context: ReadContext): Promise<ParsedNodes & { layout: Layout }> {
  const { layout, couldBeTable } = await detectLayout(context);
  try {
    return { layout, ...(await readByLayout(context, layout)) };
  } catch (error) {
    if (!couldBeTable || !(error instanceof ReadError) || error.hint !== undefined) throw error;
    throw new ReadError(
      `${error.reason}; the file was read as ${getFormatName(layout.format)}`,
      "if it is a table of edges, give --format edge-list",
    );
  }
}
