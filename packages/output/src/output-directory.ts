// The one rule for files whose names steiner12 chooses: it replaces or deletes a file only if it wrote
// that file, and the content is unchanged since. Any other file in the way is a conflict.
import { createHash } from "node:crypto";
import { createReadStream, existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { join, posix } from "node:path";
import { InputError } from "@steiner12/graph";
import { CommittedFiles } from "./committed-files.ts";
import { isFromEarlierRelease } from "./earlier-releases.ts";
import { findWriteError } from "./output-file.ts";
import { FileRecord, RECORD_FILE } from "./record.ts";
import { type FileContent, writeFileAtomically } from "./write-file.ts";

const MAX_LISTED_CONFLICTS = 10;

/** Maps each subdirectory, or "." for the directory itself, to the pattern of its file names. */
export type FilePatterns = Readonly<Record<string, RegExp>>;

export interface OutputFile {
  readonly name: string;
  readonly content: FileContent;
  /** See `readIfCurrent`. */
  readonly inputHash?: string;
}

/** Each `name` is a path relative to the directory, with "/" as the separator. */
export class OutputDirectory {
  readonly path: string;
  private readonly record: FileRecord;
  private readonly committedFiles: CommittedFiles;

  /** Nothing is created before the first write. */
  constructor(path: string) {
    this.path = path;
    this.record = new FileRecord(path);
    this.committedFiles = new CommittedFiles(path);
  }

  /** Lists the existing entries that match `patterns`, whoever wrote them. */
  findFiles(patterns: FilePatterns): string[] {
    return Object.entries(patterns).flatMap(([subdirectory, pattern]) => {
      const path = join(this.path, subdirectory);
      const names = existsSync(path) && statSync(path).isDirectory() ? readdirSync(path) : [];
      return names
        .filter((name) => pattern.test(name))
        .map((name) => posix.join(subdirectory, name));
    });
  }

  /** Throws an `InputError` unless all `names` may be written. Call it before the work starts. */
  async assertWritable(names: readonly string[]): Promise<void> {
    const conflicts: string[] = [];
    for (const name of new Set(names)) {
      if (this.hasEntry(name) && (await this.findOwnedHash(name)) === undefined)
        conflicts.push(name);
    }
    if (conflicts.length > 0) throw this.createConflictError(conflicts);
    for (const name of [...names, RECORD_FILE]) {
      const error = findWriteError(join(this.path, name));
      if (error !== undefined) throw new InputError(`cannot write into ${this.path}: ${error}`);
    }
  }

  /** Writes and records a file. It checks for a conflict again, since the work may have taken hours. */
  async writeFile(name: string, content: FileContent, inputHash?: string): Promise<void> {
    await this.record.compactIfLong();
    await writeFileAtomically(join(this.path, name), content, async (temporaryPath) => {
      const sha256 = await hashFile(temporaryPath);
      const previousSha256 = await this.findOwnedHash(name);
      if (previousSha256 === undefined && this.hasEntry(name))
        throw this.createConflictError([name]);
      this.record.append({ name, sha256, previousSha256, inputHash });
    });
  }

  /**
   * Writes `files`, and deletes the other recorded files that match `patterns`. On a conflict it touches
   * nothing. If a write fails it deletes them all, so that no mixture of old and new files remains.
   */
  async replaceFiles(files: readonly OutputFile[], patterns: FilePatterns): Promise<void> {
    const names = files.map(({ name }) => name);
    await this.assertWritable(names);
    await this.removeFiles(this.findFiles(patterns).filter((name) => !names.includes(name)));
    try {
      for (const { name, content, inputHash } of files)
        await this.writeFile(name, content, inputHash);
    } catch (error) {
      await this.removeFiles(names);
      throw error;
    }
  }

  /** Deletes those of `names` that we wrote and that are unchanged, in the order given. */
  async removeFiles(names: readonly string[]): Promise<void> {
    // A file of an earlier release can be recognised by another, so all are identified first.
    const ownedNames: string[] = [];
    for (const name of names) if (await this.findOwnedHash(name)) ownedNames.push(name);
    for (const name of ownedNames) await rm(join(this.path, name), { force: true });
  }

  /** Returns the file's content if it was written with this `inputHash`, and is unchanged. */
  async readIfCurrent(name: string, inputHash: string): Promise<Buffer | undefined> {
    const entry = this.record.get(name);
    if (entry?.inputHash !== inputHash || (await this.findOwnedHash(name)) !== entry.sha256) {
      return undefined;
    }
    return readFile(join(this.path, name));
  }

  /** Unlike `existsSync` alone, this also sees a dangling symbolic link. */
  private hasEntry(name: string): boolean {
    try {
      return lstatSync(join(this.path, name), { throwIfNoEntry: false }) !== undefined;
    } catch {
      return false;
    }
  }

  /** Returns the file's hash if we wrote the file and it is unchanged, and otherwise undefined. */
  private async findOwnedHash(name: string): Promise<string | undefined> {
    const path = join(this.path, name);
    if (!this.hasEntry(name) || !lstatSync(path).isFile()) return undefined;
    const sha256 = await hashFile(path).catch(() => undefined);
    if (sha256 === undefined) return undefined;
    const entry = this.record.get(name);
    const isOwned =
      sha256 === entry?.sha256 ||
      sha256 === entry?.previousSha256 ||
      (this.committedFiles.isUnchanged(name, entry !== undefined) ??
        (entry === undefined && isFromEarlierRelease(this.path, name)));
    return isOwned ? sha256 : undefined;
  }

  private createConflictError(names: readonly string[]): InputError {
    const lines = names.slice(0, MAX_LISTED_CONFLICTS).map((name) => {
      const reason = this.record.get(name)
        ? "was changed after steiner12 wrote it"
        : "is not recorded as written by steiner12";
      return `  ${join(this.path, name)} ${reason}`;
    });
    if (names.length > lines.length) lines.push(`  and ${names.length - lines.length} more`);
    const summary =
      "the output would overwrite your files. Move or delete them, or give another --out:";
    return new InputError([summary, ...lines].join("\n"));
  }
}

async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("hex");
}
