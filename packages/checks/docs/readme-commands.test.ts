import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyCheckout, readProjectFile, userEnvironment } from "../checkout.ts";

test("in a fresh clone, the README's first command changes no committed file, and its inline commands run", () => {
  const checkout = mkdtempSync(join(tmpdir(), "steiner12-readme-"));
  onTestFinished(() => rmSync(checkout, { recursive: true, force: true }));
  copyCheckout(checkout);
  const runShell = (script) => {
    const result = spawnSync("bash", ["-ec", script], { cwd: checkout, env: userEnvironment });
    const output = `${String(result.stdout)}${String(result.stderr)}`;
    expect(result.status, output).toBe(0);
    return output;
  };
  // The results are deleted first. Otherwise a committed file that the command does not write would pass.
  runShell("git init -q && git add -A && rm -r results/plots results/ratios.csv results/summary.*");

  const [, command] = /^```sh.*\n(.*)/m.exec(readProjectFile("README.md"));
  expect(runShell(command)).not.toMatch(/✗|warn|want Node/i);
  expect(runShell("git ls-files --modified --others --exclude-standard")).toBe("");
  for (const timedFile of ["runs.csv", "report.html", "plots/cost-against-time.svg"]) {
    expect(existsSync(join(checkout, "results", timedFile))).toBe(true);
  }

  const optimumCount = Number(/(\d+) instances:/.exec(readProjectFile("results/summary.md"))[1]);
  const inlineCommands = readProjectFile("README.md").match(/(?<=`)pnpm\ssteiner12\s[^`]+/g);
  expect(inlineCommands.length).toBeGreaterThanOrEqual(2);
  const outputs = inlineCommands.map((inlineCommand) =>
    runShell(inlineCommand.replaceAll("\n", " ")),
  );
  expect(outputs.join("")).toContain(`${optimumCount} of ${optimumCount} optima are certified`);
});
