import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import os from "node:os";
import { join } from "node:path";
import { packageRoot, isCheckout } from "@steiner12/runner/package-root";
import type { Origin } from "./schemas.ts";

/** Describes this copy of steiner12 and this machine, for the manifest. */
export function getCurrentOrigin(): Origin {
  const manifest = readFileSync(join(packageRoot, "package.json"), "utf8");
  return {
    steiner12: (JSON.parse(manifest) as { version: string }).version,
    commit: isCheckout() ? getCommit(packageRoot) : undefined,
    node: process.version,
    machine: {
      host: os.hostname(),
      system: `${os.type()} ${os.release()} ${os.arch()}`,
      cpu: os.cpus()[0]?.model ?? "unknown",
      cores: os.availableParallelism(),
      gigabytes: Math.round(os.totalmem() / 2 ** 30),
    },
  };
}

/**
 * Returns the commit of the repository that holds the directory, with "-dirty" if it has changes.
 */
export function getCommit(directory: string): string | undefined {
  const args = ["describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"];
  const { status, stdout } = spawnSync("git", args, { cwd: directory, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}
