// Records the files that a plug-in module reads, while it is imported and while it runs, so that a
// sweep can detect whether a stored result is stale.
//
// The functions of `node:fs` are wrapped. Node's `--permission-audit` also reports reads, but it
// changes the plug-in's behaviour: `fsync` throws, and child processes inherit the flag. It also
// cannot distinguish a directory's listing from a `stat` of it.
import { AsyncLocalStorage } from "node:async_hooks";
import fs from "node:fs";
import nodeModule from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { packageRoot } from "../package-root/index.ts";
import { getFileSignature, isDirectory } from "./file-stats.ts";

type Access = "read" | "list" | "write";

/** For each function of `node:fs`, how it accesses the paths in its first arguments. */
const ACCESSES_BY_FUNCTION: Readonly<Record<string, readonly Access[]>> = {
  access: ["read"],
  exists: ["read"],
  lstat: ["read"],
  stat: ["read"],
  open: ["read"],
  openAsBlob: ["read"],
  readFile: ["read"],
  createReadStream: ["read"],
  opendir: ["list"],
  readdir: ["list"],
  copyFile: ["read", "write"],
  cp: ["read", "write"],
  appendFile: ["write"],
  createWriteStream: ["write"],
  mkdir: ["write"],
  rename: ["write", "write"],
  rm: ["write"],
  truncate: ["write"],
  unlink: ["write"],
  writeFile: ["write"],
};

/**
 * Code that imports one of these can get input that does not pass through this thread's `node:fs`.
 */
const UNTRACKED_MODULE_PATTERN =
  /^node:(child_process|worker_threads|sqlite|wasi|ffi|net|tls|https?|http2)$|\.node$/;
/** Node's loader and its console read these environment variables. */
const RUNTIME_VARIABLE_PATTERN = /^(NODE_|WATCH_)|COLOR|^TERM/;
const VIRTUAL_FILE_PATTERN = /^\/(proc|sys|dev)\//;
const DIST_DIRECTORY = join(packageRoot, "dist") + sep;

const activeTracker = new AsyncLocalStorage<InputTracker>();
const trackers = new Map<string, InputTracker>();
/** A path that a plug-in has written has no stable hash, so it cannot be a tracked input. */
const writtenPaths = new Set<string>();
let isEnabled = false;
let areHooksInstalled = false;

/** What one plug-in module has accessed in this process. */
export class InputTracker {
  /** The module's file, and the files of the modules that it has imported. */
  readonly modules: Set<string>;
  /** The signature that each path had when it was first read. */
  readonly signatures = new Map<string, string>();
  /** The number of imports that the module has attempted. */
  importCount = 0;
  /** Whether it may have inputs other than `signatures`, through a child process for example. */
  hasUntrackedInputs = false;

  constructor(moduleFile: string) {
    this.modules = new Set([moduleFile]);
  }

  /**
   * Lists this tracker and those that share a module with it. A shared module is evaluated once
   * and may cache what it reads, so each of its importers depends on the reads of all of them.
   */
  listRelatedTrackers(): InputTracker[] {
    return [...trackers.values()].filter(({ modules }) => !modules.isDisjointFrom(this.modules));
  }

  /** steiner12's modules read no data, so sharing one of them does not relate two plug-ins. */
  addModule(file: string): void {
    if (!file.startsWith(DIST_DIRECTORY)) this.modules.add(file);
  }

  recordAccess(path: string, access: Access): void {
    if (access === "write") writtenPaths.add(path).add(dirname(path));
    if (access === "write" || this.signatures.has(path)) return;
    if (path.startsWith(DIST_DIRECTORY) || VIRTUAL_FILE_PATTERN.test(path)) return;
    activeTracker.exit(() => {
      if (access === "read" && isDirectory(path)) return;
      this.signatures.set(path, getFileSignature(path));
    });
  }

  recordImport(url: string, parentUrl = ""): void {
    const isFromSteiner12 =
      parentUrl.startsWith(pathToFileURL(DIST_DIRECTORY).href) &&
      !this.modules.has(fileURLToPath(parentUrl));
    if (!isFromSteiner12 && UNTRACKED_MODULE_PATTERN.test(url)) this.hasUntrackedInputs = true;
    if (!url.startsWith("file:")) return;
    const path = fileURLToPath(url);
    this.addModule(path);
    this.recordAccess(path, "read");
  }
}

/** Turns tracking on for this process. Without this call, `trackInputs` only calls its action. */
export function enableInputTracking(): void {
  isEnabled = true;
}

export function getInputTracker(moduleFile: string): InputTracker {
  return trackers.getOrInsertComputed(moduleFile, () => new InputTracker(moduleFile));
}

export function isWrittenByPlugIn(path: string): boolean {
  return writtenPaths.has(path);
}

/** Calls `action`, and attributes its accesses, asynchronous ones included, to `moduleFile`. */
export function trackInputs<Value>(moduleFile: string, action: () => Value): Value {
  if (!isEnabled) return action();
  if (!areHooksInstalled) installHooks();
  return activeTracker.run(getInputTracker(moduleFile), action);
}

function installHooks(): void {
  areHooksInstalled = true;
  for (const [name, accesses] of Object.entries(ACCESSES_BY_FUNCTION)) {
    const recordCall = (tracker: InputTracker, args: readonly unknown[]): void => {
      for (const [index, access] of accesses.entries()) {
        const path = toAbsolutePath(args[index]);
        if (path === undefined) continue;
        const actualAccesses = name === "open" ? listOpenAccesses(args[1]) : [access];
        for (const actualAccess of actualAccesses) tracker.recordAccess(path, actualAccess);
      }
    };
    interceptCalls(fs, name, recordCall);
    interceptCalls(fs, `${name}Sync`, recordCall);
    interceptCalls(fs.promises, name, recordCall);
  }
  nodeModule.syncBuiltinESMExports();
  interceptCalls(globalThis, "fetch", (tracker) => (tracker.hasUntrackedInputs = true));
  interceptEnvironmentReads();
  nodeModule.registerHooks({
    resolve(specifier, context, resolveNext) {
      const tracker = activeTracker.getStore();
      if (tracker) tracker.importCount++;
      const resolution = resolveNext(specifier, context);
      tracker?.recordImport(resolution.url, context.parentURL);
      return resolution;
    },
  });
}

function interceptCalls(
  owner: object,
  name: string,
  onCall: (tracker: InputTracker, args: readonly unknown[]) => void,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== "function") return;
  const wrapper = new Proxy(original, {
    apply(target, receiver, args: unknown[]): unknown {
      const tracker = activeTracker.getStore();
      if (tracker) onCall(tracker, args);
      return Reflect.apply(target, receiver, args);
    },
  });
  Reflect.set(owner, name, wrapper);
}

/** A variable's value is not recorded, because it may be a secret. */
function interceptEnvironmentReads(): void {
  process.env = new Proxy(process.env, {
    get(environment, name): unknown {
      const tracker = activeTracker.getStore();
      if (tracker && !RUNTIME_VARIABLE_PATTERN.test(String(name))) {
        tracker.hasUntrackedInputs = true;
      }
      return Reflect.get(environment, name);
    },
    // With the proxy as its receiver, `process.env` would reject an assignment.
    set: (environment, name, value) => Reflect.set(environment, name, value),
  });
}

/** Returns undefined for an argument that is no path, such as a file descriptor. */
function toAbsolutePath(argument: unknown): string | undefined {
  if (argument instanceof URL && argument.protocol === "file:") return fileURLToPath(argument);
  const isPath = typeof argument === "string" || Buffer.isBuffer(argument);
  return isPath ? resolve(argument.toString()) : undefined;
}

/** `flags` is the second argument of `open`. */
function listOpenAccesses(flags: unknown): Access[] {
  const hasFlag = (pattern: RegExp, bit: number): boolean =>
    typeof flags === "string" ? pattern.test(flags) : (Number(flags) & bit) !== 0;
  if (hasFlag(/\+/, fs.constants.O_RDWR)) return ["read", "write"];
  return hasFlag(/[wa]/, fs.constants.O_WRONLY) ? ["write"] : ["read"];
}
