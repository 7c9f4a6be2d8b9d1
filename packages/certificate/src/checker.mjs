// Checks a certificate of a lower bound for the Steiner tree problem with distances 1 and 2.
//
//     node checker.mjs INSTANCE.stp CERTIFICATE.json
//
// The exit status is 0 if the bound is proven, 1 if a step is wrong, and 2 for bad input. This file
// is part of steiner12 (MIT licence), whose docs/certificates.md proves each rule in full.
//
// A tree on exactly the nodes X costs at least cost(X) = |X| + components(X) − 2. Some nodes are
// *taken*, at first the terminals, and each component of them is contracted into a *group*. The
// other nodes are *free*, and a *link* is an edge between two free nodes. A set S of free nodes
// *saves* cost(taken) − cost(taken ∪ S). A *claim* is a graph of groups and free nodes with a
// *budget*, and says that no S saves more than the budget. Each step of a certificate either proves
// the current claim, or replaces it by one or two claims that imply it.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @typedef {{ nodeCount: number, graph: Graph, terminals: Set<number> }} Instance */
/** @typedef {Map<number, Set<number>>} Graph The neighbours of each node that has any. */
/** @typedef {Map<number, number>} Sums A sum for each node, which is 0 if it is missing. */
/** @typedef {Record<string, unknown>} Fields An object of the certificate, not yet checked. */

/** The most nodes and edges together. Much more would not fit in Node's default memory. */
export const MAX_SIZE = 5_000_000;
/** Multipliers are integer multiples of 1 / UNIT. Multiplying by a power of 2 never rounds. */
const UNIT = 2 ** 20;

/** The input is not of the right form, or the certificate is for another instance. */
export class FormatError extends Error {}
/** The input is of the right form, but does not prove what it states. */
export class ProofError extends Error {}

/** Returns the certificate's lower bound if it is proven, or throws. It consumes the graph. */
export function checkCertificate(/** @type {Instance} */ instance, /** @type {unknown} */ json) {
  const { formatVersion, instanceHash, lowerBound, steps } = toObject(json);
  if (formatVersion !== 1) throw new FormatError("expected formatVersion 1");
  const hash = computeHash(instance);
  if (instanceHash !== hash) throw new FormatError(`it is for another instance, not for ${hash}`);
  const bound = toInteger(lowerBound);

  // The first budget is cost(terminals) − bound. The formula gives −2 for no nodes, and `take` adds
  // what each terminal costs. If there is no terminal, the empty tree costs 0.
  const claim = new Claim(instance);
  claim.budget = add(instance.terminals.size === 0 ? 0 : -2, -bound);
  for (const terminal of instance.terminals) claim.take(terminal);
  for (const [index, step] of toArray(steps).entries()) {
    try {
      if (claim.isProven) throw new ProofError("no claim is left to prove");
      applyRule(claim, toObject(step));
    } catch (error) {
      if (error instanceof Error) error.message = `step ${index + 1}: ${error.message}`;
      throw error;
    }
  }
  if (!claim.isProven)
    throw new ProofError(`a claim is left open after step ${toArray(steps).length}`);
  return bound;
}

/** The eight rules. A *best* set is a set of free nodes that saves the most. */
function applyRule(/** @type {Claim} */ claim, /** @type {Fields} */ step) {
  switch (step.rule) {
    // Removing a node with at most two neighbours from a set adds at most one component.
    case "drop": {
      const v = claim.getFree(step.node);
      if (claim.getNeighbours(v).size > 2)
        throw new ProofError(`${v} has more than two neighbours`);
      return claim.drop(v);
    }
    // A set can use u instead of v, since u joins all that v joins.
    case "dominated": {
      const [v, u] = [claim.getFree(step.node), claim.getNode(step.by)];
      if (u === v) throw new ProofError(`${v} cannot dominate itself`);
      for (const w of claim.getNeighbours(v)) {
        if (w !== u && !claim.getNeighbours(u).has(w))
          throw new ProofError(`${u} is not adjacent to ${w}`);
      }
      return claim.drop(v);
    }
    // Added to any set, this node joins at least two components, which pays for it.
    case "take": {
      const v = claim.getFree(step.node);
      const groups = claim.listGroups(v);
      const isLast = groups.some((t) => claim.getNeighbours(t).size === 1);
      if (!isLast) throw new ProofError(`${v} is not the only neighbour of any group`);
      if (groups.length < 2) throw new ProofError(`${v} is adjacent to fewer than two groups`);
      return claim.take(v);
    }
    // If a set holds both ends of such a link, the group joins them without it.
    case "unlink": {
      const t = claim.getGroup(step.group);
      const endpoints = toArray(step.links);
      for (let i = 0; i < endpoints.length; i += 2) {
        const [u, v] = [claim.getFree(endpoints[i]), claim.getFree(endpoints[i + 1])];
        if (!claim.getNeighbours(t).has(u))
          throw new ProofError(`${u} is not adjacent to the group ${t}`);
        if (!claim.getNeighbours(t).has(v))
          throw new ProofError(`${v} is not adjacent to the group ${t}`);
        claim.unlink(u, v);
      }
      return;
    }
    // Two parts that no link joins save together at most the sum of what each saves alone.
    case "split": {
      const part = new Set(toArray(step.nodes).map((v) => claim.getFree(v)));
      for (const v of part) {
        for (const w of claim.getNeighbours(v)) {
          if (claim.isTaken(w) || part.has(w)) continue;
          throw new ProofError(`the link ${v}-${w} leaves the part`);
        }
      }
      return claim.split(part, toInteger(step.budget));
    }
    // A set either holds the node or does not. The first case is proven first.
    case "branch": {
      const v = claim.getFree(step.node);
      claim.postpone(claim.budget, () => claim.drop(v));
      return claim.take(v);
    }
    // Savings are integers, so a bound below budget + 1 proves the claim.
    case "bound": {
      const { excess } = computeBound(claim, step);
      if (excess >= 0)
        throw new ProofError(`the multipliers do not bound the saving by ${claim.budget}`);
      return claim.close();
    }
    // A best set that goes against the sign of a node's gain saves that much less than the bound.
    case "fix": {
      const { excess, gains } = computeBound(claim, step);
      for (const name of toArray(step.drop)) {
        const v = claim.getFree(name);
        if (-(gains.get(v) ?? 0) <= excess)
          throw new ProofError(`${v} loses too little to be dropped`);
        claim.drop(v);
      }
      for (const name of toArray(step.take)) {
        const v = claim.getFree(name);
        if ((gains.get(v) ?? 0) <= excess)
          throw new ProofError(`${v} gains too little to be taken`);
        claim.take(v);
      }
      return;
    }
    default:
      throw new FormatError("expected the name of a rule");
  }
}

/**
 * Bounds the saving by Lagrangian relaxation. Each component of a best set is directed away from
 * one of its groups, so each of its free nodes has a parent. The multipliers weight inequalities
 * that every such forest obeys, and then each node can choose alone what gains it the most.
 * Returns the gain of each free node, and the excess of the bound over budget + 1, in 1 / UNIT.
 */
function computeBound(/** @type {Claim} */ claim, /** @type {Fields} */ step) {
  const root = step.root === undefined ? 0 : claim.getGroup(step.root);
  const [nodes, groups, links] = [
    [...claim.graph.keys()],
    toArray(step.groups),
    toArray(step.links),
  ];
  /** @type {Sums[]} */
  const [groupDuals, cutDuals, gains] = [new Map(), new Map(), new Map()];
  /** @type {Map<number, Sums>} What each free node pays to take each neighbour as its parent. */
  const parentCosts = new Map();
  let bound = 0;

  for (let i = 0; i < groups.length; i += 2) {
    addTo(groupDuals, claim.getGroup(groups[i]), toMultiplier(groups[i + 1]));
  }
  for (const v of nodes.filter((v) => !claim.isTaken(v))) {
    const costs = new Map();
    for (const w of claim.getNeighbours(v)) costs.set(w, groupDuals.get(w) ?? 0);
    gains.set(v, [...costs.values()].reduce(add, -UNIT));
    parentCosts.set(v, costs);
  }
  for (let i = 0; i < links.length; i += 3) {
    const [v, u, y] = [
      claim.getFree(links[i]),
      claim.getFree(links[i + 1]),
      toMultiplier(links[i + 2]),
    ];
    if (!claim.getNeighbours(v).has(u)) throw new ProofError(`there is no link ${v}-${u}`);
    addTo(gains, v, y);
    addTo(parentCosts.get(v), u, y);
    addTo(parentCosts.get(u), v, y);
  }
  for (const [first, ...names] of toArray(step.cuts).map(toArray)) {
    const y = toMultiplier(first);
    const cut = new Set(names.map((name) => claim.getNode(name)));
    const inside = [...cut].filter((t) => claim.isTaken(t) && claim.graph.has(t));
    if (inside.length === 0) throw new ProofError("a cut holds no group of the graph");
    if (cut.has(root)) throw new ProofError("a cut holds the root");
    bound = add(bound, -y);
    for (const t of inside) {
      addTo(cutDuals, t, y);
      for (const v of claim.getNeighbours(t)) cut.add(v);
    }
    for (const v of cut) {
      for (const u of claim.getNeighbours(v)) if (!cut.has(u)) addTo(parentCosts.get(v), u, -y);
    }
  }

  for (const t of nodes.filter((t) => claim.isTaken(t) && t !== root)) {
    bound = add(bound, Math.max(add(UNIT, -(groupDuals.get(t) ?? 0)), cutDuals.get(t) ?? 0));
  }
  for (const [v, costs] of parentCosts) {
    addTo(gains, v, -[...costs.values()].reduce((min, cost) => Math.min(min, cost)));
    bound = add(bound, Math.max(gains.get(v) ?? 0, 0));
  }
  return { gains, excess: add(bound, -UNIT * add(claim.budget, 1)) };
}

/** The current claim. It is changed in place, and the changes are undone to reach a pending one. */
class Claim {
  budget = 0;
  isProven = false;
  /** @type {{ budget: number, changeCount: number, begin: () => void }[]} */
  pending = [];
  /** @type {(() => unknown)[]} For each change, the function that undoes it. */
  changes = [];

  constructor(/** @type {Instance} */ { nodeCount, graph }) {
    this.graph = graph;
    /** Union–find: 0 for a free node, minus its size for a group's leader, or else a parent. */
    this.parents = new Int32Array(nodeCount + 1);
  }

  /** The free node, or the leader of the group, that a number in the certificate names. */
  getNode(/** @type {unknown} */ name) {
    let v = toInteger(name);
    if (v < 1 || v >= this.parents.length) throw new ProofError(`there is no node ${v}`);
    while (this.parents[v] > 0) v = this.parents[v];
    return v;
  }

  getFree(/** @type {unknown} */ name) {
    if (this.isTaken(this.getNode(name)))
      throw new ProofError(`${toInteger(name)} is not a free node`);
    return this.getNode(name);
  }

  getGroup(/** @type {unknown} */ name) {
    if (!this.isTaken(this.getNode(name)))
      throw new ProofError(`${toInteger(name)} is not in a group`);
    return this.getNode(name);
  }

  isTaken = (/** @type {number} */ v) => this.parents[v] !== 0;
  getNeighbours = (/** @type {number} */ v) => this.graph.get(v) ?? new Set();
  listGroups = (/** @type {number} */ v) => [...this.getNeighbours(v)].filter(this.isTaken);

  /** A dropped node stays free but loses its edges, so that it can save nothing. */
  drop(/** @type {number} */ v) {
    for (const w of this.getNeighbours(v)) this.unlink(v, w);
  }

  /** A node that joins k groups into one saves k − 2, which comes off the budget. */
  take(/** @type {number} */ v) {
    const { parents, graph } = this;
    const groups = this.listGroups(v);
    this.budget = add(this.budget, 2 - groups.length);
    this.setParent(v, -1);
    for (const t of groups) {
      const [large, small] = parents[v] < parents[t] ? [v, t] : [t, v];
      for (const w of this.getNeighbours(small)) {
        if (addEdge(graph, large, w)) this.record(() => removeEdge(graph, large, w));
      }
      this.drop(small);
      this.setParent(large, parents[large] + parents[small]);
      this.setParent(small, large);
      v = large;
    }
  }

  /** Moves the part's edges into a graph of its own, whose claim is proven before the rest's. */
  split(/** @type {Set<number>} */ nodes, /** @type {number} */ budget) {
    const [rest, part] = [this.graph, new Map()];
    const move = (/** @type {Graph} */ from, /** @type {Graph} */ to) => {
      for (const v of nodes) {
        for (const w of from.get(v) ?? []) if (removeEdge(from, v, w)) addEdge(to, v, w);
      }
    };
    move(rest, part);
    this.record(() => move(part, rest));
    this.postpone(add(this.budget, -budget), () => (this.graph = rest));
    [this.graph, this.budget] = [part, budget];
  }

  unlink(/** @type {number} */ u, /** @type {number} */ v) {
    if (removeEdge(this.graph, u, v)) this.record(() => addEdge(this.graph, u, v));
  }

  setParent(/** @type {number} */ v, /** @type {number} */ parent) {
    const old = this.parents[v];
    this.parents[v] = parent;
    this.record(() => (this.parents[v] = old));
  }

  record(/** @type {() => unknown} */ undo) {
    if (this.pending.length > 0) this.changes.push(undo);
  }

  /** Leaves a claim for later. It is what `begin` makes of the present state, with this budget. */
  postpone(/** @type {number} */ budget, /** @type {() => void} */ begin) {
    this.pending.push({ budget, changeCount: this.changes.length, begin });
  }

  /** The current claim is proven, so the one that was postponed last takes its place. */
  close() {
    const next = this.pending.pop();
    this.isProven = next === undefined;
    if (next === undefined) return;
    while (this.changes.length > next.changeCount) this.changes.pop()?.();
    this.budget = next.budget;
    next.begin();
  }
}

/** Returns whether the edge is new. */
function addEdge(/** @type {Graph} */ graph, /** @type {number} */ u, /** @type {number} */ v) {
  if (u === v || graph.get(u)?.has(v)) return false;
  graph.set(u, (graph.get(u) ?? new Set()).add(v));
  graph.set(v, (graph.get(v) ?? new Set()).add(u));
  return true;
}

/** Returns whether there was such an edge. A node that loses its last edge leaves the graph. */
function removeEdge(/** @type {Graph} */ graph, /** @type {number} */ u, /** @type {number} */ v) {
  if (!graph.get(u)?.delete(v)) return false;
  graph.get(v)?.delete(u);
  for (const end of [u, v]) if (graph.get(end)?.size === 0) graph.delete(end);
  return true;
}

/** Every sum goes through here. JavaScript adds integers exactly if the result is below 2⁵³. */
function add(/** @type {number} */ a, /** @type {number} */ b) {
  if (!Number.isSafeInteger(a + b)) throw new ProofError("a sum is too large to be exact");
  return a + b;
}

/** @type {(sums: Sums | undefined, v: number, amount: number) => unknown} */
const addTo = (sums, v, amount) => sums?.set(v, add(sums.get(v) ?? 0, amount));

function toInteger(/** @type {unknown} */ value) {
  if (!Number.isSafeInteger(value)) throw new FormatError("expected an integer");
  return /** @type {number} */ (value);
}

function toMultiplier(/** @type {unknown} */ value) {
  if (toInteger(value) < 0) throw new ProofError("a multiplier is negative");
  return toInteger(value);
}

function toArray(/** @type {unknown} */ value) {
  if (!Array.isArray(value)) throw new FormatError("expected a list");
  return /** @type {unknown[]} */ (value);
}

function toObject(/** @type {unknown} */ value) {
  if (typeof value !== "object" || value === null) throw new FormatError("expected an object");
  return /** @type {Fields} */ (value);
}

/** Identifies an instance, whatever the order of the lines in its file. */
export function computeHash(/** @type {Instance} */ { nodeCount, graph, terminals }) {
  const isTerminal = new Uint8Array(nodeCount).map((_, i) => (terminals.has(i + 1) ? 1 : 0));
  const [offsets, neighbours] = [[0], /** @type {number[]} */ ([])];
  for (let v = 1; v <= nodeCount; v++) {
    for (const w of [...(graph.get(v) ?? [])].sort((a, b) => a - b)) neighbours.push(w - 1);
    offsets.push(neighbours.length);
  }
  const hash = createHash("sha256").update(`${nodeCount}\n`).update(isTerminal);
  return hash
    .update(new Int32Array(offsets.concat(neighbours)))
    .digest("hex")
    .slice(0, 24);
}

// A line of an STP file is matched together with the name of its section, as in "graph: nodes 5".
// Any ambiguous line is rejected, so that no file is one instance here and another to other readers.
const SECTION_LINE = /^none: section (graph|terminals|comments?|coordinates|tree decomposition)$/;
const COMMENT_LINE = /^(comments?|coordinates|tree): (?!(section|end|eof)\b)/;
const IGNORED_LINE = /^(none: 33d32945 .*|graph: edges \d+|terminals: terminals \d+)$/;

/** Reads an STP or PACE file. A pair of weight 1 is an edge, and one of weight 2 is a non-edge. */
export function parseStp(/** @type {string} */ text) {
  /** @type {Instance} */
  const instance = { nodeCount: 0, graph: new Map(), terminals: new Set() };
  let [section, edgeCount] = ["none", 0];
  for (const [index, rawLine] of text.split(/\r\n?|\n/).entries()) {
    const words = rawLine.trim().toLowerCase().split(/\s+/);
    const line = `${section}: ${words.join(" ")}`;
    if (words[0] === "" || COMMENT_LINE.test(line) || IGNORED_LINE.test(line)) continue;
    const [u, v = u, weight] = words.slice(1).map(Number);
    const areNodes = Math.min(u, v) >= 1 && Math.max(u, v) <= instance.nodeCount;
    if (SECTION_LINE.test(line)) section = words[1];
    else if (/^\w+: end$/.test(line)) section = "none";
    else if (line === "none: eof") section = "after eof";
    else if (/^graph: nodes \d+$/.test(line) && instance.nodeCount === 0) instance.nodeCount = u;
    else if (/^terminals: t \d+$/.test(line) && areNodes) instance.terminals.add(u);
    else if (!/^graph: e \d+ \d+ [12]$/.test(line) || !areNodes) {
      throw new FormatError(`line ${index + 1} is misplaced, or has a bad node or weight`);
    } else if (weight === 1 && addEdge(instance.graph, u, v)) edgeCount++;
    if (instance.nodeCount + edgeCount > MAX_SIZE) throw new FormatError("the graph is too large");
  }
  if (section !== "after eof") throw new FormatError("it has no EOF");
  return instance;
}

function main(/** @type {string[]} */ files) {
  let file = files[0];
  try {
    const instance = parseStp(readFileSync(file, "utf8"));
    file = files[1];
    const bound = checkCertificate(instance, JSON.parse(readFileSync(file, "utf8").trim()));
    console.log(`certified: every tree on all terminals costs at least ${bound}`);
  } catch (error) {
    const prefix = error instanceof SyntaxError ? "it is truncated, or is not JSON: " : "";
    console.error(`${file}: ${prefix}${error instanceof Error ? error.message : "unreadable"}`);
    process.exitCode = error instanceof ProofError ? 1 : 2;
  }
}

const [, script = "", ...files] = process.argv;
if (existsSync(script) && realpathSync(script) === realpathSync(fileURLToPath(import.meta.url))) {
  if (files.length === 2) main(files);
  else {
    console.error("usage: node checker.mjs INSTANCE.stp CERTIFICATE.json");
    process.exitCode = 2;
  }
}
