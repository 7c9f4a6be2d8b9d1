// The files of `playground` and of `solve --draw`. Only those two load this module.
import { drawRun, layoutGraph } from "@steiner12/drawing";
import { type Solution } from "@steiner12/formats";
import { writeFileAtomically } from "@steiner12/output";
import type { UserRun } from "@steiner12/playground";
import { getInputLabel } from "./input.ts";
import { getDrawingFormat } from "./output-flags.ts";

export async function writePlayground(path: string, userRun?: UserRun): Promise<void> {
  const { examples } = await import("@steiner12/experiments/examples");
  const { renderPlayground } = await import("@steiner12/playground");
  await writeFileAtomically(path, await renderPlayground(examples, userRun));
}

export async function writeDrawing(path: string, solution: Solution): Promise<void> {
  const { file, instance, names, solver, run } = solution;
  const getName = (node: number): string => String(names.nameOf(node));
  if (getDrawingFormat(path) === "html") {
    const graph = await layoutGraph(instance, { getName });
    return writePlayground(path, { title: getInputLabel(file), solver, graph, run });
  }
  const title = `${solver} on ${getInputLabel(file)}`;
  await writeFileAtomically(path, await drawRun(instance, run, { getName, title }));
}
