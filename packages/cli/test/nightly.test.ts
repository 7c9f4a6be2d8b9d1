import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, runCommand, startCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const GRID = "{ instances: [{ family: gnm, nodes: 20, seeds: 2 }], solvers: [./s.mjs] }";

/** On the second instance it waits for the file `go`. */
const BLOCKING_SOLVER = `import { existsSync } from "node:fs";
  export default { name: "s", async solve(instance, { seed }) {
    while (seed === 2 && !existsSync("go")) {
      console.error("waiting");
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return { steinerNodes: [] };
  } };`;

test("a night keeps a second run out, and resumes after a kill", async () => {
  const cwd = createTempDirectory({ "grid.yaml": GRID, "s.mjs": BLOCKING_SOLVER });
  const night = ["nightly", "grid.yaml", "--out", "out", "--jobs", "1", "--date", "2025-01-01"];
  const accept = ["nightly", "--accept", "--out", "out"];
  const first = startCommand(night, { cwd });
  await first.waitForStderr("waiting");
  expect(await runCommand([...night, "--date", "2025-01-02"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("out is locked"),
  });
  first.child.kill("SIGKILL");
  await first.finished;
  expect((await runCommand(accept, { cwd })).stderr).toContain("no finished night");

  writeFileSync(join(cwd, "go"), "");
  expect(await runCommand(night, { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 of them done before"),
  });
  expect(existsSync(join(cwd, "out/index.html"))).toBe(true);
});

test("commands that are given a history read its last finished night", async () => {
  const cwd = createTempDirectory({
    "grid.yaml": "{ instances: [{ family: gnm, nodes: 20 }], solvers: [mst, rayward-smith] }",
  });
  await runCommand(["nightly", "grid.yaml", "--out", "out", "--date", "2025-01-01"], { cwd });
  mkdirSync(join(cwd, "out/2025-01-02"));
  const lines = [
    "rerun out --row 2",
    "versus out mst rayward-smith",
    "audit out",
    "report out",
    "compare out out",
  ];
  for (const line of lines) {
    expect(await runCommand(line.split(" "), { cwd }), line).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("2025-01-01, the last finished night"),
    });
  }
});

test("a refuted optimum fails a night, as it fails a sweep", async () => {
  const cwd = createTempDirectory({
    "grid.yaml": "{ instances: [{ family: ./wrong.mjs }], solvers: [mst, rayward-smith] }",
    "wrong.mjs": `export default { name: "wrong", build: () => ({
      nodeCount: 4, edges: [[3, 0], [3, 1], [3, 2]], terminals: [0, 1, 2], optimum: { cost: 4, steinerNodes: [] } }) };`,
  });
  expect(await runCommand(["nightly", "grid.yaml", "--out", "out"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/failed: 1 regression.*optimum is refuted on 1 instance/s),
  });
});

test.each([
  [[], "give a sweep file"],
  [["grid.yaml", "--date", "2025-02-30"], "2025-02-30 is not a date"],
  [["grid.yaml", "--reason", "x"], "--reason needs --accept"],
  [["grid.yaml", "--accept"], "leave out grid.yaml"],
  [["--accept", "--slowdown", "2"], "leave out --slowdown"],
])("rejects nightly %s", async (args, message) => {
  expect(
    await runCommand(["nightly", "--out", "out", ...args], { cwd: createTempDirectory({}) }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
