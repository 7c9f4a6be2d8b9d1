// One process at a time may write a directory. The lock is the subdirectory `.lock`. Its holder
// renews it every second, and anyone may take over a lock that has not been renewed for a minute.
// That works across machines.
//
// On the holder's machine there is no need to wait, since its process can be looked up. For that,
// each process creates an empty owner file, `.lock-PID-HOST`, before it acquires the lock, and
// removes the file only after it has released the lock. So a killed holder always leaves its name.
import { existsSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { isRunning } from "@steiner12/runner/system";
import lockfile from "proper-lockfile";

const LOCK_NAME = ".lock";
const OWNER_FILE_PATTERN = /^\.lock-(\d+)-(.+)$/;
const STALE_SECONDS = 60;
const RENEW_SECONDS = 1;

// When a file passes `ulimit -f`, the lock's library would let SIGXFSZ end the process without a
// message. With this listener the write fails instead, and the error reports why.
process.on("SIGXFSZ", () => {});

export interface Lock {
  /** Throws if another process has taken the directory over, as it may after a long suspension. */
  assertHeld(): void;
  release(): Promise<void>;
}

interface Owner {
  readonly file: string;
  readonly pid: number;
  readonly host: string;
}

/**
 * Takes the lock of a directory, or throws an `InputError` that names the process that holds it.
 */
export async function lockDirectory(directory: string): Promise<Lock> {
  const lockfilePath = join(directory, LOCK_NAME);
  const ownerFile = join(directory, `${LOCK_NAME}-${process.pid}-${hostname()}`);
  // The file is there already if this process holds the lock, or one in a container that looks
  // alike.
  const isOwnerFileNew = !existsSync(ownerFile);
  const listOtherOwners = (): Owner[] =>
    listOwners(directory).filter(({ file }) => file !== ownerFile || !isOwnerFileNew);
  writeFileSync(ownerFile, "");
  // Two processes cannot both remove an abandoned lock, since the later one finds the owner file of
  // the earlier one.
  if (existsSync(lockfilePath) && listOtherOwners().every(hasExited)) {
    rmSync(lockfilePath, { recursive: true, force: true });
  }

  let isCompromised = false;
  const onCompromised = (): void => void (isCompromised = true);
  const timingOptions = { stale: 1000 * STALE_SECONDS, update: 1000 * RENEW_SECONDS };
  const unlock = await lockfile
    .lock(directory, { lockfilePath, ...timingOptions, onCompromised })
    .catch((error: NodeJS.ErrnoException) => {
      if (isOwnerFileNew) rmSync(ownerFile, { force: true });
      throw error.code === "ELOCKED" ? createLockedError(directory, listOtherOwners()) : error;
    });
  for (const { file } of listOtherOwners()) rmSync(file, { force: true });
  // The previous holder may have removed this owner file, as this process has just removed the
  // others.
  writeFileSync(ownerFile, "");

  return {
    assertHeld() {
      if (isCompromised)
        throw new InputError(`${directory} was removed, or another sweep has taken it over`);
    },
    async release() {
      if (!isCompromised) await unlock();
      rmSync(ownerFile, { force: true });
    },
  };
}

function listOwners(directory: string): Owner[] {
  return readdirSync(directory).flatMap((name) => {
    const match = OWNER_FILE_PATTERN.exec(name);
    return match ? [{ file: join(directory, name), pid: Number(match[1]), host: match[2] }] : [];
  });
}

/** A process on another machine counts as alive, since we cannot see it. */
function hasExited({ pid, host }: Owner): boolean {
  return host === hostname() && !isRunning(pid);
}

function createLockedError(directory: string, owners: readonly Owner[]): InputError {
  const names = owners
    .filter((owner) => !hasExited(owner))
    .map(({ pid, host }) => ` (process ${pid} on ${host})`);
  return new InputError(
    `${directory} is locked: another sweep is writing it${names.join("")}. ` +
      `If that one was killed, its lock ends within ${STALE_SECONDS} s`,
  );
}
