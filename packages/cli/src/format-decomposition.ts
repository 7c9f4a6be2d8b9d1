// Formats the result of `decompose`, for the terminal and as JSON.
import type { Run } from "@steiner12/graph";
import { computeSaving, type Decomposition, formatComponentName } from "@steiner12/hunt/decompose";
import { formatIndentedTable } from "./output.ts";

export function formatRunSummary({ tree, optimal, stoppedEarly }: Run): string {
  const stopNote = stoppedEarly === undefined ? "" : `, stopped early (${stoppedEarly})`;
  return `cost ${tree.cost}, ${optimal ? "proven optimal" : "not proven optimal"}${stopNote}`;
}

export function toJsonRecord(
  { tree, optimal, stoppedEarly }: Run,
  decomposition: Decomposition,
): object {
  return {
    cost: tree.cost,
    optimal,
    stoppedEarly,
    components: decomposition.components.map(({ a, b, centres }) => ({
      a,
      b,
      count: centres.length,
    })),
    terminalEdges: decomposition.terminalEdgeCount,
    bridges: decomposition.bridgeCount,
    paths: decomposition.pathCount,
    excessCost: decomposition.excessCost,
  };
}

export function formatParts(decomposition: Decomposition, cost: number): string[] {
  const { components, terminalEdgeCount, bridgeCount, pathCount } = decomposition;
  const { nonEdgeTreeCost, excessCost } = decomposition;
  const parts: [name: string, count: number, saving: number][] = [
    ...components.map((component): [string, number, number] => [
      formatComponentName(component),
      component.centres.length,
      computeSaving(component),
    ]),
    ["edge between terminals", terminalEdgeCount, 1],
    ["Bridge step", bridgeCount, 1],
    ["Path step", pathCount, 0],
  ];
  const rows: (string | number)[][] = parts
    .filter(([, count]) => count > 0)
    .map(([name, count, saving]) => [name, count, saving, count * saving]);
  if (excessCost > 0) rows.push(["unnecessary non-terminals", "", "", -excessCost]);
  return [
    ...(rows.length === 0
      ? []
      : formatIndentedTable([["part", "count", "each saves", "saving"], ...rows])),
    `Non-edges alone cost ${nonEdgeTreeCost}, so the tree saves ${nonEdgeTreeCost - cost}.`,
  ];
}
