import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

test("a warning about an instance reaches the supplement of a resumed sweep", async () => {
  const cwd = createTempDirectory({
    "hubs.csv": "source,target\na,hub\nb,hub\nc,Hub\n",
    "terminals.txt": "a\nb\nc\n",
    "sweep.yaml": "instances: [{ files: hubs.csv, terminals: terminals.txt }]\nsolvers: [mst]",
  });
  const sweepArgs = ["sweep", "sweep.yaml", "--out", "results"];
  for (const args of [sweepArgs, sweepArgs, ["audit", "results", "--out", "supplement"]]) {
    const { status, stderr } = await runCommand(args, { cwd });
    expect(status, stderr).toBe(0);
  }
  const warnings = readFileSync(join(cwd, "supplement/warnings.csv"), "utf8");
  expect(warnings).toMatch(/^hubs\.csv.*Hub/m);
  expect(warnings).not.toContain(cwd);
});
