import { extname } from "node:path";
import { InputError } from "@steiner12/graph";
import { assertOutputFile } from "@steiner12/output";
import type { Command } from "commander";
import { printOutput } from "../output.ts";

const EXAMPLES = `
Examples:
  steiner12 playground --out playground.html
  steiner12 solve a.stp --draw a.html     (the same page, opened on your instance)

The page is one file that works offline. Open it in a browser.`;

export function addPlayground(program: Command): void {
  program
    .command("playground")
    .description("write a page on which to edit a graph and step through the algorithms")
    .requiredOption("--out <file>", "the page to write: .html")
    .addHelpText("after", EXAMPLES)
    .action(writePlayground);
}

async function writePlayground({ out }: { readonly out: string }): Promise<void> {
  if (!/^\.html?$/i.test(extname(out))) {
    throw new InputError(`--out ${out}: the extension must be .html`);
  }
  assertOutputFile("--out", out, []);
  await (await import("../drawings.ts")).writePlayground(out);
  await printOutput(`Wrote ${out}. Open it in a browser.\n`);
}
