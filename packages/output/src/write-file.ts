import { chmod, mkdir, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@steiner12/graph";
import { describeFileError } from "./file-error.ts";

/** The delay before each retry of a rename whose target is open in another program. */
const RETRY_DELAYS_MS = [10, 30, 100, 300, 1000];

export type FileContent = string | Uint8Array | Iterable<string> | AsyncIterable<string>;
type BeforeRename = (temporaryPath: string) => Promise<void>;

/**
 * Replaces `path` only once all of `content` is on disk, so that a failure leaves the old file
 * intact. It creates missing directories, follows a symbolic link, and keeps the file's permissions.
 * `beforeRename` gets the complete temporary file, and can cancel the write by throwing.
 */
export async function writeFileAtomically(
  path: string,
  content: FileContent,
  beforeRename?: BeforeRename,
): Promise<void> {
  try {
    const existingStats = await stat(path).catch(() => undefined);
    // A device or a pipe must be written to, not replaced.
    if (existingStats?.isFile() === false) await writeFile(path, content);
    else
      await replaceFile(
        existingStats ? await realpath(path) : path,
        content,
        existingStats?.mode,
        beforeRename,
      );
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new InputError(`cannot write ${path}: ${describeFileError(error)}`);
  }
}

async function replaceFile(
  path: string,
  content: FileContent,
  mode?: number,
  beforeRename?: BeforeRename,
): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const temporaryPath = join(dirname(path), `.steiner12-${crypto.randomUUID()}.tmp`);
  const file = await open(temporaryPath, "wx", mode);
  try {
    await writeFile(file, content);
    await file.sync();
    await file.close();
    if (mode !== undefined) await chmod(temporaryPath, mode);
    await beforeRename?.(temporaryPath);
    await renameWithRetries(temporaryPath, path);
  } finally {
    await file.close();
    await rm(temporaryPath, { force: true });
  }
}

/**
 * Windows cannot replace a file while any program has it open. A virus scanner or an indexer closes
 * it within the retry delays. A spreadsheet does not, so the user has to close it.
 */
async function renameWithRetries(temporaryPath: string, path: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(temporaryPath, path);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (process.platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
    }
    if (attempt === RETRY_DELAYS_MS.length) {
      throw new InputError(`cannot write ${path}: it is open in another program, or is read-only`);
    }
    await sleep(RETRY_DELAYS_MS[attempt]);
  }
}
