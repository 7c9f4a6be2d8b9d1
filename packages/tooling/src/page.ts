// Builds a web page into one file. Its source is ordinary HTML whose style sheet and scripts are
// files beside it, and each of those replaces the element that names it.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { Rolldown } from "tsdown";

const STYLE_SHEET = /<link rel="stylesheet" href="([^"]+)" \/>/g;
const SCRIPT = /<script([^>]*) src="([^"]+)"><\/script>/g;

export interface Page {
  readonly html: string;
  /** The files that were compiled into the page's scripts. */
  readonly moduleIds: readonly string[];
}

/** A script of type `application/gzip` is stored compressed, in base64. */
export async function buildPage(file: string, tsconfig: string): Promise<Page> {
  const moduleIds: string[] = [];
  const resolveSibling = (name: string): string => join(dirname(file), name);
  const html = readFileSync(file, "utf8");
  const scripts = await Promise.all(
    Array.from(html.matchAll(SCRIPT), async ([, attributes, source]) => {
      const { code, moduleIds: scriptModuleIds } = await compileScript(
        resolveSibling(source),
        tsconfig,
      );
      moduleIds.push(...scriptModuleIds);
      // Either of these sequences would change where an HTML parser ends the script.
      const content = attributes.includes("application/gzip")
        ? (await promisify(gzip)(code)).toString("base64")
        : code.replace(/<(?=\/script|!--)/gi, "\\x3c");
      return `<script${attributes}>${content}</script>`;
    }),
  );
  let scriptIndex = 0;
  const inlinedHtml = html
    .replace(
      STYLE_SHEET,
      (_, name: string) => `<style>\n${readFileSync(resolveSibling(name), "utf8")}</style>`,
    )
    .replace(SCRIPT, () => scripts[scriptIndex++]);
  return { html: inlinedHtml, moduleIds };
}

/** Compiles `input`, with all that it imports, into one minified classic script. */
export async function compileScript(
  input: string,
  tsconfig: string,
): Promise<Rolldown.OutputChunk> {
  const { output } = await Rolldown.build({
    input,
    tsconfig,
    platform: "browser",
    write: false,
    // Our packages only define things when they load, so whatever a script does not use can go.
    treeshake: { moduleSideEffects: [{ test: /packages.[a-z-]+.src/, sideEffects: false }] },
    onLog(level, log, report) {
      // A Node module or a missing file would otherwise be left for the browser to fail on.
      if (log.code === "UNRESOLVED_IMPORT") report("error", log);
      else if (level === "warn" && !/node_modules/.test(log.message)) report(level, log);
    },
    output: { format: "iife", codeSplitting: false, minify: true },
  });
  return output[0];
}
