// Validates the flags that name an output file, before the work starts.
import { extname, resolve } from "node:path";
import { InputError } from "@steiner12/graph";
import { assertOutputFile } from "@steiner12/output";

interface InputFileFlags {
  readonly terminals?: string;
  readonly solver?: string;
}

/** Lists the paths that a command may read: its `files`, and those that its flags mention. */
export function listInputPaths(
  files: readonly string[],
  { terminals, solver = "" }: InputFileFlags,
): string[] {
  // A solver names files as a module, in an option's value, or in a program's command line.
  const modulePath = solver.replace(/:[^:]*=.*/, "");
  const solverPaths = [modulePath, ...solver.split(/[\s:,="']+/)].filter((path) => path !== "-");
  return [...files, ...(terminals === undefined ? [] : [terminals]), ...solverPaths];
}

/** Applies `assertOutputFile` to each flag that is set, and rejects two flags that name one file. */
export function assertOutputFlags(
  pathsByFlag: Readonly<Record<string, string | undefined>>,
  files: readonly string[],
  inputFlags: InputFileFlags,
): void {
  const flagsByPath = new Map<string, string>();
  for (const [flag, path] of Object.entries(pathsByFlag)) {
    if (path === undefined) continue;
    if (files.length > 1) {
      const content = flag === "--certificate" ? "proof" : "tree";
      throw new InputError(`${flag} holds one ${content}, but ${files.length} files were given`);
    }
    assertOutputFile(flag, path, listInputPaths(files, inputFlags));
    const otherFlag = flagsByPath.get(resolve(path));
    if (otherFlag !== undefined) throw new InputError(`${otherFlag} and ${flag} both name ${path}`);
    flagsByPath.set(resolve(path), flag);
  }
}

/** Returns the format that the extension of `path` selects. Throws `InputError` for any other. */
export function getDrawingFormat(path: string): "svg" | "html" {
  const format = extname(path).slice(1).toLowerCase();
  if (format === "svg" || format === "html") return format;
  throw new InputError(`--draw ${path}: the extension must be .svg or .html`);
}
