import {
  renderDocument,
  type Line,
  toPairs,
  getPhaseColour,
  layoutGraph,
  withShortNonEdges,
} from "@steiner12/drawing";
import type { Instance, Tree } from "@steiner12/graph";
import {
  type ComponentClass,
  computeSaving,
  type Decomposition,
  formatComponentName,
} from "./decompose.ts";
import { EdgeRole } from "./forest.ts";

type LineAppearance = Omit<Line, "pair">;

const NEUTRAL_COLOUR = "#4a5568";

const LINE_STYLES: Readonly<Record<number, LineAppearance>> = {
  [EdgeRole.nonEdge]: { kind: "non-edge" },
  [EdgeRole.terminalEdge]: {
    kind: "edge",
    colour: NEUTRAL_COLOUR,
    description: "edge between terminals, saves 1",
  },
  [EdgeRole.bridge]: {
    kind: "chosen",
    colour: NEUTRAL_COLOUR,
    description: "Bridge step, saves 1",
  },
  [EdgeRole.path]: { kind: "given up", description: "Path step" },
  [EdgeRole.pruned]: { kind: "rival", description: "branch without a terminal" },
};

export interface DecompositionDrawingSettings {
  readonly getName: (node: number) => string;
  readonly title: string;
  readonly summary: string;
}

/** Returns an SVG file that colours each component by its shape, and marks the removed edges. */
export async function drawDecomposition(
  instance: Instance,
  tree: Tree,
  { components, edgeRoles }: Decomposition,
  { getName, title, summary }: DecompositionDrawingSettings,
): Promise<string> {
  const graph = await layoutGraph(instance, { getName });
  const pairs = toPairs(tree.edges);
  const appearanceByNode = new Map(
    components.flatMap((component, index) =>
      component.centres.map((centre) => [centre, getComponentAppearance(component, index)]),
    ),
  );
  const getAppearance = ([u, v]: Line["pair"]): LineAppearance | undefined =>
    appearanceByNode.get(u) ?? appearanceByNode.get(v);
  // A fork inherits the appearance of its centre.
  for (const pair of pairs.filter((_, edge) => edgeRoles[edge] === EdgeRole.component)) {
    if (pair.some((node) => instance.isTerminal[node] === 1)) continue;
    for (const node of pair) appearanceByNode.set(node, getAppearance(pair) as LineAppearance);
  }

  const shortPairs = withShortNonEdges(graph, pairs);
  const lines = pairs.map((pair, edge): Line => {
    const lineStyle = LINE_STYLES[edgeRoles[edge]] ?? getAppearance(pair);
    return { ...lineStyle, pair: shortPairs[edge] };
  });
  const annotations = components.flatMap((component) =>
    component.centres.map((node) => ({ node, text: formatComponentName(component) })),
  );
  return renderDocument(graph, [{ title, summary, picture: { lines, annotations } }]);
}

function getComponentAppearance(component: ComponentClass, index: number): LineAppearance {
  const description = `${formatComponentName(component)}, saves ${computeSaving(component)}`;
  return { kind: "edge", colour: getPhaseColour(index), description };
}
