// Earlier releases kept no record, so their files are recognised by content. This migration applies
// only to a name that the record lacks. The patterns describe what those releases wrote, and must not
// follow today's output.
import { closeSync, existsSync, openSync, readFileSync, readSync } from "node:fs";
import { join, posix } from "node:path";

/** Reads a file of the directory, or returns "" if there is none. */
type ReadText = (name: string) => string;
type Recognizer = (name: string, readText: ReadText, hasFile: (name: string) => boolean) => boolean;

/** runs.csv and ratios.csv can be large, and only their headers are needed. */
const HEADER_BYTES = 200;
const LARGE_FILES = new Map([
  [
    "runs.csv",
    "instance,family,seed,nodes,edges,terminals,solver,status,cost,optimum,lower_bound,",
  ],
  [
    "ratios.csv",
    "family,parameters,nodes,solver,claimed_ratio,runs,proven,mean_ratio,worst_ratio,",
  ],
]);

/** The first release did not sign the files of a report. It wrote them beside runs.csv. */
const UNSIGNED_REPORT_FILES: readonly (readonly [name: RegExp, content: RegExp])[] = [
  [
    /^report\.html$/,
    /^<!doctype html>.*<title>Steiner trees with distances 1 and 2: measured ratios<\/title>.*<\/html>\n?$/s,
  ],
  [/^summary\.md$/, /^- .*^- \d+ runs?: \d+ time-outs?, /ms],
  [
    /^summary\.tex$/,
    /^\\begin\{table\}\n\\centering\\scriptsize\\setlength\{\\tabcolsep\}\{3pt\}\n\\caption\{Cost over .*\\end\{table\}\n$/s,
  ],
  [
    /^plots\/[\w-]+\.svg$/,
    /^<svg [^>]* class="marks" .*font-family="Helvetica, Arial, sans-serif".*<\/svg>\n?$/s,
  ],
];

const SUPPLEMENT_FILES = new Map([
  ["README.md", /^# Certified optima\n.*each line of optima\.csv \|\n$/s],
  ["optima.csv", /^name,optimum,instance,instance_hash\n/],
  ["uncertified.csv", /^instance,optimum,refuted,reason\n/],
  ["checker.mjs", /steiner12/],
  ["check-all.mjs", /^\/\/ Checks a supplement/],
]);

const isReportFile: Recognizer = (name, readText, hasFile) => {
  const text = readText(name);
  const signature = `Written by steiner12 as ${name}, and replaced by the next report.`;
  if (name.endsWith(".pdf")) return text.includes(signature);
  if (text.includes("Written by steiner12 as")) {
    return [`% ${signature}`, `<!-- ${signature} -->`].some((line) =>
      text.trimEnd().endsWith(line),
    );
  }
  return (
    hasFile("runs.csv") &&
    UNSIGNED_REPORT_FILES.some(([pattern, content]) => pattern.test(name) && content.test(text))
  );
};

const isResultsTable: Recognizer = (name, readText, hasFile) => {
  const header = LARGE_FILES.get(name);
  if (header === undefined || !readText(name).startsWith(header)) return false;
  return (
    ["manifest.json", "reproduce.json"].some(hasFile) ||
    isReportFile("summary.md", readText, hasFile)
  );
};

const isRunMetadata: Recognizer = (name, readText, hasFile) => {
  if (name === "reproduce.json") return readText(name).includes('"steiner12-reproduce"');
  if (name === "compare.md") return hasFile("night.json");
  if (name === "index.html") {
    return /<h1>Steiner trees with distances 1 and 2: \d+ nights?<\/h1>/.test(readText(name));
  }
  return /^broken-claims\/.*-[0-9a-f]{8}\.stp$/.test(name) && hasFile("manifest.json");
};

const isSupplementFile: Recognizer = (name, readText, hasFile) => {
  if (!hasFile("check-all.mjs")) return false;
  if (!/^(instances\/.*\.stp|trees\/.*\.sol|certificates\/.*\.json)$/.test(name)) {
    return SUPPLEMENT_FILES.get(name)?.test(readText(name)) ?? false;
  }
  return readText("optima.csv").includes(`\n${posix.parse(name).name},`);
};

const isHuntFile: Recognizer = (name, readText) => {
  if (name.endsWith(".block.stp"))
    return /^Name "hunt"\nRemark ".* on a block/m.test(readText(name));
  const start = /^<svg [^>]*>\n<title>.* on a (block|chain of \d+ blocks).*; An optimal tree: /;
  return name.endsWith(".svg") && start.test(readText(name)) && readText(name).endsWith("</svg>\n");
};

/** Whether an earlier release wrote the file `name` in `directory`. */
export function isFromEarlierRelease(directory: string, name: string): boolean {
  const hasFile = (file: string): boolean => existsSync(join(directory, file));
  const readText: ReadText = (file) => {
    if (!hasFile(file)) return "";
    const path = join(directory, file);
    return LARGE_FILES.has(file) ? readHeader(path) : readFileSync(path, "latin1");
  };
  const recognizers = [isResultsTable, isRunMetadata, isSupplementFile, isHuntFile, isReportFile];
  return recognizers.some((recognize) => recognize(name, readText, hasFile));
}

function readHeader(path: string): string {
  const buffer = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, "r");
  try {
    return buffer.toString("latin1", 0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}
