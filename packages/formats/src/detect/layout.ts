// Completes a file's layout. The format is decided by flag, signature, extension and structure, in
// that order, and the other parts of a table after that. Where two layouts fit and can give different
// optima, the file is rejected with the flags for both.
import { getFormatName } from "../describe-layout.ts";
import { type Format, isFixedFormat, type Layout } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { findSignature, findUnsupportedFormat, isSignatureBelowRow } from "./signatures.ts";

/** `couldBeTable` says that the format was detected from what a table might also contain. */
export async function detectLayout(
  context: ReadContext,
): Promise<{ layout: Layout; couldBeTable: boolean }> {
  const { source, userLayout } = context;
  const signature = userLayout.format ? undefined : detectSignature(context);
  const format = userLayout.format ?? signature ?? (userLayout.columns && "edge-list");
  // The modules for tables are loaded only when they are needed, so that `solve` starts quickly.
  const layout: Layout =
    format !== undefined && isFixedFormat(format)
      ? { format }
      : (await import("./structure.ts")).detectByStructure(context, format);
  const unusedFlags = listUnusedFlags(context, layout);
  for (const flag of unusedFlags) {
    source.addWarning(`${flag} is ignored for ${getFormatName(layout.format)}`, 0);
  }
  const isUncertain =
    signature === undefined || unusedFlags.length > 0 || isSignatureBelowRow(source.head);
  const couldBeTable = userLayout.format === undefined && !("dialect" in layout) && isUncertain;
  return { layout, couldBeTable };
}

function detectSignature({ source }: ReadContext): Format | undefined {
  const unsupportedFormat = findUnsupportedFormat(source.head);
  if (unsupportedFormat === undefined) return findSignature(source.head);
  throw source.createError(`is in ${unsupportedFormat}, a format that is not supported`, {
    hint: "save it as GraphML, GML or CSV",
  });
}

function listUnusedFlags({ userLayout }: ReadContext, layout: Layout): string[] {
  const { format } = layout;
  const isTable = "dialect" in layout;
  const flags: [flag: string, value: unknown, isUsed: boolean][] = [
    ["--separator", userLayout.separator, isTable],
    ["--comment", userLayout.commentPrefixes, isTable],
    ["--skip-lines", userLayout.skipLines, isTable],
    [userLayout.header ? "--header" : "--no-header", userLayout.header, isTable],
    ["--columns", userLayout.columns, format === "edge-list"],
    ["--missing", userLayout.missingValues, format === "edge-list" || format === "adjacency-list"],
    ["--link-by", userLayout.linkBy, format === "json"],
  ];
  return flags.filter(([, value, isUsed]) => value !== undefined && !isUsed).map(([flag]) => flag);
}
