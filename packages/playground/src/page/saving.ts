import { renderDocument } from "@steiner12/drawing";
import { stpText } from "@steiner12/formats/text";
import type { Session } from "../model/session.ts";
import { getStepPicture } from "../walkthrough/walkthrough.ts";
import type { Comparison } from "./comparison.ts";
import { showNotice, onClick } from "./dom.ts";
import { formatStepTitle } from "./stepper.ts";

/** Connects the buttons that save the graph as STP, and both panes of the page as SVG. */
export function connectSaving(session: Session, comparison: Comparison): void {
  onClick("save-stp", () => {
    const { instance, names } = session.current.graph;
    downloadFile("playground.stp", "text/plain", [...stpText(instance, { name: "playground" })]);
    if (names.some((name, v) => name !== String(v + 1))) {
      showNotice("STP has no names, so the file numbers the nodes from 1. A link keeps the names.");
    }
  });
  onClick("save-svg", async () => {
    const { graph } = session.current;
    showNotice("The picture will be saved when the search for the optimum ends…");
    await comparison.pendingSearch;
    if (session.current.graph !== graph)
      return showNotice("The graph changed, so the picture was not saved.");
    showNotice("");
    const { walkthrough, step, label } = session.current;
    const { summary, picture } = comparison;
    const progress = `${formatStepTitle(session.current)} (cost so far ${walkthrough.steps[step].cost} of ${walkthrough.cost})`;
    const svg = renderDocument(graph, [
      {
        title: label,
        summary: step === walkthrough.steps.length - 1 ? `cost ${walkthrough.cost}` : progress,
        picture: getStepPicture(walkthrough, step),
      },
      {
        title: summary.title,
        summary: [summary.cost, summary.ratio].filter(Boolean).join(", "),
        picture,
      },
    ]);
    downloadFile("playground.svg", "image/svg+xml", [svg]);
  });
}

function downloadFile(name: string, type: string, parts: string[]): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
