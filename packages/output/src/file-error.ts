import { getErrorMessage } from "@steiner12/graph";

/** Returns "no such file or directory" for "ENOENT: no such file or directory, open 'a.stp'". */
export function describeFileError(error: unknown): string {
  const message = getErrorMessage(error);
  if (message.startsWith("EISDIR")) return "is a directory, not a file";
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
