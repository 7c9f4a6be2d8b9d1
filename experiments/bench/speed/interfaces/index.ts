// Times each feature through each way in which users call it.
import type { Section } from "../row.ts";
import { measureCommands } from "./commands.ts";
import { measureLibrary } from "./library.ts";
import { generateNamedGraphs } from "./named-graphs.ts";
import { measureReaders } from "./readers.ts";
import { measurePlugIns, measureSweeps } from "./sweeps.ts";

export const interfacesSection: Section = {
  title: "Interfaces",
  async *measureRows(tempDirectory) {
    // These spawn processes, which takes longer once the large graphs have grown this process.
    yield* measureSweeps(tempDirectory);
    yield* measurePlugIns(tempDirectory);
    yield* measureCommands(tempDirectory);
    for (const graph of generateNamedGraphs()) {
      yield* measureReaders(graph, tempDirectory);
      yield* measureLibrary(graph);
    }
  },
};
