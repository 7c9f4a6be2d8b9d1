// The exports of `@steiner12/formats/text`. They use no Node API, so they run in a browser.
import { decodeChunks, ENCODING_FLAG_HINT, splitIntoChunks } from "./input/chunks.ts";
import { Source } from "./input/source.ts";
import { parseLayoutOptions, type ReadOptions } from "./options.ts";
import { createDiagnostics, type ReadResult, readSource } from "./read-source.ts";
import { createTerminalInput } from "./terminals/input.ts";

export type { NamedInstance, NodeName, NodeNames } from "./names.ts";
export { paceText, stpText } from "./output/stp.ts";
export { ReadError } from "./read-error.ts";
export type { ReadOptions, ReadResult };

/**
 * Reads an instance as `readInstance` does, but from memory. It decompresses no gzip, and `terminals`
 * is never a path. Messages call the text `name`, whose extension counts as a file's would.
 */
export async function readInstanceFrom(
  content: string | Uint8Array,
  { name: label = "the text", ...options }: ReadOptions & { readonly name?: string } = {},
): Promise<ReadResult> {
  const diagnostics = createDiagnostics(options);
  const decodeOptions = {
    label,
    encoding: parseLayoutOptions(options).encoding,
    hint: ENCODING_FLAG_HINT,
  };
  const source = await (typeof content === "string"
    ? Source.fromText(label, content, diagnostics)
    : Source.open(
        { label, chunks: decodeChunks(splitIntoChunks(content), decodeOptions) },
        diagnostics,
      ));
  return readSource(source, options, createTerminalInput(options.terminals));
}
