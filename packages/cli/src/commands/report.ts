// These commands only read directories of results, and run no solver.
import { InputError } from "@steiner12/graph";
import type { ReportSettings } from "@steiner12/report";
import { type Command, InvalidArgumentError, Option } from "commander";
import { collectValue } from "../arguments.ts";
import { printOutput, printWarning } from "../output.ts";
import { resolveRowsDirectory } from "../results.ts";
import { parseFactor } from "./sweep.ts";

const DIRECTORY_HELP = "the directory of a sweep, a merge, a night or reproduce";

/** A PDF's point is 1/72 inch. TeX's, which `pt` means here, is 1/72.27 inch. */
const POINTS_PER_UNIT = { cm: 72 / 2.54, mm: 72 / 25.4, in: 72, pt: 72 / 72.27 };
/** Below MIN_WIDTH_CM, text of 7 pt leaves no space for a plot. */
const [MIN_WIDTH_CM, MAX_WIDTH_CM] = [6, 100];

export function addReportCommands(program: Command): void {
  program
    .command("report")
    .summary("plot and sum up a directory of results")
    .description(
      "Write report.html, its plots as files, and its tables as Markdown and LaTeX, all from the " +
        "directory's runs.csv.",
    )
    .argument("<dir>", DIRECTORY_HELP)
    .option("--solver <solver>", "show only this solver; may be repeated", collectValue)
    .option(
      "--name <solver=name>",
      "show a solver under another name; may be repeated",
      collectValue,
    )
    .option("--against <solver>", "compare the others with this solver (default: six-phase)")
    .option("--width <length>", "the printed width of the plots (for PDF: 12cm)", parseWidth)
    .addOption(
      new Option("--format <format>", "pdf writes each plot as PDF beside its SVG")
        .choices(["svg", "pdf"])
        .default("svg"),
    )
    .option("--font <file>", "a .ttf or .otf font for the PDF plots (default: DejaVu Sans)")
    .option("--out <dir>", "where to write (default: the same directory)")
    .addHelpText(
      "after",
      "\nExample:\n  steiner12 report study --solver six-phase --solver ./grasp.mjs " +
        "--name ./grasp.mjs=GRASP --format pdf --width 8.5cm --out paper",
    )
    .action(runReport);

  program
    .command("versus")
    .summary("test whether one solver finds cheaper trees than another")
    .description(
      "Compare solver A with solver B on the instances of a directory, for each family and overall: " +
        "wins, ties and losses, the mean difference in ratio, a paired test, and the ratio of times.",
    )
    .argument("<dir>", DIRECTORY_HELP)
    .argument("<a>", "a solver, as runs.csv writes it")
    .argument("<b>", "the solver to compare it with")
    .option("--json", "print one JSON object")
    .addHelpText("after", "\nExample:\n  steiner12 versus study ./grasp.mjs:alpha=0.5 six-phase")
    .action(runVersus);

  program
    .command("compare")
    .description("find worse costs, new failures and slowdowns between two sweeps")
    .argument("<base>", "the directory of the earlier sweep, or of reproduce")
    .argument("<new>", "the directory of the later one")
    .option("--slowdown <factor>", "the factor in time that still passes", parseFactor, 1.5)
    .option("--markdown", "print Markdown, for a job summary")
    .action(
      async (base: string, newDirectory: string, flags: { slowdown: number; markdown?: true }) => {
        const { compareSweeps, formatComparison } = await import("@steiner12/report");
        const comparison = await compareSweeps(
          await resolveRowsDirectory(base),
          await resolveRowsDirectory(newDirectory),
          flags.slowdown,
        );
        await printOutput(`${formatComparison(comparison, flags.markdown ?? false)}\n`);
        if (!comparison.passed) process.exitCode = 1;
      },
    );
}

async function runReport(directory: string, settings: ReportSettings): Promise<void> {
  if (settings.font !== undefined && settings.format !== "pdf") {
    throw new InputError("--font is for PDF plots: add --format pdf");
  }
  const { Runs, writeReport } = await import("@steiner12/report");
  const { families } = await import("@steiner12/experiments/generators");
  const { file, text, warnings } = await writeReport(
    await Runs.read(await resolveRowsDirectory(directory)),
    families,
    settings,
  );
  await printOutput(`${text}\n`);
  for (const warning of warnings ?? []) printWarning(`warning: ${warning}`);
  console.error(`\nWrote ${file}`);
}

async function runVersus(
  directory: string,
  a: string,
  b: string,
  flags: { json?: true },
): Promise<void> {
  const { formatVersus, Runs, compareSolversByLabel, formatVersusJson } =
    await import("@steiner12/report");
  const { families } = await import("@steiner12/experiments/generators");
  const runs = await Runs.read(await resolveRowsDirectory(directory));
  const comparison = compareSolversByLabel(runs, families, a, b);
  await printOutput(`${flags.json ? formatVersusJson(comparison) : formatVersus(comparison)}\n`);
}

/** Returns points of 1/72 inch. */
function parseWidth(text: string): number {
  const match = /^(\d*\.?\d+) ?(cm|mm|in|pt)$/.exec(text);
  const points = match
    ? Number(match[1]) * POINTS_PER_UNIT[match[2] as keyof typeof POINTS_PER_UNIT]
    : NaN;
  if (points >= MIN_WIDTH_CM * POINTS_PER_UNIT.cm && points <= MAX_WIDTH_CM * POINTS_PER_UNIT.cm)
    return points;
  throw new InvalidArgumentError(
    `Expected a length from ${MIN_WIDTH_CM}cm to ${MAX_WIDTH_CM}cm, in cm, mm, in or pt, as in 8.5cm.`,
  );
}
