// Deletes each of the checker's conditions in turn, and requires that some case notices.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseAst } from "vitest/node";
import * as checker from "../src/checker.mjs";
import { STANDALONE_FILES } from "../src/index.ts";
import {
  INVALID_FILES,
  FORGERIES,
  MALFORMED_CASES,
  PROOFS,
  SAME_FILES,
  INVALID_STEPS,
} from "./cases.ts";
import { certifyInstance, createSmallInstances } from "./instances.ts";
import { runChecker, describeOutcome } from "./outcomes.ts";

// The part from `main` on only runs as a command, which checker.test.ts tries.
const [source] = readFileSync(STANDALONE_FILES[0], "utf8").split("\nfunction main(");

const validCases = createSmallInstances(20, 1).map((instance) => ({
  instance,
  certificate: certifyInstance(instance),
}));
const tasks = [
  ...[...FORGERIES, ...INVALID_STEPS, ...PROOFS, ...MALFORMED_CASES, ...validCases].map(
    (item) => (candidate) => runChecker(candidate, item),
  ),
  ...[...SAME_FILES, ...INVALID_FILES.map(([text]) => text)].map((text) => (candidate) => {
    const summarizeInstance = ({ nodeCount, graph, terminals }) => [
      nodeCount,
      graph.size,
      ...terminals,
    ];
    return describeOutcome(() => summarizeInstance(candidate.parseStp(text)).join());
  }),
];
const expected = tasks.map((task) => task(checker));

function* listSyntaxNodes(node) {
  if (typeof node !== "object" || node === null) return;
  yield node;
  for (const child of Object.values(node)) yield* listSyntaxNodes(child);
}

/** The source without one `throw`, one `if`, or one side of an `&&` or `||`. */
function* generateMutants() {
  const getText = ({ start, end }) => source.slice(start, end);
  const createMutant = (node, text) => ({
    name: `${getText(node).replace(/\s+/g, " ")} → ${text || "nothing"}`,
    text: source.slice(0, node.start) + text + source.slice(node.end),
  });
  for (const node of listSyntaxNodes(parseAst(source))) {
    if (node.type === "ThrowStatement") yield createMutant(node, ";");
    else if (node.type === "IfStatement" && node.consequent.type !== "ThrowStatement") {
      yield createMutant(node.test, `(${getText(node.test)}, false)`);
    } else if (node.type === "LogicalExpression" && node.operator !== "??") {
      yield createMutant(node, getText(node.left));
      yield createMutant(node, getText(node.right));
    }
  }
}

const importMutant = ({ text }) => import(`data:text/javascript,${encodeURIComponent(text)}`);
const allMutants = [...generateMutants()];

test("every condition of the checker has a mutant", () => {
  const throwCount = source.match(/throw new/g).length;
  expect(throwCount).toBeGreaterThan(25);
  expect(allMutants.filter(({ name }) => name.startsWith("throw new"))).toHaveLength(throwCount);
});

test.each(allMutants.map((mutant) => [mutant.name, mutant]))(
  "a case fails with %s",
  async (_, mutant) => {
    const candidate = await importMutant(mutant);
    expect(tasks.some((task, i) => task(candidate) !== expected[i])).toBe(true);
  },
);

/**
 * These two only tell the author of a certificate about an invalid step. No false bound gets past
 * them.
 */
const DIAGNOSTIC_ONLY = /no claim is left|there is no node/;
const guards = allMutants.filter(
  ({ name }) => name.startsWith("throw new ProofError") && !DIAGNOSTIC_ONLY.test(name),
);

test.each(guards.map((mutant) => [mutant.name, mutant]))(
  "a bound above the optimum is accepted with %s",
  async (_, mutant) => {
    const candidate = await importMutant(mutant);
    const outcomes = FORGERIES.map((forgery) => runChecker(candidate, forgery));
    expect(outcomes).toContainEqual(expect.stringMatching(/^accepted/));
  },
);
