// Resolves the names in `--terminals`, which is a list or a file, to nodes.
import { IntList } from "@steiner12/graph";
import { Source } from "../input/source.ts";
import type { NodeName } from "../names.ts";
import type { ParsedNodes } from "../readers/reader.ts";
import { quoteText } from "../text.ts";
import type { TerminalInput } from "./input.ts";
import { splitNames } from "./list.ts";
import { UnknownTerminals } from "./unknown-terminals.ts";

interface ResolveContext {
  /** The instance's file, which has been read. */
  readonly source: Source;
  readonly nodes: ParsedNodes;
  /** A clause that says how it was read. */
  readonly layoutDescription: string;
}

export interface ResolvedTerminals {
  readonly terminals: Iterable<number>;
  /** Whether the user has named a node by its alias, such as its id in place of its label. */
  readonly usesAliases: boolean;
  /** How the file of terminals was read, if there was a choice. */
  readonly summary?: string;
}

export async function resolveTerminals(
  input: TerminalInput,
  { source, nodes, layoutDescription }: ResolveContext,
): Promise<ResolvedTerminals> {
  const { names, aliases, nodeCount } = nodes;
  const terminals = new IntList();
  const unknownTerminals = new UnknownTerminals(nodes, layoutDescription);
  let usesAliases = false;
  const findNode = (name: NodeName): number | undefined =>
    names.nodeOf(name) ?? aliases?.nodeOf(name);
  const addTerminal = (name: NodeName, line = 0): void => {
    const primaryNode = names.nodeOf(name);
    const node = primaryNode ?? aliases?.nodeOf(name);
    if (node === undefined) return unknownTerminals.add(String(name), line, terminals.length === 0);
    usesAliases ||= primaryNode === undefined;
    terminals.push(node);
  };

  let summary: string | undefined;
  if (input.kind === "file") {
    const { readTerminalFile } = await import("./file.ts");
    const file = await Source.fromText(input.label, input.text, source.diagnostics);
    summary = await readTerminalFile(file, { nodeCount, findNode }, addTerminal);
    unknownTerminals.assertEmpty(file);
    if (terminals.length === 0) throw file.createError("lists no terminals", { line: 0 });
  } else if (input.kind === "list") {
    const isName = (text: string): boolean => findNode(text) !== undefined;
    for (const name of splitNames(input.text.trim(), isName)) addTerminal(name);
    unknownTerminals.assertEmpty(source, input.couldBePath ? input.text : undefined);
    if (terminals.length === 0) {
      throw source.createError(`${quoteText(input.text)} lists no terminals`, { line: 0 });
    }
  } else {
    for (const name of input.names) addTerminal(name);
    unknownTerminals.assertEmpty(source);
  }
  return { terminals: terminals.getView(), usesAliases, summary };
}
