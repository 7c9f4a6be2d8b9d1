import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatTextTable } from "@steiner12/output/table";
import { packageRoot } from "@steiner12/runner/package-root";
import { Argument, program } from "commander";
import { approximationsSection, networkxSection } from "./approximations.ts";
import { certificatesSection } from "./certificates.ts";
import { readingSection, startUpSection } from "./commands.ts";
import { randomParametersSection } from "./random-parameters.ts";
import { eightPhaseSection } from "./eight-phase.ts";
import { freshProcessSection } from "./fresh-process.ts";
import { interfacesSection } from "./interfaces/index.ts";
import { limitsSection } from "./limits.ts";
import type { BenchmarkRow, Section } from "./row.ts";
import { localSearchSection } from "./local-search.ts";
import { matchingSection } from "./matching.ts";
import { paritySection } from "./parity.ts";
import { phase5Section } from "./phase-5.ts";
import {
  type SectionResult,
  createSectionTable,
  summarizeTargets,
  writeResults,
} from "./results.ts";
import { competingCometsSection } from "./competing-comets.ts";
import { useCpuTime } from "./timing.ts";
import { adversarialSection } from "./adversarial.ts";

// Start-up goes first, while this process is small and so quick to fork.
const SECTIONS: Readonly<Record<string, Section>> = {
  "start-up": startUpSection,
  interfaces: interfacesSection,
  approximations: approximationsSection,
  "fresh-process": freshProcessSection,
  networkx: networkxSection,
  matching: matchingSection,
  parity: paritySection,
  "phase-5": phase5Section,
  "rival-comets": competingCometsSection,
  traps: adversarialSection,
  "eight-phase": eightPhaseSection,
  drawn: randomParametersSection,
  "local-search": localSearchSection,
  limits: limitsSection,
  certificates: certificatesSection,
  reading: readingSection,
};

async function measureSection(section: string, tempDirectory: string): Promise<SectionResult> {
  const rows: BenchmarkRow[] = [];
  for await (const row of SECTIONS[section].measureRows(tempDirectory)) {
    if (!row.isPlotOnly && !row.unit)
      console.error(`${section}: ${row.measurement.name}, ${row.input}`);
    rows.push(row);
  }
  const sectionResult = { section, title: SECTIONS[section].title, rows };
  console.log(`\n${formatTextTable(createSectionTable(sectionResult))}\n`);
  return sectionResult;
}

async function runBenchmarks(
  sectionNames: string[],
  flags: { out?: string; cpuTime?: boolean },
): Promise<void> {
  if (flags.cpuTime) useCpuTime();
  const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-bench-"));
  const sectionResults: SectionResult[] = [];
  try {
    for (const section of sectionNames.length > 0 ? sectionNames : Object.keys(SECTIONS)) {
      sectionResults.push(await measureSection(section, tempDirectory));
    }
  } finally {
    rmSync(tempDirectory, { recursive: true });
  }
  console.log(summarizeTargets(sectionResults));
  // A partial run must not replace the committed results.
  const outputDirectory =
    flags.out ?? (sectionNames.length > 0 ? undefined : join(packageRoot, "results/bench"));
  const command = ["pnpm bench", ...sectionNames, ...(flags.cpuTime ? ["--cpu-time"] : [])].join(
    " ",
  );
  if (outputDirectory !== undefined) await writeResults(outputDirectory, command, sectionResults);
}

await program
  .name("pnpm bench")
  .description("time each algorithm beside its reference")
  .addArgument(new Argument("[section...]", "what to run").choices(Object.keys(SECTIONS)))
  .option("--out <dir>", "where to write the tables and the plot (a full run: results/bench)")
  .option("--cpu-time", "measure CPU time, for a machine that is busy")
  .action(runBenchmarks)
  .parseAsync();
