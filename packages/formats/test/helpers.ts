import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listEdges } from "@steiner12/graph";
import { afterAll } from "vitest";
import { readInstance, type ReadOptions } from "../src/index.ts";

export const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-formats-"));
afterAll(() => rmSync(tempDirectory, { recursive: true }));

let fileCount = 0;

export function writeTempFile(content: string | Uint8Array, extension = ""): string {
  const path = join(tempDirectory, `file${fileCount++}${extension}`);
  writeFileSync(path, content);
  return path;
}

/** Reads `content` from a file, and returns its graph by name, as in `{ edges: "a-b b-c" }`. */
export async function readContent(content: string | Uint8Array, options: ReadOptions = {}) {
  const path = writeTempFile(content);
  const warnings: string[] = [];
  const onWarning = (message: string) => warnings.push(message.replace(path, "file"));
  const { instance, names } = await readInstance(path, { ...options, onWarning });
  const endpoints = Array.from(listEdges(instance), names.nameOf);
  return {
    nodes: Array.from({ length: instance.nodeCount }, (_, node) => names.nameOf(node)),
    edges: endpoints
      .flatMap((endpoint, i) => (i % 2 ? `${endpoints[i - 1]}-${endpoint}` : []))
      .join(" "),
    terminals: Array.from(instance.terminals, names.nameOf).join(" "),
    warnings: warnings.join("\n"),
  };
}

const fixtureDirectory = new URL("fixtures/", import.meta.url);

/** One instance in every format. */
export const SAMPLES = readdirSync(fixtureDirectory)
  .filter((file) => file.startsWith("sample"))
  .map((file) => ({
    file,
    text: readFileSync(new URL(file, fixtureDirectory), "utf8"),
    options: /stp|gr$|orlib|ml$|json/.test(file)
      ? {}
      : { terminals: /g6/.test(file) ? "0 1 2 3" : "1,2,3,4" },
  }));

export function readSampleText(extension: string): string {
  return readFileSync(new URL(`sample.${extension}`, fixtureDirectory), "utf8");
}

/** Converts the flags in a message, such as `--skip-lines 1 --no-header`, to options. */
export function parseFlags(flags: string): ReadOptions {
  const entries = Array.from(flags.matchAll(FLAG), ([, valueFlag, value, booleanFlag]) => {
    const key = (valueFlag ?? booleanFlag).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    if (key === "noHeader") return ["header", false];
    if (key === "skipLines") return [key, Number(value)];
    return [key, value?.replace(/^"(.*)"$/, "$1") ?? true];
  });
  return Object.fromEntries(entries);
}

const FLAG =
  /--(format|encoding|separator|comment|skip-lines|columns|weight|missing|link-by) ("[^"]*"|\S*[^\s,;])|--([a-z-]+)/g;

/** Returns each flag in `hint`, with its value. */
export function listFlags(hint = ""): string[] {
  return hint.match(FLAG) ?? [];
}
