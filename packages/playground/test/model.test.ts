import { readFileSync } from "node:fs";
import { toPairs } from "@steiner12/drawing";
import { examples } from "@steiner12/experiments/examples";
import { LAYOUT_KEYS } from "@steiner12/formats";
import { createInstance, listEdges, InputError, runSolver } from "@steiner12/graph";
import { mst } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { expect, test } from "vitest";
import { decodeView, encodeView, findEncodedView } from "../src/model/address.ts";
import { buildContent, RECORDED_SOLVER } from "../src/model/content.ts";
import {
  addNode,
  deleteNode,
  findFreePosition,
  moveNode,
  toggleEdge,
  toggleTerminal,
} from "../src/model/edits.ts";
import { getNote } from "../src/model/note.ts";
import { readGraph, replaceFlags } from "../src/model/read-graph.ts";
import { Session } from "../src/model/session.ts";
import { summarizeRatio } from "../src/model/ratio-summary.ts";
import { getExampleGraph } from "./graphs.ts";

const star = getExampleGraph("star");
const comet = getExampleGraph("comet");
const LINK = "solver=rayward-smith&step=2&at=0_0.90_-5.40_60&terminals=0.1&edges=0-2.1-2&v=1";
const listNamedEdges = ({ instance, names }) =>
  toPairs(listEdges(instance)).map((pair) => pair.map((v) => names[v]).join(""));

function createSession(solver, run) {
  const content = buildContent(examples, { title: "a.stp", solver, graph: comet, run });
  return new Session(JSON.parse(JSON.stringify(content)));
}

test("a link of version 1 opens", () => {
  const { graph, solver, step } = decodeView(LINK);
  expect([solver, step, listNamedEdges(graph)]).toEqual(["rayward-smith", 2, ["13", "23"]]);
  expect(graph.positions).toEqual([
    [0, 0],
    [90, -5],
    [40, 60],
  ]);
  expect([...graph.instance.terminals]).toEqual([0, 1]);
});

test("a link gives back the view that it was made from, whatever the names", () => {
  const names = ["a&v=2#", "%zz+ .", "</script>", "\ud800\n", "Zoë😀"];
  const view = { graph: { ...star, names }, solver: "six-phase:phase5=swap", step: 3 };
  expect(decodeView(new URL(`file:///a.html#${encodeView(view)}`).hash.slice(1))).toEqual(view);
});

test("a link that is truncated anywhere is rejected", () => {
  const link = encodeView({ graph: comet, solver: "six-phase", step: 0 });
  for (let length = 0; length < link.length; length++) {
    expect(() => decodeView(link.slice(0, length))).toThrow(/truncated/);
  }
});

test.each([
  ["v=1", "v=2", /version 2, and this page reads version 1/],
  ["0-2.", "0-3.", /expected a node from 0 to 2, got 3/],
  ["90_-5", "90_x", /"90_x", which is not a position/],
  ["90_-5", "90_99999999", /beyond 1000000 pixels/],
  ["step=2", "step=-1", /not an integer/],
  ["&terminals=0.1", "", /has no "terminals"/],
  ["&v", '&names=["a"]&v', /not a list of 3 strings/],
  ["&v", "&names=[&v", /not JSON/],
  ["at=", `at=${"0_0.".repeat(498)}`, /too large to draw: 501 nodes/],
])("a damaged link is rejected with the cause (case %#)", (originalText, replacement, message) => {
  expect(() => decodeView(LINK.replace(originalText, replacement))).toThrow(InputError);
  expect(() => decodeView(LINK.replace(originalText, replacement))).toThrow(message);
});

test("deleting a node leaves the other nodes their names, positions, edges and roles", () => {
  const graph = deleteNode(comet, comet.names.indexOf("3"));
  expect(listNamedEdges(graph)).toEqual(listNamedEdges(comet).filter((edge) => edge !== "3f"));
  expect(Array.from(graph.instance.terminals, (v) => graph.names[v]).join("")).toBe("12456");
  expect(graph.positions[graph.names.indexOf("g")]).toEqual(comet.positions.at(-1));
});

test("toggling an edge or a terminal twice gives the graph back", () => {
  expect(listNamedEdges(toggleEdge(star, [1, 0]))).toContain("12");
  expect(toggleEdge(toggleEdge(star, [1, 0]), [0, 1])).toEqual(star);
  expect(toggleTerminal(star, 4).instance.terminals).toHaveLength(5);
  expect(toggleTerminal(toggleTerminal(star, 0), 0)).toEqual(star);
});

test("new nodes get names and positions that no other node has", () => {
  let graph = deleteNode(deleteNode(star, 0), 0);
  for (let i = 0; i < 30; i++) graph = addNode(graph, findFreePosition(graph, 0), false);
  expect(new Set(graph.names).size).toBe(33);
  expect(new Set(graph.positions.map(String)).size).toBe(33);
});

test("an edit past the limit of the drawings is rejected", () => {
  const largestGraph = {
    ...star,
    instance: createInstance({ nodeCount: 500, edges: [], terminals: [] }),
  };
  expect(() => addNode(largestGraph, [0, 0], false)).toThrow(/501 nodes.*limit is 500/);
});

test("an edit shows the finished run, a move keeps the step, and undo goes back through both", () => {
  const session = new Session(buildContent(examples));
  session.goToStep(2);
  const first = session.current;
  for (const x of [5, 10])
    session.editGraph(moveNode(session.current.graph, 0, [x, 0]), { undoGroup: "0" });
  expect(session.current).toMatchObject({ step: 2, example: first.example });
  session.editGraph(toggleEdge(session.current.graph, [0, 1]));
  expect(session.current).toMatchObject({
    step: session.current.walkthrough.steps.length - 1,
    example: undefined,
  });
  session.undo();
  session.undo();
  expect(session.current).toEqual(first);
  expect(session.canUndo).toBe(false);
  session.redo();
  expect(session.current.graph.positions[0]).toEqual([10, 0]);
});

test("a run is explained only if the page repeats it exactly", () => {
  const run = runSolver(sixPhase, comet.instance);
  expect(createSession("six-phase:phase5=exchange", run).current.solver).toBe("six-phase");
  expect(createSession("six-phase", runSolver(mst, comet.instance)).current.solver).toBe(
    RECORDED_SOLVER,
  );
  expect(createSession("six-phase", { ...run, stoppedEarly: "phase 5" }).current.solver).toBe(
    RECORDED_SOLVER,
  );
});

test("Six-Phase takes over from a recording at an edit, and undo brings the recording back", () => {
  const session = createSession("mst", runSolver(mst, comet.instance));
  session.editGraph(addNode(session.current.graph, [0, 0], false));
  expect(session.current).toMatchObject({ solver: "six-phase", walkthrough: { cost: 8 } });
  session.undo();
  expect(session.current).toMatchObject({ label: "mst", walkthrough: { cost: 10 } });
});

test.each([
  [54, 43, 43, "Optimal tree", "ratio 54/43 ≈ 1.256"],
  [18, 15, 15, "Optimal tree", "ratio 18/15 = 1.2"],
  [0, 0, 0, "Optimal tree", "ratio 1"],
  [54, 43, 41, "Unproven tree", "ratio 1.255 to 1.318"],
  [42, 43, 41, "Unproven tree", "ratio 1 to 1.025"],
])(
  "a run of %i against a tree of %i and a bound of %i reads %j, %j",
  (cost, bestCost, bound, title, ratio) => {
    expect(summarizeRatio(cost, bestCost, bound, 5)).toMatchObject({ title, ratio });
  },
);

test.each([
  `see file:///a.html#${LINK}`,
  `Look (https://example.org/p.html#${LINK}).`,
  `#${LINK}\nThanks`,
])("the link in %j is found", (text) => expect(findEncodedView(text)).toBe(LINK));

test("a comment in an edge list is not a link", () => {
  expect(findEncodedView("#solver=exact\na b\nb c\n")).toBeUndefined();
});

test("every position that an edit gives can be stored in the address", () => {
  const graph = moveNode(addNode(star, [5e6, -5e6], false), 0, [-1e9, 0]);
  const view = {
    graph: addNode(graph, findFreePosition(graph, 5), false),
    solver: "six-phase",
    step: 0,
  };
  expect(decodeView(encodeView(view))).toEqual(view);
});

test("a saved undo stack restores a replaced graph in a new session", () => {
  const [session, reloadedSession] = [0, 1].map(() => new Session(buildContent(examples)));
  const userGraph = toggleEdge(star, [0, 1]);
  session.editGraph(userGraph);
  session.editGraph(comet);
  reloadedSession.restoreStacks(structuredClone(session.saveStacks()));
  reloadedSession.undo();
  expect(reloadedSession.current.graph).toEqual(userGraph);
});

test("a note is shown only with a solver that it describes", () => {
  const session = createSession("mst", runSolver(mst, comet.instance));
  expect(getNote(session)).toMatch(/^This is the run of mst/);
  session.chooseSolver("rayward-smith");
  expect(getNote(session)).toMatch(/^You see Rayward-Smith .* choose mst as the solver/);
});

test.each([
  "hello",
  "hello world",
  "Hi Bob, see you at noon",
  "Please look at this graph today.",
  "Good morning\nThank you",
  "Dear Ann,\n\nBest wishes,\nBob",
  "Meet at 5",
  "",
])("the prose %j is not opened, and its message names no flag", async (text) => {
  const message = await readGraph(text, { name: "the text" }).then(
    ({ ambiguities }) => ambiguities.join(),
    String,
  );
  expect(message).toMatch(/could not read a graph|does not look like a graph/);
  expect(message).not.toContain("--");
});

test("replaceFlags leaves the user's quoted text unchanged", () => {
  expect(replaceFlags('"a --b" is a title; --skip-lines 1 confirms that')).toBe(
    '"a --b" is a title; the setting “Skip lines” 1 confirms that',
  );
});

test("typed terminals apply only to a graph that names none", async () => {
  const options = { name: "a", terminals: "1,2" };
  expect([...(await readGraph("1 2\n2 3\n", options)).graph.instance.terminals]).toEqual([0, 1]);
  const stp =
    "SECTION Graph\nNodes 3\nEdges 1\nE 1 2 1\nEND\nSECTION Terminals\nTerminals 1\nT 3\nEND\nEOF\n";
  const { graph, warnings } = await readGraph(stp, options);
  expect([...graph.instance.terminals]).toEqual([2]);
  expect(warnings.join()).toContain("names its own terminals");
});

test("the Open dialog has a setting for each option that a message can name", () => {
  const html = readFileSync(new URL("../src/page/index.html", import.meta.url), "utf8");
  const keys = [...LAYOUT_KEYS, "terminals", "unitWeights", "undirected"];
  expect(keys.filter((key) => !html.includes(`name="${key}"`))).toEqual([]);
});
