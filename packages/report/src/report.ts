// Writes a report. Read this file first: it calls each part of the package in turn.
import { join } from "node:path";
import type { Family } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import {
  escapeMarkdown,
  formatMarkdownTable,
  formatTextTable,
  type Table,
} from "@steiner12/output/table";
import { escapeControlCharacters } from "@steiner12/output/text";
import { removeDuplicates } from "./collections.ts";
import {
  compareOnInstances,
  type InstanceComparison,
  listImprovements,
} from "./instances/comparison.ts";
import { createInstanceTable, formatInstanceCsv, formatInstanceLatex } from "./instances/tables.ts";
import { renderReportPage } from "./page/page.ts";
import { listFigures } from "./plots/figures.ts";
import { type FigureOptions, renderFigures } from "./plots/render-figures.ts";
import { SeriesStyles } from "./plots/series.ts";
import { REPORT_FILES } from "./report-files.ts";
import type { Solver } from "./runs/result.ts";
import type { Runs } from "./runs/runs.ts";
import { findSolver, selectMainSolvers, selectSolvers } from "./runs/select-solvers.ts";
import { Aggregates, MAX_PLOTTED_SOLVERS } from "./summary/aggregates.ts";
import { createFamilyTables } from "./summary/family-tables.ts";
import { createFailureTable, summarizeAggregates, type Summary } from "./summary/summary.ts";
import { listUnsupportedCharacters } from "./tables/latex-text.ts";
import { formatLatexTables } from "./tables/latex.ts";
import { createLargestLossTable, createOverallTable, createVersusTable } from "./versus/text.ts";
import { compareSolvers, type Versus } from "./versus/versus.ts";

/** The others are compared with this solver, if the report shows it and the user names no other. */
const DEFAULT_REFERENCE = "six-phase";
/** This is 12 cm in points, which fits a line of LaTeX's class `article`. */
const DEFAULT_PDF_WIDTH = (12 / 2.54) * 72;

/** The flags of the command `report`. */
export interface ReportSettings {
  /** The output directory. The default is that of the runs. */
  readonly out?: string;
  /** The solvers to show, in this order. The default is all. */
  readonly solver?: readonly string[];
  /** Display names of solvers, each as SOLVER=NAME. */
  readonly name?: readonly string[];
  /** The reference solver, with which the others are compared. */
  readonly against?: string;
  /** The printed width of the figures, in points of 1/72 inch. */
  readonly width?: number;
  readonly format?: "svg" | "pdf";
  /** The path of a font for the PDF figures. */
  readonly font?: string;
}

export interface Report {
  /** The path of the HTML page. */
  readonly file: string;
  /** The summary, for a terminal. */
  readonly text: string;
  /** Whether no run failed, no claimed ratio was broken, and no claimed optimum was refuted. */
  readonly clean: boolean;
  readonly warnings?: readonly string[];
}

/** All figures of a report, in no format yet. */
interface Analysis {
  readonly reference?: Solver;
  readonly aggregates: Aggregates;
  readonly summary: Summary;
  readonly familyTables: readonly Table[];
  readonly comparisons: readonly Versus[];
  readonly instances: InstanceComparison;
}

/**
 * Writes report.html, the tables and the plots, and removes the other files of an earlier report. It
 * touches nothing if it would overwrite a user's file. `families` says which families are constructed.
 */
export async function writeReport(
  runs: Runs,
  families: readonly Family[],
  settings: ReportSettings = {},
): Promise<Report> {
  const analysis = analyzeRuns(runs, families, settings);
  const { aggregates, summary, comparisons, reference } = analysis;
  const directory = new OutputDirectory(settings.out ?? runs.directory);
  const tableFiles = formatTableFiles(analysis);

  const plottedSolvers = aggregates.solvers.slice(0, MAX_PLOTTED_SOLVERS);
  const mainSolvers = selectMainSolvers(plottedSolvers, reference);
  const styles = new SeriesStyles([...mainSolvers, ...plottedSolvers].map(({ name }) => name));
  const figureOptions = await createFigureOptions(settings);
  const figures = await renderFigures(
    listFigures({ aggregates, styles }),
    directory,
    figureOptions,
  );

  const overallTables = comparisons.length > 0 ? [createOverallTable(comparisons)] : [];
  const lossTables = comparisons.length > 0 ? [createLargestLossTable(comparisons)] : [];
  const instanceTables =
    analysis.instances.rows.length > 0 ? [createInstanceTable(analysis.instances)] : [];
  const page = renderReportPage({
    summary: { ...summary, tables: [...summary.tables, ...lossTables] },
    checkboxes: plottedSolvers.map(({ name }) => ({
      name,
      style: styles.get(name),
      isChecked: mainSolvers.some((solver) => solver.name === name),
    })),
    figures,
    tableSections: [
      { id: "instances", title: "The instances", tables: instanceTables },
      { id: "families", title: "The ratios by family", tables: analysis.familyTables },
      {
        id: "versus",
        title: "One solver against another",
        tables: [...overallTables, ...comparisons.map(createVersusTable)],
      },
    ],
    failures: createFailureTable(aggregates),
    tableFiles,
  });
  const files = [
    ...Object.entries(tableFiles).map(([name, content]) => ({ name, content })),
    ...figures.flatMap((figure) => figure.files),
    { name: "report.html", content: page },
  ];
  await directory.replaceFiles(files, REPORT_FILES);

  const paragraphs = [
    ...[...summary.tables, ...overallTables].map(formatTextTable),
    summary.findings.map(escapeControlCharacters).join("\n"),
  ];
  return {
    file: join(directory.path, "report.html"),
    text: paragraphs.join("\n\n"),
    clean: summary.isClean,
    warnings: listWarnings(figureOptions, Object.values(tableFiles)),
  };
}

function analyzeRuns(runs: Runs, families: readonly Family[], settings: ReportSettings): Analysis {
  const { solver: selectors = [], name: names = [], against } = settings;
  const solvers = selectSolvers(runs, selectors, names);
  const [reference] =
    against === undefined
      ? [solvers.find(({ label }) => label === DEFAULT_REFERENCE) ?? solvers.at(0)]
      : selectSolvers(runs, [findSolver(runs, against).label], names);
  const plottedSolvers = solvers.slice(0, MAX_PLOTTED_SOLVERS);
  const otherSolvers = plottedSolvers.filter(({ label }) => label !== reference?.label);
  const aggregates = new Aggregates(runs, solvers, families);
  const instances = compareOnInstances(runs, plottedSolvers);
  const summary = summarizeAggregates(aggregates);
  return {
    reference,
    aggregates,
    summary: { ...summary, findings: [...summary.findings, ...listImprovements(instances)] },
    familyTables: createFamilyTables(aggregates),
    comparisons: reference ? compareSolvers(runs, families, otherSolvers, reference) : [],
    instances,
  };
}

async function createFigureOptions({
  format,
  width,
  font,
}: ReportSettings): Promise<FigureOptions> {
  if (format !== "pdf") return { width };
  const { PdfWriter } = await import("./plots/pdf.ts");
  return { width: width ?? DEFAULT_PDF_WIDTH, pdf: new PdfWriter(font) };
}

/** Returns the content of each file of tables, by its name. */
function formatTableFiles({
  summary,
  familyTables,
  comparisons,
  instances,
}: Analysis): Record<string, string> {
  const findingList = summary.findings.map((finding) => `- ${escapeMarkdown(finding)}`).join("\n");
  return {
    ...formatMarkdownAndLatex("summary", summary.tables, [findingList]),
    ...(familyTables.length > 0 && formatMarkdownAndLatex("families", familyTables)),
    ...(comparisons.length > 0 &&
      formatMarkdownAndLatex("versus", comparisons.map(createVersusTable))),
    ...(instances.rows.length > 0 && {
      "instances.csv": formatInstanceCsv(instances),
      "instances.tex": formatInstanceLatex(instances),
    }),
  };
}

/** `paragraphs` go above the tables in the Markdown. */
function formatMarkdownAndLatex(
  stem: string,
  tables: readonly Table[],
  paragraphs: readonly string[] = [],
): Record<string, string> {
  return {
    [`${stem}.md`]: `${[...paragraphs, ...tables.map(formatMarkdownTable)].join("\n\n")}\n`,
    [`${stem}.tex`]: `${formatLatexTables(tables)}\n`,
  };
}

/** A character that cannot be printed is replaced by its code point, with a warning. */
function listWarnings({ pdf }: FigureOptions, tableTexts: readonly string[]): string[] {
  const missingInPlots = [...(pdf?.missingCharacters ?? [])];
  const missingInTables = removeDuplicates(tableTexts.flatMap(listUnsupportedCharacters));
  return [
    missingInPlots.length > 0 &&
      `the font has no ${missingInPlots.join(" ")}, so the PDF plots show code points: use --font or --name`,
    missingInTables.length > 0 &&
      `pdflatex cannot set ${missingInTables.join(" ")}, so its tables show code points: use XeLaTeX, LuaLaTeX or --name`,
  ].filter((warning) => warning !== false);
}
