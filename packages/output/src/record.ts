// The record of the files that steiner12 wrote into a directory. It is a log with one JSON line for
// each write, and the last line of a name counts. Appending is cheap for thousands of files, and two
// commands that share a directory do not overwrite each other's lines.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "./write-file.ts";

export const RECORD_FILE = ".steiner12-files.jsonl";

const FORMAT_VERSION = 1;
/** The log is compacted once it has more superseded lines than this, and than current lines. */
const MAX_SUPERSEDED_LINES = 100;

export interface RecordEntry {
  /** The file's path relative to the directory, with "/" as the separator. */
  readonly name: string;
  readonly sha256: string;
  /**
   * The hash of the file that this one replaces. An entry is appended before the rename, so a
   * process that is killed between the two leaves that file in place.
   */
  readonly previousSha256?: string;
  /** Identifies everything that the content was computed from. */
  readonly inputHash?: string;
}

export class FileRecord {
  private readonly directory: string;
  private readonly path: string;
  private entries = new Map<string, RecordEntry>();
  private supersededLineCount = 0;

  constructor(directory: string) {
    this.directory = directory;
    this.path = join(directory, RECORD_FILE);
    this.load();
  }

  get(name: string): RecordEntry | undefined {
    return this.entries.get(name);
  }

  append(entry: RecordEntry): void {
    appendFileSync(this.path, formatLine(entry));
    this.entries.set(entry.name, entry);
  }

  /** Drops superseded lines and those of deleted files, if the log was too long when it was read. */
  async compactIfLong(): Promise<void> {
    if (this.supersededLineCount <= Math.max(MAX_SUPERSEDED_LINES, this.entries.size)) return;
    this.load();
    this.supersededLineCount = 0;
    const entries = this.entries
      .values()
      .filter(({ name }) => existsSync(join(this.directory, name)));
    await writeFileAtomically(this.path, entries.map(formatLine).toArray().join(""));
  }

  private load(): void {
    const lines = existsSync(this.path) ? readFileSync(this.path, "utf8").split("\n") : [];
    this.entries = new Map(lines.flatMap(parseLine).map((entry) => [entry.name, entry]));
    this.supersededLineCount = lines.length - this.entries.size;
  }
}

/** The line break comes first, so that a line truncated by a full disk cannot corrupt the next one. */
function formatLine(entry: RecordEntry): string {
  return `\n${JSON.stringify({ formatVersion: FORMAT_VERSION, ...entry })}`;
}

/** An unreadable line is skipped. Its file then counts as the user's, so nothing is lost. */
function parseLine(line: string): RecordEntry[] {
  try {
    const entry = JSON.parse(line) as RecordEntry & { formatVersion: number };
    return entry.formatVersion === FORMAT_VERSION && typeof entry.name === "string" ? [entry] : [];
  } catch {
    return [];
  }
}
