// Writes the drawings in docs/figures, from real runs of the solvers, and the STP files of the
// playground's examples in experiments/examples.
import { join } from "node:path";
import {
  drawRun,
  renderDocument,
  toPairs,
  type PositionedGraph,
  toTreeLines,
  withShortNonEdges,
} from "@steiner12/drawing";
import { stpText } from "@steiner12/formats";
import { type Run, runSolverAsync } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { formatCount } from "@steiner12/output/text";
import { packageRoot } from "@steiner12/runner/package-root";
import { loadSolver } from "@steiner12/runner/solvers";
import { examples } from "../../src/examples/index.ts";
import { createClusters } from "./clusters.ts";
import { createCoverGraph, problemGraph } from "./graphs.ts";

const BLOCK_COUNT = 4;

/** For each example that is not a chain: what its figure calls it, and the remark in its file. */
const PIECE_DESCRIPTIONS: Readonly<Record<string, readonly [subject: string, remark: string]>> = {
  star: ["a 4-star", "A 4-star: centre 5 with terminals 1 to 4"],
  comet: ["a (2,2)-comet", "A (2,2)-comet: centre 7 with terminals 1 and 2, and the forks 8 and 9"],
  "long-comet": ["a long comet", "A long comet: centre 9 with the tails 10, 11-12 and 13-14"],
  "six-phases": [
    "one piece for each phase",
    "Each of the six phases acts once: the playground's a to h are 20 to 27",
  ],
};

async function solveGraph(spec: string, graph: PositionedGraph): Promise<Run> {
  const { solver, options, trusted } = await loadSolver(spec, packageRoot);
  const run = await runSolverAsync(solver, graph.instance, { options, trusted });
  const edges = Int32Array.from(withShortNonEdges(graph, toPairs(run.tree.edges)).flat());
  return { ...run, tree: { ...run.tree, edges } };
}

async function writeProjectFile(path: string, text: string | Iterable<string>): Promise<void> {
  await writeFileAtomically(join(packageRoot, path), text);
  console.log(path);
}

async function drawFigure(
  file: string,
  title: string,
  graph: PositionedGraph,
  run: Run,
): Promise<void> {
  const { instance, names, positions } = graph;
  const svg = await drawRun(instance, run, { getName: (v) => names[v], title, positions });
  await writeProjectFile(`docs/figures/${file}.svg`, svg);
}

async function drawSolverRun(
  name: string,
  graphDescription: string,
  solver: string,
  graph: PositionedGraph,
): Promise<void> {
  const { lowerBound } = await solveGraph("exact", graph);
  await drawFigure(name, `${solver} on ${graphDescription}`, graph, {
    ...(await solveGraph(solver, graph)),
    lowerBound,
  });
}

async function drawWorstCase(name: string, solver: string, graph: PositionedGraph): Promise<void> {
  await drawSolverRun(name, name, solver, graph);
  await drawFigure(
    `${name}-optimum`,
    `The optimum of ${name}`,
    graph,
    await solveGraph("exact", graph),
  );
}

async function drawProblem(): Promise<void> {
  const { tree } = await solveGraph("exact", problemGraph);
  const lines = toTreeLines(problemGraph, toPairs(tree.edges)).map((line) => ({
    ...line,
    label: line.kind === "edge" ? "1" : "2",
  }));
  const edgeCount = lines.filter(({ kind }) => kind === "edge").length;
  const pairCounts = `${formatCount(edgeCount, "edge")} and ${formatCount(lines.length - edgeCount, "non-edge")}`;
  const svg = renderDocument(problemGraph, [
    {
      title: "Join the terminals A to E",
      summary: "An edge costs 1. Any other pair of nodes costs 2.",
      picture: { lines: [] },
    },
    {
      title: `A cheapest tree costs ${tree.cost}`,
      summary: `It has ${pairCounts}, and uses x but not y.`,
      picture: { lines },
    },
  ]);
  await writeProjectFile("docs/figures/problem.svg", svg);
}

await drawProblem();
await drawSolverRun("clusters", "the two clusters", "eight-phase", createClusters());
await drawWorstCase("bern-plassmann-cover", "rayward-smith", createCoverGraph());
for (const { name, solver, graphs } of examples) {
  if (graphs.length > 1) {
    await drawWorstCase(name, solver, graphs[Math.min(BLOCK_COUNT, graphs.length) - 1]);
    continue;
  }
  const [graphDescription, remark] = PIECE_DESCRIPTIONS[name];
  await drawSolverRun(name, graphDescription, solver, graphs[0]);
  await writeProjectFile(
    `experiments/examples/${name}.stp`,
    stpText(graphs[0].instance, { name, remark }),
  );
}
