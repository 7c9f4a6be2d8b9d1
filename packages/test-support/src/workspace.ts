import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import {
  type DerivedFiles,
  LocalExecutor,
  readRuns,
  type Row,
  executeSweep,
} from "@steiner12/sweep";

export const FAMILIES_MODULE = fileURLToPath(new URL("../fixtures/families.mjs", import.meta.url));

export const NO_DERIVED_FILES: DerivedFiles = {
  async assertWritable() {},
  write: async () => "",
  async remove() {},
};

export const PATH_OF_THREE = `SECTION Graph\nNodes 3\nEdges 2\nE 1 2 1\nE 2 3 1\nEND
SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n`;

/** A module whose solver runs the code, then answers with the terminals alone. */
export function formatStubSolver(code: string, fields = ""): string {
  return `import fs from "node:fs";
    export default { name: "s", ${fields} async solve(instance, context) {
      ${code};
      return { steinerNodes: [] };
    } };`;
}

/** A temporary directory for sweep files, solvers and results. */
export class Workspace {
  readonly directory = mkdtempSync(join(tmpdir(), "sweep-"));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.directory, { recursive: true }));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  getPath(name: string): string {
    return join(this.directory, name);
  }

  write(name: string, content: string | Uint8Array): void {
    writeFileSync(this.getPath(name), content);
  }

  read(name: string): string {
    return readFileSync(this.getPath(name), "utf8");
  }

  runSweep(
    grid: object,
    out = "out",
    { jobs = 1, derivedFiles = NO_DERIVED_FILES, ...settings } = {},
  ) {
    this.write("grid.json", JSON.stringify(grid));
    const startExecutor = async () => new LocalExecutor({ families: FAMILIES_MODULE }, jobs);
    const harness = { families: FAMILIES_MODULE, startExecutor, derivedFiles };
    return executeSweep(
      this.getPath("grid.json"),
      { ...settings, out: this.getPath(out) },
      harness,
    );
  }

  /** Returns the rows of runs.csv without their timings. */
  async readRows(out = "out"): Promise<Row[]> {
    const rows = [];
    for await (const row of readRuns(this.getPath(out))) rows.push({ ...row, seconds: undefined });
    return rows;
  }

  /** Counts the journal's results that have `status`. */
  countResults(status: string, out = "out"): number {
    return this.read(`${out}/journal.jsonl`).split(`"status":"${status}"`).length - 1;
  }
}
