#!/usr/bin/env node
// The entry point of the command. In a checkout, it rebuilds an outdated `dist` before it loads any
// other part of it, so that a result is never attributed to sources that did not produce it.
import { enableCompileCache } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isBuildCurrent, isCheckout, packageRoot } from "@steiner12/runner/package-root";

async function rebuildOrExit(): Promise<void> {
  const { spawnSync } = await import("node:child_process");
  const script = join(packageRoot, "packages/tooling/src/bundle.ts");
  // Standard input and output belong to the command.
  const { status } = spawnSync(process.execPath, [script, "--if-stale"], {
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status === 0) return;
  console.error(
    "steiner12: the sources have changed, and building them failed. Fix the error above, " +
      `then run "pnpm install" and "pnpm build" in ${packageRoot}`,
  );
  process.exit(2);
}

if (isCheckout() && !isBuildCurrent()) await rebuildOrExit();
enableCompileCache();
// A literal specifier would be bundled under a hashed name, which a rebuild changes.
const mainUrl = pathToFileURL(join(packageRoot, "dist", "main.js")).href;
const { runCommandLine } = (await import(mainUrl)) as typeof import("./main.ts");
void runCommandLine();
