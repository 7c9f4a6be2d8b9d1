import { stat } from "node:fs/promises";
import { InputError } from "@steiner12/graph";
import { ENCODING_FLAG_HINT } from "./input/chunks.ts";
import { withFile } from "./input/file.ts";
import { parseLayoutOptions, type ReadOptions } from "./options.ts";
import { createDiagnostics, type ReadResult, readSource } from "./read-source.ts";
import { createTerminalInput, type TerminalInput } from "./terminals/input.ts";

/** Reads a file, or standard input for "-". Throws `InputError` with the file, line and cause. */
export async function readInstance(path: string, userOptions?: ReadOptions): Promise<ReadResult> {
  if (typeof path !== "string" && !((path as unknown) instanceof URL)) {
    throw new InputError("expected the path of a file");
  }
  const options = userOptions ?? {};
  const fileOptions = {
    diagnostics: createDiagnostics(options),
    encoding: parseLayoutOptions(options).encoding,
    encodingHint: ENCODING_FLAG_HINT,
  };
  const loadTerminals = async ({ terminals }: ReadOptions): Promise<TerminalInput | undefined> => {
    if (typeof terminals !== "string") return createTerminalInput(terminals);
    if (!(await isFile(terminals))) return { kind: "list", text: terminals, couldBePath: true };
    return withFile(terminals, fileOptions, async (file) => ({
      kind: "file",
      label: file.label,
      text: await file.readText(),
    }));
  };
  return withFile(path, fileOptions, async (source) =>
    readSource(source, options, await loadTerminals(options)),
  );
}

async function isFile(path: string): Promise<boolean> {
  return path === "-" || (await stat(path).catch(() => undefined))?.isDirectory() === false;
}
