import { createRandom, listEdges, type Random, randomBelow } from "@steiner12/graph";
import { instance as loadGraphviz } from "@viz-js/viz";
import { expect, test } from "vitest";
import { readInstanceFrom } from "../src/from-text.ts";
import { readContent } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };

/** A random file that uses the whole grammar. Its attributes decide the edges and the terminals. */
function createRandomDot(random: Random): string {
  const pickItem = (...items: string[]): string => items[randomBelow(random, items.length)];
  const repeatItem = (maxCount: number, createItem: () => string, separator: string): string =>
    Array.from({ length: 1 + randomBelow(random, maxCount) }, createItem).join(separator);
  const drawSpace = (): string =>
    pickItem(" ", " ", " ", "\n", " /* } -- */ ", ' // { "\n', "\n# ]\n");
  const arrow = pickItem("--", "--", "->");
  // Versions of Graphviz differ on whether `<h>` and `h` are one node, so no name has both forms.
  const drawName = (): string =>
    pickItem(
      "a",
      '"a"',
      "b",
      "<h>",
      "c_1",
      "Zoë",
      "7",
      "-.5",
      '"node"',
      '"x y"',
      '"x" + " y"',
      '"q\\"r"',
      '"s\\\\t"',
      '"u\\\nv"',
      "<<i>w</i>>",
    );
  const drawNode = (): string => drawName() + pickItem("", "", "", ":p", ":p:ne");
  const drawWeight = (): string =>
    pickItem("[weight=1]", '[weight="2"]', "[color=red; weight=2][style=bold]");
  const drawTerminal = (): string =>
    pickItem("[terminal=true]", "[shape=box, terminal=false]", '[terminal=""]');
  const drawSubgraph = (depth: number): string =>
    `${pickItem("", "", "subgraph ", "subgraph s ", "SubGraph t ")}{${drawSpace()}${drawBody(depth + 1)}}`;
  const drawOperand = (depth: number): string =>
    depth < 3 && random() < 0.2
      ? drawSubgraph(depth)
      : repeatItem(random() < 0.2 ? 2 : 1, drawNode, ", ");
  const drawStatement = (depth: number): string => {
    const kind = random();
    if (kind < 0.2)
      return pickItem(
        `node ${drawTerminal()}`,
        `EDGE ${drawWeight()}`,
        "graph [rankdir=LR]",
        "ranksep=1",
      );
    if (kind < 0.35) return drawNode() + pickItem("", drawTerminal());
    if (kind < 0.45 && depth < 3) return drawSubgraph(depth);
    const rest = repeatItem(2, () => `${arrow}${drawSpace()}${drawOperand(depth)}`, " ");
    return `${drawOperand(depth)} ${rest} ${pickItem("", "", drawWeight())}`;
  };
  const drawBody = (depth: number): string =>
    repeatItem(
      depth === 0 ? 6 : 3,
      () => drawStatement(depth) + pickItem(";", "") + drawSpace(),
      "",
    );
  const kind = arrow === "--" ? pickItem("graph", "Graph") : "digraph";
  const header = [pickItem("", "strict"), kind, pickItem("", "G", '"a {"')].join(drawSpace());
  return `${header}${drawSpace()}{${drawBody(0)}}\n`;
}

interface GraphvizJson {
  readonly _subgraph_cnt: number;
  readonly objects?: { name: string; terminal?: string }[];
  readonly edges?: { tail: number; head: number; weight?: string }[];
}

const normalizePairs = (pairs: string[][]): string[] =>
  [...new Set(pairs.filter(([u, v]) => u !== v).map((pair) => pair.sort().join(" | ")))].sort();

test("generated files give the nodes, edges and terminals that Graphviz finds in them", async () => {
  const graphviz = await loadGraphviz();
  let edgeCount = 0;
  for (let seed = 0; seed < 300; seed++) {
    const text = createRandomDot(createRandom("dot", seed));
    // Any layout will do, and this one is the quickest.
    const json = graphviz.renderString(text, { format: "dot_json", engine: "osage" });
    const {
      objects = [],
      edges = [],
      _subgraph_cnt: subgraphCount,
    } = JSON.parse(json) as GraphvizJson;
    const nodes = objects.slice(subgraphCount);
    const getName = (id: number): string => objects[id].name;
    const expected = {
      nodes: nodes.map(({ name }) => name).sort(),
      edges: normalizePairs(
        edges
          .filter(({ weight }) => weight !== "2")
          .map(({ tail, head }) => [getName(tail), getName(head)]),
      ),
      terminals: nodes
        .filter(({ terminal }) => terminal === "true")
        .map(({ name }) => name)
        .sort(),
    };

    const hasTerminalFlags = nodes.some(({ terminal }) => terminal);
    const { instance, names } = await readInstanceFrom(text, {
      undirected: true,
      ...(hasTerminalFlags ? {} : NO_TERMINALS),
    });
    const listNames = (list: Iterable<number>): string[] =>
      Array.from(list, (v) => String(names.nameOf(v)));
    const endpoints = listNames(listEdges(instance));
    expect(
      {
        nodes: listNames(instance.isTerminal.keys()).sort(),
        edges: normalizePairs(
          endpoints.flatMap((endpoint, i) => (i % 2 ? [[endpoints[i - 1], endpoint]] : [])),
        ),
        terminals: listNames(instance.terminals).sort(),
      },
      text,
    ).toEqual(expected);
    edgeCount += expected.edges.length;
  }
  expect(edgeCount).toBeGreaterThan(2000);
});

const formatNumbers = (from: number, count: number, separator: string): string =>
  Array.from({ length: count }, (_, i) => from + i).join(separator);

test.each([
  ["many small subgraphs", "1 -- {2 3}\n".repeat(10_000), 2],
  ["braces in comments", "1 -- 2 /* } */ // }\n".repeat(10_000), 1],
  ["a long path in one statement", formatNumbers(1, 10_000, " -- "), 9999],
  ["subgraphs nested up to the limit", `${"{".repeat(100)}1 -- 2${"}".repeat(100)}`, 1],
])("a file with %s is read", async (_, body, edgeCount) => {
  const { instance } = await readInstanceFrom(`graph {\n${body}}\n`, NO_TERMINALS);
  expect(instance.edgeCount).toBe(edgeCount);
});

test.each([
  ["nests too deep", `${"{".repeat(3000)}1${"}".repeat(3000)}`, /nest over 100 deep, the limit/],
  [
    "stands for too many edges",
    `{${formatNumbers(1, 5000, " ")}} -- {${formatNumbers(5001, 5000, " ")}}`,
    /line 2: .* over 20000000 edges, the limit/,
  ],
  ["has an arrow in a graph", "a -- b\nb -> c", /line 3: this is not valid DOT/],
])("a file that %s is rejected", async (_, body, message) => {
  await expect(readContent(`graph {\n${body}}\n`, NO_TERMINALS)).rejects.toThrow(message);
});
