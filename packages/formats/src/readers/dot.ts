// An instance in Graphviz's DOT.
import { parseDot } from "../dot/parse.ts";
import { type NodeName, parseIntegerName } from "../names.ts";
import { NODE_ATTRIBUTE_NAMES, NodeTable } from "./node-table.ts";
import type { ParsedNodes, ReadContext } from "./reader.ts";

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const { isDirected, nameIndex, nodeAttributes } = await parseDot(
    source,
    [...NODE_ATTRIBUTE_NAMES, "label"],
    (tail, head, attributes) => {
      if (attributes.size > 0) attributes.forEach((value, name) => pairs.setAttribute(name, value));
      pairs.add(tail, head);
    },
  );
  if (isDirected) pairs.markDirected("it is a digraph");

  const hasOnlyIntegers = nodeAttributes.every(
    (_, node) => parseIntegerName(nameIndex.getName(node)) !== undefined,
  );
  const hasLabels = nodeAttributes.some((attributes) => attributes.has("label"));
  // The table numbers the nodes in the order added, so the pairs need no translation.
  const table = new NodeTable(context);
  for (const [node, attributes] of nodeAttributes.entries()) {
    const name = nameIndex.getName(node);
    const id: NodeName = hasOnlyIntegers ? Number(name) : name;
    // In a label, `\N` stands for the node's name, and it is the default.
    const label = attributes.get("label") ?? "\\N";
    // To Graphviz, an attribute that is empty is not set.
    const getAttribute = (key: string): string | undefined => attributes.get(key) || undefined;
    table.addNode(
      id,
      { get: getAttribute },
      hasLabels ? (label === "\\N" ? name : label) : undefined,
    );
  }
  return table.buildNodes("ids");
}
