import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { readRuns } from "@steiner12/sweep";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

// Debian's package is only for Debian's Python, which need not be the first on the path.
const pythonExecutable = ["/usr/bin/python3", "python3"].find(
  (program) => spawnSync(program, ["-c", "import networkx"]).status === 0,
);
const NETWORKX = `pace:${pythonExecutable} '${join(packageRoot, "experiments/examples/networkx_steiner.py")}'`;

test("NetworkX is installed", () =>
  expect(pythonExecutable, "install python3-networkx").toBeDefined());

test("in solve, it takes a non-edge over a long path, and solves a disconnected graph", async () => {
  const cwd = createTempDirectory({
    "path.txt": "a b\nb c\nc d\nd e\ne f\n",
    "pieces.txt": "a b\nf g\nx y\n",
  });
  const flags = ["--terminals", "a,f", "--solver", NETWORKX, "--json"];
  const { status, stdout, stderr } = await runCommand(
    ["solve", "path.txt", "pieces.txt", ...flags],
    {
      cwd,
    },
  );
  expect({ status, stderr }).toMatchObject({ status: 0 });
  const tree = { cost: 2, nodes: ["a", "f"] };
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([tree, tree]);
});

test("in a sweep, it keeps its ratio of 2 on the weighted instance", async () => {
  const instances = [{ family: "gnm", nodes: 40, degree: [1, 4], seeds: 2 }, { family: "twins" }];
  const cwd = createTempDirectory({
    "grid.json": JSON.stringify({ instances, solvers: [NETWORKX] }),
  });
  expect(await runCommand(["sweep", "grid.json", "--out", "out"], { cwd })).toMatchObject({
    status: 0,
  });
  let rows = 0;
  for await (const { status, cost, optimum } of readRuns(join(cwd, "out"))) {
    expect(status).toBe("ok");
    expect(cost).toBeGreaterThanOrEqual(optimum);
    expect(cost + 2).toBeLessThanOrEqual(2 * (optimum + 2));
    rows++;
  }
  expect(rows).toBe(5);
});
