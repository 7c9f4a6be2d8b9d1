/** PACE text from edges such as "1-2 2-3". */
export function formatPace(nodeCount: number, edges: string, terminals: readonly number[]): string {
  const pairs = edges.split(" ").filter(Boolean);
  return [
    `SECTION Graph\nNodes ${nodeCount}\nEdges ${pairs.length}`,
    ...pairs.map((pair) => `E ${pair.replace("-", " ")} 1`),
    `END\nSECTION Terminals\nTerminals ${terminals.length}`,
    ...terminals.map((terminal) => `T ${terminal}`),
    "END\nEOF\n",
  ].join("\n");
}

/** A 3-star and a lone terminal: the optimum is 5. */
export const STAR = formatPace(5, "1-5 2-5 3-5", [1, 2, 3, 4]);

/** A solver module with the given body of `solve`. */
export function formatSolverModule(body: string): string {
  return `export default { name: "mine", async solve(instance, context) {\n${body}\n} };`;
}
