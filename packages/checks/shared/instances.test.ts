import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { getPublicPath, readPublicTable } from "./public.ts";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
const knownResults = readPublicTable("instances/known.csv");

function runSteiner12(args: string[], input?: string): string {
  return execFileSync(process.execPath, [CLI, ...args], { encoding: "utf8", input });
}

test("the table lists every instance", () => {
  const files = [...knownResults.map(({ file }) => file), "known.csv"];
  expect(files.sort()).toEqual(readdirSync(getPublicPath("instances")).sort());
});

test.each(knownResults)(
  "solve gives a verified tree within 5/4 on $file",
  ({ file, lower, upper }) => {
    const path = getPublicPath(`instances/${file}`);
    const line = runSteiner12(["solve", path, "--json"]);
    const { cost, lowerBound } = JSON.parse(line);
    expect(runSteiner12(["verify", path, "-"], line)).toContain(String(cost));
    expect(4 * cost).toBeLessThanOrEqual(5 * Number(upper));
    expect(cost).toBeGreaterThanOrEqual(Number(lower));
    expect(lowerBound).toBeLessThanOrEqual(Number(upper));
  },
);
