import { skipOnWindows } from "@steiner12/test-support";
import { formatStubSolver, PATH_OF_THREE, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";

test("a module's short run from a journal with cold times is recomputed once, and a program's is not", async () => {
  skipOnWindows("programs");
  const workspace = new Workspace({ "a.gr": PATH_OF_THREE, "s.mjs": formatStubSolver("") });
  const grid = { instances: [{ files: "a.gr" }], solvers: ["./s.mjs", "exec:echo 1 3"] };
  await workspace.runSweep(grid);
  const journal = workspace.read("out/journal.jsonl");
  workspace.write("out/journal.jsonl", journal.replaceAll(/,"isTracked":\w+/g, ""));
  const runCount = workspace.countResults("ok");

  await workspace.runSweep(grid);
  await workspace.runSweep(grid);
  expect(workspace.countResults("ok")).toBe(runCount + 1);
});
