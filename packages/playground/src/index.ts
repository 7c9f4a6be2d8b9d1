// Writes the page. The build has put its markup, style and scripts into dist/playground.html, and
// only the content is left to fill in.
import { hash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { buildContent, type Example, type UserRun } from "./model/content.ts";

export type { Example, UserRun };

/** The text in page/index.html that is replaced by the examples and the run. */
const PLACEHOLDER = '{ "examples": [] }';

/**
 * Returns the playground as one HTML file that fetches nothing. Its menu holds the examples. It
 * opens on `userRun` if that is given, and otherwise on the first example.
 */
export async function renderPlayground(
  examples: readonly Example[],
  userRun?: UserRun,
): Promise<string> {
  const page = await readFile(join(packageRoot, "dist/playground.html"), "utf8");
  const content = buildContent(examples, userRun);
  const userRunHash =
    userRun && hash("sha256", JSON.stringify([content.examples[0], content.recording]));
  // With every "<" escaped, no name can close the script element that holds the JSON.
  const json = JSON.stringify({ ...content, userRunHash }).replaceAll("<", "\\u003c");
  return page.replace(PLACEHOLDER, () => json);
}
