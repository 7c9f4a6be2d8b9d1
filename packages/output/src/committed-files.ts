// The project's own `results` is committed, but its record is not, because the record also covers files
// with timings. A clone, a pull or a checkout therefore changes files without updating the record. In a
// directory that holds MARKER_FILE, git decides whether a tracked file is unchanged.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const MARKER_FILE = ".steiner12-committed";

export class CommittedFiles {
  private readonly directory: string;
  private status?: { readonly trackedPaths: Set<string>; readonly modifiedPaths: Set<string> };

  constructor(directory: string) {
    this.directory = directory;
  }

  /** Whether `name` is as git checked it out. It is undefined if git has no say about that file. */
  isUnchanged(name: string, isRecorded: boolean): boolean | undefined {
    if (!existsSync(join(this.directory, MARKER_FILE))) return undefined;
    this.status ??= {
      trackedPaths: this.listGitFiles("ls-files", "-z"),
      modifiedPaths: this.listGitFiles("diff", "-z", "--name-only", "--relative", "HEAD"),
    };
    const { trackedPaths, modifiedPaths } = this.status;
    // In a source archive, or without git, the files that precede the record came with the sources.
    if (!trackedPaths.has(MARKER_FILE)) return !isRecorded;
    if (!trackedPaths.has(name)) return undefined;
    return !modifiedPaths.has(name);
  }

  private listGitFiles(...args: string[]): Set<string> {
    const { status, stdout } = spawnSync("git", args, { cwd: this.directory, encoding: "utf8" });
    return new Set(status === 0 ? stdout.split("\0") : []);
  }
}
