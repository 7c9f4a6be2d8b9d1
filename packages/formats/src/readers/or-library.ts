// Beasley's OR-Library: `n m`, m lines `u v weight`, the number of terminals, and the terminals.
import { IntList } from "@steiner12/graph";
import { readLines, splitFields } from "../input/lines.ts";
import { createNumberedNames } from "../names.ts";
import { isNumber, quoteText } from "../text.ts";
import {
  addNumberedPair,
  checkCount,
  type DeclaredCount,
  parseCount,
  type ParsedNodes,
  parseNode,
  type ReadContext,
} from "./reader.ts";

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  let nodeCount = 0;
  let declaredEdges: DeclaredCount | undefined;
  let declaredTerminals: DeclaredCount | undefined;
  const terminals = new IntList();
  await readLines(source, (text) => {
    const fields = splitFields(text);
    const { line } = source;
    if (fields.length === 0) return;
    if (declaredEdges === undefined) {
      if (!fields.every(isNumber)) return;
      nodeCount = parseCount(source, "nodes", fields[0]);
      declaredEdges = { count: parseCount(source, "edges", fields.slice(1).join(" ")), line };
      pairs.reserve(declaredEdges.count);
    } else if (declaredTerminals !== undefined) {
      for (const field of fields) terminals.push(parseNode(source, nodeCount, field, "terminal"));
      if (terminals.length <= declaredTerminals.count) return;
      throw source.createError(`lists more than the ${declaredTerminals.count} declared terminals`);
    } else if (fields.length === 3) addNumberedPair(context, nodeCount, fields);
    else if (fields.length === 1) {
      declaredTerminals = { count: parseCount(source, "terminals", fields[0]), line };
    } else {
      throw source.createError(`expected two nodes and a weight, got ${quoteText(text.trim())}`);
    }
  });

  if (declaredEdges === undefined) {
    throw source.createError("has no line with the numbers of nodes and edges", { line: 0 });
  }
  if (declaredTerminals === undefined && pairs.count > declaredEdges.count) {
    throw source.createError(
      `is not OR-Library's: it declares ${declaredEdges.count} edges but lists ${pairs.count}`,
    );
  }
  checkCount(context, "edges", declaredEdges, pairs.count);
  if (declaredTerminals) checkCount(context, "terminals", declaredTerminals, terminals.length);
  const names = createNumberedNames(nodeCount);
  return { nodeCount, names, terminals: declaredTerminals && terminals.getView() };
}
