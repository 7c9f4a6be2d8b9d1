// Measures whether a night's result can be trusted. `pnpm bench:nightly` runs every section, and
// `pnpm bench:nightly costs` only that one. Each section writes its own file in results/nightly.
import { join } from "node:path";
import { writeFileAtomically } from "@steiner12/output";
import { formatMarkdownTable, createTable } from "@steiner12/output/table";
import { packageRoot } from "@steiner12/runner/package-root";
import { getCurrentOrigin } from "@steiner12/sweep";
import { costSection } from "./costs.ts";
import { timeSection } from "./times.ts";
import type { TrialResult, Section } from "./trial.ts";

const SECTIONS: Readonly<Record<string, Section>> = { costs: costSection, times: timeSection };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknownName = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknownName !== undefined) {
  console.error(`unknown section ${unknownName}: expected ${Object.keys(SECTIONS).join(" or ")}`);
  process.exit(2);
}

for (const name of names) {
  const { title, method, measure } = SECTIONS[name];
  const results = await measure();
  const table = createTable<TrialResult>(
    title,
    [
      { name: "change", getCell: ({ change }) => change },
      {
        name: "failed nights",
        getCell: (result) => `${result.failedCount} of ${result.nightCount}`,
      },
      { name: "target", getCell: ({ target, isMet }) => `${target}: ${isMet ? "met" : "MISSED"}` },
    ],
    results,
  );
  const { node, machine } = getCurrentOrigin();
  const origin = `Written by \`pnpm bench:nightly ${name}\` with Node ${node} on ${machine["cores"]} cores of ${machine["cpu"]}.`;
  const summary = `${formatMarkdownTable(table)}\n\n${method}\n\n${origin}\n`;
  await writeFileAtomically(join(packageRoot, "results", "nightly", `${name}.md`), summary);
  console.log(summary);
  if (!results.every(({ isMet }) => isMet)) process.exitCode = 1;
}
