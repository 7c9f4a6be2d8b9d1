import type { NodeName } from "../names.ts";

/** The option `terminals`, before its names are resolved to nodes. */
export type TerminalInput =
  | { readonly kind: "names"; readonly names: readonly NodeName[] }
  | { readonly kind: "list"; readonly text: string; readonly couldBePath?: boolean }
  | { readonly kind: "file"; readonly text: string; readonly label: string };

/** A string is taken for a list of names, and an array among the names for a tuple. */
export function createTerminalInput(
  terminals: string | Iterable<unknown> | undefined,
): TerminalInput | undefined {
  if (terminals === undefined) return undefined;
  if (typeof terminals === "string") return { kind: "list", text: terminals };
  const names = Array.from(terminals, (name) => {
    if (typeof name === "number") return name;
    return Array.isArray(name) ? `[${name.join()}]` : String(name);
  });
  return { kind: "names", names };
}

/**
 * Returns whether `input` mentions `name`, which tells a reader that a cell is a node. A mention only
 * in the "first line" of a file could also be that file's header.
 */
export function findTerminalMention(
  input: TerminalInput | undefined,
  name: string,
): "none" | "first line" | "terminal" {
  if (input === undefined || name === "") return "none";
  if (input.kind === "names") {
    const number = Number(name);
    return input.names.some((other) => other === name || other === number) ? "terminal" : "none";
  }
  const { text } = input;
  if (!text.includes(name)) return "none";
  const boundary = String.raw`[^\s,;|"'[\]]`;
  const pattern = new RegExp(`(?<!${boundary})${RegExp.escape(name)}(?!${boundary})`);
  if (!pattern.test(text)) return "none";
  const isBelowFirstLine = input.kind === "list" || pattern.test(text.trim().replace(/.*/, ""));
  return isBelowFirstLine || !/[\r\n]/.test(text.trim()) ? "terminal" : "first line";
}
