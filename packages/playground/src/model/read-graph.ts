// Reads a text or a file with the command's readers, and words their messages for the page.
import { assertDrawable, layoutGraph, type PositionedGraph } from "@steiner12/drawing";
import { readInstanceFrom, type ReadResult } from "@steiner12/formats/text";
import { InputError, type Instance, listEdges } from "@steiner12/graph";

/** The settings of the Open dialog, and the name by which messages refer to the content. */
export type ReadOptions = NonNullable<Parameters<typeof readInstanceFrom>[1]>;

export interface LoadedGraph {
  readonly graph: PositionedGraph;
  /** The reader's warnings, such as that it dropped a loop. They include `ambiguities`. */
  readonly warnings: readonly string[];
  /** Each says that the content may have been meant as another graph, or as none. */
  readonly ambiguities: readonly string[];
}

/** Reads and lays out a graph. `options.terminals` applies only if `content` names no terminals. */
export async function readGraph(
  content: string | Uint8Array,
  options: ReadOptions,
): Promise<LoadedGraph> {
  const { instance, names, warnings, doubts } = await readWithOptionalTerminals(
    content,
    options,
  ).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `the page could not read a graph from this.\n${replaceFlags(error.message)}`,
    );
  });
  assertDrawable(instance);
  const proseWarnings = isLikelyProse(instance)
    ? [
        `${options.name} does not look like a graph: it has no terminals, and no two edges share a node`,
      ]
    : [];
  return {
    graph: await layoutGraph(instance, { getName: (node) => String(names.nameOf(node)) }),
    warnings: [...proseWarnings, ...warnings.map(replaceFlags)],
    ambiguities: [...proseWarnings, ...doubts.map(replaceFlags)],
  };
}

/** A command requires terminals. In the page they can be chosen after the graph is open. */
async function readWithOptionalTerminals(
  content: string | Uint8Array,
  { terminals, ...options }: ReadOptions,
): Promise<ReadResult> {
  try {
    const result = await readInstanceFrom(content, options);
    if (terminals === undefined) return result;
    const warning = `${options.name} names its own terminals, so those that you typed are not used`;
    return { ...result, warnings: [...result.warnings, warning] };
  } catch (error) {
    const lacksTerminals =
      error instanceof InputError && error.message.includes("names no terminals");
    // The names of the terminals can resolve an ambiguous layout, so they justify a second attempt too.
    if (!lacksTerminals && terminals === undefined) throw error;
    return readInstanceFrom(content, { ...options, terminals: terminals ?? [] });
  }
}

/** Lines of two words each are a valid edge list, but if they are prose, its edges are disjoint. */
function isLikelyProse(instance: Instance): boolean {
  const endpoints = listEdges(instance);
  const isPerfectMatching =
    endpoints.length === instance.nodeCount && new Set(endpoints).size === instance.nodeCount;
  return isPerfectMatching && instance.terminals.length === 0;
}

/**
 * The dialog has a setting for each input flag, labelled with the flag's words: `--skip-lines` becomes
 * the setting “Skip lines”. Quoted text is the user's, and is not changed.
 */
export function replaceFlags(message: string): string {
  return message.replace(
    /"(?:[^"\\]|\\.)*"|(?<![\w-])--([a-z])([a-z-]*)/g,
    (match, initial?: string, rest = "") =>
      initial === undefined
        ? match
        : `the setting “${initial.toUpperCase()}${String(rest).replaceAll("-", " ")}”`,
  );
}
