// What the checker must reject and accept. checker.test.ts runs these cases on the checker, and
// mutants.test.ts runs them on copies of it from which one condition has been deleted.
import { createCertificate } from "../src/index.ts";
import { parseInstance } from "./instances.ts";

const UNIT = 2 ** 20;
const createDropStep = (node) => ({ rule: "drop", node });
const createTakeStep = (node) => ({ rule: "take", node });
const createBranchStep = (node) => ({ rule: "branch", node });
const createDominatedStep = (node, by) => ({ rule: "dominated", node, by });
const createUnlinkStep = (group, ...links) => ({ rule: "unlink", group, links });
const createSplitStep = (nodes, budget) => ({ rule: "split", nodes, budget });
const createBoundStep = (overrides = {}) => ({
  rule: "bound",
  groups: [],
  links: [],
  cuts: [],
  ...overrides,
});
const createFixStep = (overrides) => ({
  ...createBoundStep(),
  rule: "fix",
  take: [],
  drop: [],
  ...overrides,
});
/** Proves a claim whose graph is empty, if its budget is at least 0. */
const EMPTY_BOUND_STEP = createBoundStep();

/** Node 4 joins three terminals, at a cost of 3. Nodes 5 and 6 have no edge unless one is given. */
const createStar = (extraEdges = "") => parseInstance(3, 6, `4-1 4-2 4-3 ${extraEdges}`);
/** Nodes 5 and 6 join four terminals, at a cost of 5. */
const createComet = (extraEdges = "") => parseInstance(4, 7, `5-1 5-2 6-3 6-4 5-6 ${extraEdges}`);
/**
 * Multipliers that prove exactly what the star saves. Node 4 gains 0 at the first, 1 at the second.
 */
const HALF_MULTIPLIERS = { root: 1, groups: [2, UNIT / 2, 3, UNIT / 2] };
const UNIT_MULTIPLIERS = { root: 1, groups: [2, UNIT, 3, UNIT] };

function createCase(name, instance, lowerBound, steps, message = "") {
  return {
    name,
    instance,
    certificate: createCertificate(instance, { lowerBound, steps }),
    message,
  };
}

/**
 * Each states a bound above the optimum, and has one invalid step. Without that step it would pass.
 */
// prettier-ignore
export const FORGERIES = [
  createCase("dropping a node with three neighbours",
    createStar(), 4, [createDropStep(4), EMPTY_BOUND_STEP], "step 1: 4 has more than two neighbours"),
  createCase("dropping a group",
    createStar(), 4, [createDropStep(1), createDropStep(4), EMPTY_BOUND_STEP], "step 1: 1 is not a free node"),
  createCase("a node that dominates itself",
    createStar(), 4, [createDominatedStep(4, 4), EMPTY_BOUND_STEP], "step 1: 4 cannot dominate itself"),
  createCase("dominance by a node that lacks a neighbour",
    createStar("5-1 5-2"), 4, [createDominatedStep(4, 5), createDropStep(5), EMPTY_BOUND_STEP], "step 1: 5 is not adjacent to 3"),
  createCase("two nodes that dominate each other",
    createStar("5-1 5-2 5-3"), 4, [createDominatedStep(4, 5), createDominatedStep(5, 4), EMPTY_BOUND_STEP], "step 2: 4 is not adjacent"),
  createCase("taking a node that no group depends on",
    parseInstance(4, 6, "5-1 5-2 5-3 5-4 6-1 6-2"), 5, [createTakeStep(6), createTakeStep(5), EMPTY_BOUND_STEP],
    "step 1: 6 is not the only neighbour of any group"),
  createCase("taking a node that joins nothing",
    parseInstance(4, 6, "5-1 5-2 5-3 6-4"), 6, [createTakeStep(6), createTakeStep(5), EMPTY_BOUND_STEP],
    "step 1: 6 is adjacent to fewer than two groups"),
  createCase("deleting a link whose first end misses the group",
    createComet(), 6, [createUnlinkStep(1, 6, 5), createDropStep(5), createDropStep(6), EMPTY_BOUND_STEP], "step 1: 6 is not adjacent to the group"),
  createCase("deleting a link whose second end misses the group",
    createComet(), 6, [createUnlinkStep(1, 5, 6), createDropStep(5), createDropStep(6), EMPTY_BOUND_STEP], "step 1: 6 is not adjacent to the group"),
  createCase("deleting a link whose ends share only a free node",
    createComet("7-5 7-6"), 6, [createUnlinkStep(7, 5, 6), createDropStep(7), createDropStep(5), createDropStep(6), EMPTY_BOUND_STEP],
    "step 1: 7 is not in a group"),
  createCase("a split across a link",
    createComet(), 6, [createSplitStep([5], 0), createBoundStep({ root: 1, groups: [2, 1] }), createDropStep(6), EMPTY_BOUND_STEP],
    "step 1: the link 5-6 leaves the part"),
  createCase("a split that gives the part too little",
    createStar(), 4, [createSplitStep([4], 0), createTakeStep(4), EMPTY_BOUND_STEP, EMPTY_BOUND_STEP], "step 3: the multipliers do not bound"),
  createCase("a split that gives the part more than there is",
    createStar(), 4, [createSplitStep([4], 1), createTakeStep(4), EMPTY_BOUND_STEP, EMPTY_BOUND_STEP], "step 4: the multipliers do not bound"),
  createCase("a branch whose second case is missing",
    createStar(), 4, [createBranchStep(5), createTakeStep(4), EMPTY_BOUND_STEP], "a claim is left open after step 3"),
  createCase("a second case that relies on what the first has done",
    createStar(), 4, [createBranchStep(5), createTakeStep(4), EMPTY_BOUND_STEP, EMPTY_BOUND_STEP], "step 4: the multipliers do not bound"),
  createCase("a second case that relies on the first one's budget",
    createStar(), 4, [createBranchStep(5), createTakeStep(4), EMPTY_BOUND_STEP, createTakeStep(4), EMPTY_BOUND_STEP], "step 5: the multipliers do not bound"),
  createCase("a second case that lacks an edge which the first one merged",
    createStar("5-1 5-2"), 4, [createBranchStep(5), createDropStep(4), EMPTY_BOUND_STEP, createDropStep(4), EMPTY_BOUND_STEP], "step 4: 4 has more than two"),
  createCase("no steps at all",
    createStar(), 4, [], "a claim is left open after step 0"),
  createCase("a bound that is exactly one above the budget",
    createStar(), 4, [createBoundStep(HALF_MULTIPLIERS)], "step 1: the multipliers do not bound the saving by 0"),
  createCase("negative multipliers",
    createStar("4-5 4-6"), 4, [createBoundStep({ ...UNIT_MULTIPLIERS, links: [4, 5, -UNIT / 2, 4, 6, -UNIT / 2] })],
    "step 1: a multiplier is negative"),
  createCase("a multiplier on a link that does not exist",
    createStar(), 4, [createFixStep({ ...HALF_MULTIPLIERS, links: [5, 6, UNIT], take: [5] }), createTakeStep(4), EMPTY_BOUND_STEP],
    "step 1: there is no link 5-6"),
  createCase("a cut around no group",
    createStar("5-6"), 4, [createBoundStep({ ...HALF_MULTIPLIERS, cuts: [[UNIT, 5, 6]] })], "step 1: a cut holds no group"),
  createCase("a cut around a group that has left the graph",
    parseInstance(4, 5, "5-1 5-2 5-3"), 6, [createBoundStep({ ...HALF_MULTIPLIERS, cuts: [[UNIT, 4]] })],
    "step 1: a cut holds no group"),
  createCase("a cut that overlooks the edges that enter it",
    createStar(), 4, [createBoundStep({ root: 1, groups: [3, UNIT], cuts: [[UNIT, 2]] })],
    "step 1: the multipliers do not bound"),
  createCase("a cut around the root",
    createStar(), 4, [createBoundStep({ ...UNIT_MULTIPLIERS, cuts: [[UNIT, 1]] })], "step 1: a cut holds the root"),
  // The multipliers around node 4 add up to 2⁵³ + 1, which floating point would round down.
  createCase("sums that would be rounded",
    parseInstance(5, 8, "6-1 6-2 6-3 7-4 8-5"), 8,
    [createBoundStep({ ...HALF_MULTIPLIERS, cuts: [[2 ** 53 - 1, 4], [UNIT + 1, 5], [2, 4]] })],
    "step 1: a sum is too large to be exact"),
  createCase("fixing a node as dropped whose loss only equals the excess",
    createStar(), 4, [createFixStep({ ...HALF_MULTIPLIERS, drop: [4] }), EMPTY_BOUND_STEP], "step 1: 4 loses too little"),
  createCase("fixing a node as taken whose gain only equals the excess",
    createStar(), 4, [createFixStep({ ...HALF_MULTIPLIERS, take: [5] }), createTakeStep(4), EMPTY_BOUND_STEP], "step 1: 5 gains too little"),
  createCase("fixing a node twice, to be paid twice",
    createStar(), 4, [createFixStep({ ...UNIT_MULTIPLIERS, take: [4, 4] }), EMPTY_BOUND_STEP], "step 1: 4 is not a free node"),
  createCase("a bound of 1 with no terminal",
    parseInstance(0, 2, "1-2"), 1, [EMPTY_BOUND_STEP], "step 1: the multipliers do not bound"),
  createCase("a bound of 1 with one terminal",
    parseInstance(1, 2, "1-2"), 1, [createBoundStep({ root: 1 })], "step 1: the multipliers do not bound"),
];

/** Each states a true bound, but has a step that makes no sense. */
// prettier-ignore
export const INVALID_STEPS = [
  createCase("a step after the end", createStar(), 3, [createTakeStep(4), EMPTY_BOUND_STEP, EMPTY_BOUND_STEP], "step 3: no claim is left"),
  createCase("node 0", createStar(), 3, [createDropStep(0), createTakeStep(4), EMPTY_BOUND_STEP], "step 1: there is no node 0"),
  createCase("a node past the last", createStar(), 3, [createTakeStep(4), createBoundStep({ root: 7 })], "there is no node 7"),
];

/** Proofs of the optimum, written by hand from the specification. */
// prettier-ignore
export const PROOFS = [
  createCase("no node", parseInstance(0, 0), 0, [EMPTY_BOUND_STEP]),
  createCase("no terminal", parseInstance(0, 2, "1-2"), 0, [EMPTY_BOUND_STEP]),
  createCase("one terminal", parseInstance(1, 2, "1-2"), 0, [createBoundStep({ root: 1 })]),
  createCase("edges between terminals", parseInstance(4, 4, "1-2 2-3 3-1"), 4, [EMPTY_BOUND_STEP]),
  createCase("a bound at once", createStar(), 3, [createBoundStep(HALF_MULTIPLIERS)]),
  createCase("a group named by another member", createStar("1-2"), 3, [createBoundStep({ root: 2, groups: [3, 1] })]),
  createCase("dominance by a neighbour", createStar("5-1 5-2 5-4"), 3, [createDominatedStep(5, 4), createTakeStep(4), EMPTY_BOUND_STEP]),
  createCase("a redundant link",
    createStar("5-1 5-2 5-4"), 3, [createUnlinkStep(1, 4, 5, 5, 4), createDropStep(5), createTakeStep(4), EMPTY_BOUND_STEP]),
  createCase("a link that is gone already, in one case of a branch",
    parseInstance(3, 6, "4-1 4-2 5-1 5-3"), 4,
    [createBranchStep(6), createUnlinkStep(1, 4, 5), createDropStep(4), createDropStep(5), EMPTY_BOUND_STEP, createDropStep(4), createDropStep(5), EMPTY_BOUND_STEP]),
  createCase("a split inside a branch, which is undone for the second case",
    createStar(), 3, [createBranchStep(5), createSplitStep([4], 1), createTakeStep(4), EMPTY_BOUND_STEP, EMPTY_BOUND_STEP, createTakeStep(4), EMPTY_BOUND_STEP]),
  createCase("a cut", parseInstance(2, 4, "1-3 3-4 4-2"), 2, [createBoundStep({ root: 1, cuts: [[UNIT, 2]] })]),
];

const validCase = createCase("", createStar(), 3, [createTakeStep(4), EMPTY_BOUND_STEP]);
const createChangedCase = (name, change, message) => ({
  ...validCase,
  name,
  certificate: { ...validCase.certificate, ...change },
  message,
});
const nestedArrays = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);

/** None is a certificate for its instance. */
// prettier-ignore
export const MALFORMED_CASES = [
  { ...validCase, name: "null", certificate: null, message: "expected an object" },
  { ...validCase, name: "a number", certificate: 3, message: "expected an object" },
  { ...validCase, name: "deep lists", certificate: nestedArrays, message: "expected formatVersion 1" },
  { ...validCase, name: "one more edge", instance: createStar("5-6"), message: "for another instance" },
  createChangedCase("a later version", { formatVersion: 2 }, "expected formatVersion 1"),
  createChangedCase("a fractional bound", { lowerBound: 3.5 }, "expected an integer"),
  createChangedCase("a bound of 2⁵³", { lowerBound: 2 ** 53 }, "expected an integer"),
  createChangedCase("a bound as text", { lowerBound: "3" }, "expected an integer"),
  createChangedCase("an object as the steps", { steps: { length: 0 } }, "expected a list"),
  createChangedCase("deep lists as the steps", { steps: nestedArrays }, "step 1: expected the name of a rule"),
  createChangedCase("deep lists as a node", { steps: [createDropStep(nestedArrays)] }, "step 1: expected an integer"),
  createChangedCase("deep lists as cuts", { steps: [createBoundStep({ cuts: nestedArrays })] }, "step 1: expected an integer"),
  createChangedCase("an inherited name as the rule", { steps: [{ rule: "constructor" }] }, "step 1: expected the name"),
  createChangedCase("a rule under __proto__",
    { steps: JSON.parse('[{ "__proto__": { "rule": "take", "node": 4 } }]') }, "step 1: expected the name"),
  createChangedCase("a fractional node", { steps: [createDropStep(4.5)] }, "step 1: expected an integer"),
  createChangedCase("a fractional multiplier", { steps: [createBoundStep({ groups: [2, 0.5] })] }, "step 1: expected an integer"),
  createChangedCase("a group with no multiplier", { steps: [createBoundStep({ groups: [2] })] }, "step 1: expected an integer"),
];

const formatStp = (graph, terminals = "T 1") =>
  `SECTION Graph\n${graph}\nEND\nSECTION Terminals\n${terminals}\nEND\nEOF\n`;

/** Each is a way to write `parseInstance(1, 3, "1-2")`. */
export const SAME_FILES = [
  formatStp("Nodes 3\nEdges 1\nE 1 2 1", "Terminals 1\nT 1"),
  formatStp("Nodes 3\nE 2 1 1\nE 1 2 1\nE 3 3 1\nE 2 3 2", "T 1\nT 1"),
  `\uFEFF${formatStp(" nodes\t3 \n\ne  1 2 1").replaceAll("\n", "\r\n")}`,
  formatStp("Nodes 3\nE 1 2 1").replaceAll("\n", "\r"),
  formatStp("Nodes 3\nE 1 2 1").replace("EOF", "SECTION Tree Decomposition\ns td 1 3 3\nEND\nEOF"),
  `33D32945 STP File\nSECTION Comment\nE 1 3 1\nEND\n${formatStp("Nodes 3\nE 1 2 1")}`,
];

/** A file that the checker would have to guess at, and the message that rejects it. */
export const INVALID_FILES = [
  [formatStp("Nodes 3\nE 1 2 1").slice(0, -4), "it has no EOF"],
  [formatStp("Nodes 3\nE 1 2 3"), "line 3"],
  [formatStp("Nodes 3\nA 1 2 1"), "line 3"],
  [formatStp("Nodes 3\nE 1 4 1"), "line 3"],
  [formatStp("Nodes 3\nE 0 1 1"), "line 3"],
  [formatStp("E 3 1 1\nNodes 3"), "line 2"],
  [formatStp("Nodes 3\nNodes 2"), "line 3"],
  [formatStp("Nodes 3", "T 4"), "line 5"],
  [formatStp("Nodes 3", "TP 1 2"), "line 5"],
  // In each of the next files, another reader would find more edges or fewer terminals.
  [`SECTION Comment\nSECTION Graph\nNodes 3\nE 1 2 1\nEND\n${formatStp("Nodes 3")}`, "line 2"],
  [`SECTION Comment\nEND here\nE 1 2 1\nEND\n${formatStp("Nodes 3")}`, "line 2"],
  [`33D32945 STP File\rE 1 2 1\n${formatStp("Nodes 3")}`, "line 2"],
  [`${formatStp("Nodes 3")}SECTION Terminals\nT 2\nEND\nEOF\n`, "line 8"],
  [`${formatStp("Nodes 3")}END\nEOF\n`, "line 8"],
  [formatStp("Nodes 3", "T 1\nEND\nT 2"), "line 7"],
  [formatStp("Nodes 3\nT 2"), "line 3"],
  [formatStp("Nodes 3").replace("EOF", "SECTION Comment\nRemark thereof"), "it has no EOF"],
  [formatStp("Nodes 5000001"), "too large"],
  [formatStp("Nodes 5000000\nE 1 2 1"), "too large"],
];
