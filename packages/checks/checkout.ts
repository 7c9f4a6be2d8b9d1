import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";

/**
 * The environment of a user's shell. It leaves out what pnpm adds for a script, with which a copy of
 * the checkout would find our tools and skip its own install.
 */
export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH|TEST_REPORTS|npm_package_|pnpm_config_verify)/i.test(name),
    ),
  ),
  PATH: process.env["PATH"]
    ?.split(delimiter)
    .filter((directory) => !directory.startsWith(packageRoot))
    .join(delimiter),
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
};

/** Reads the text file at `path`, which is relative to the root of the checkout. */
export function readProjectFile(path: string): string {
  return readFileSync(join(packageRoot, path), "utf8");
}

/** Copies the project's files as they are now, committed or not. */
export function copyCheckout(destination: string): void {
  const args = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const files = execFileSync("git", args, { cwd: packageRoot, encoding: "utf8" }).split("\0");
  for (const file of files) {
    const source = join(packageRoot, file);
    if (file !== "" && existsSync(source)) cpSync(source, join(destination, file));
  }
}
