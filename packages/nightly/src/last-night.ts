// This file is a separate entry point, so that commands such as `rerun` need not load the package.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * Returns the last finished night if `path` is a history's directory, and otherwise `path` itself.
 *
 * @example resolveLastNight("nights") // "nights/2025-01-31"
 */
export function resolveLastNight(path: string): string {
  const isDirectory = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  if (!isDirectory || existsSync(join(path, "runs.csv"))) return path;
  const dates = readdirSync(path).filter((name) => /^\d{4}-\d\d-\d\d$/.test(name));
  const lastDate = dates.sort().findLast((date) => existsSync(join(path, date, "night.json")));
  return lastDate === undefined ? path : join(path, lastDate);
}
