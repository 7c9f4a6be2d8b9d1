// Checks a supplement, which is a directory that `steiner12 audit --out` has written:
//
//     node check-all.mjs
//
// Each line of optima.csv names an instance, a tree and a certificate. The optimum is certified if
// the tree costs that much, and checker.mjs accepts the certificate with that bound. The exit status
// is 0 if this holds for every line, and 1 otherwise.
import { readFileSync } from "node:fs";
import { checkCertificate, parseStp } from "./checker.mjs";

/** @param {string} path */
const readText = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

/**
 * The cost of the pairs in a PACE solution. Throws unless they join all terminals.
 * @param {import("./checker.mjs").Instance} instance
 * @param {string} text
 */
function computeTreeCost({ nodeCount, graph, terminals }, text) {
  /** @type {number[][]} */
  const treeNeighbours = Array.from({ length: nodeCount + 1 }, () => []);
  let cost = 0;
  for (const line of text.trim().split("\n").slice(1)) {
    const [u, v] = line.split(" ").map(Number);
    if (!(u > 0 && v > 0 && treeNeighbours[u] && treeNeighbours[v]))
      throw new Error(`"${line}" is no pair`);
    treeNeighbours[u].push(v);
    treeNeighbours[v].push(u);
    cost += graph.get(u)?.has(v) ? 1 : 2;
  }
  const reachedNodes = new Set([...terminals].slice(0, 1));
  for (const u of reachedNodes) for (const v of treeNeighbours[u]) reachedNodes.add(v);
  for (const v of terminals)
    if (!reachedNodes.has(v)) throw new Error(`the tree misses terminal ${v}`);
  return cost;
}

const lines = readText("optima.csv").trim().split("\n").slice(1);
let certifiedCount = 0;
for (const line of lines) {
  // The first two columns are never quoted.
  const [name, optimum] = line.split(",");
  try {
    const instance = parseStp(readText(`instances/${name}.stp`));
    const cost = computeTreeCost(instance, readText(`trees/${name}.sol`));
    const bound = checkCertificate(instance, JSON.parse(readText(`certificates/${name}.json`)));
    if (cost === Number(optimum) && bound === cost) certifiedCount++;
    else
      console.log(
        `${name}: stated ${optimum}, but the bound is ${bound} and the tree costs ${cost}`,
      );
  } catch (error) {
    console.log(`${name}: ${error instanceof Error ? error.message : "unreadable"}`);
  }
}
console.log(`${certifiedCount} of ${lines.length} optima are certified`);
process.exitCode = certifiedCount === lines.length ? 0 : 1;
