import { escapeControlCharacters, formatCount } from "@steiner12/output/text";
import type { Session } from "./session.ts";

/** Returns the text above the graph. An example's note is shown only with a solver that it describes. */
export function getNote(session: Session): string {
  const { example, solver, label, graph } = session.current;
  if (example !== undefined) {
    if (solver === example.solver || example.otherSolvers?.includes(solver)) return example.note;
    return escapeControlCharacters(
      `You see ${label} on the graph “${example.title}”. For the run that this example is about, ` +
        `choose ${session.getSolverLabel(example.solver)} as the solver.`,
    );
  }
  const { nodeCount, edgeCount, terminals } = graph.instance;
  if (nodeCount === 0)
    return "The graph is empty. Choose Node or Terminal and click on the canvas, or press N.";
  const sizeText = `${formatCount(nodeCount, "node")}, ${formatCount(terminals.length, "terminal")} and ${formatCount(edgeCount, "edge")}`;
  const hint =
    terminals.length < 2
      ? "Choose Terminal and click the nodes that the tree must join."
      : "The page's address holds it, so a reload or a link brings it back.";
  return `Your graph has ${sizeText}. ${hint}`;
}
