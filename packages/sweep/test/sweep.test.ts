import { appendFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { readInstance } from "@steiner12/formats";
import { formatStubSolver, PATH_OF_THREE, Workspace } from "@steiner12/test-support/sweeps";
import { expect, onTestFinished, test, vi } from "vitest";

const createSmallInstances = (seeds) => [{ family: "gnm", nodes: 12, seeds }];

const CRASHES = {
  throws: ["throw new Error('oops')", "error", /oops/],
  invalid: ["return { edges: [[0, 1], [1, 0]] }", "invalid", /cycle/],
  exits: ["process.exit(3)", "error", /exit status 3/],
  hoards: ["for (const all = []; ; ) all.push(new Uint8Array(1e7).fill(1))", "error", /256 MB/],
};

const DELAYS = {
  loops: ["for (;;);", "timeout", /no answer within the time limit/],
  late: ["await new Promise((done) => setTimeout(done, 1200))", "timeout", /time limit/],
};

test.each([
  ["fails", CRASHES, 120],
  ["is too slow", DELAYS, 0.5],
])("a solver that %s fails only its own row", async (_, failureCases, timeLimit) => {
  const workspace = new Workspace({ "good.mjs": formatStubSolver("") });
  for (const [name, [code]] of Object.entries(failureCases)) {
    workspace.write(`${name}.mjs`, formatStubSolver(`if (context.seed === 2) { ${code} }`));
  }
  const solvers = [...Object.keys(failureCases), "good"].map((name) => `./${name}.mjs`);
  const grid = { instances: createSmallInstances(3), solvers, timeLimit, memoryLimit: 256 };
  expect((await workspace.runSweep(grid)).passed).toBe(false);

  const rows = await workspace.readRows();
  expect(rows).toHaveLength(3 * solvers.length);
  expect(rows.filter(({ status }) => status !== "ok")).toMatchObject(
    Object.entries(failureCases).map(([name, [, status, reason]]) => {
      return { solver: `./${name}.mjs`, seed: 2, status, reason: expect.stringMatching(reason) };
    }),
  );
});

test("a solver does not fail from what an earlier one left in its process", async () => {
  const workspace = new Workspace({
    "first.mjs": formatStubSolver("globalThis.trap = true"),
    "second.mjs": formatStubSolver("if (globalThis.trap) process.exit(1)"),
  });
  const summary = await workspace.runSweep({
    instances: createSmallInstances(1),
    solvers: ["./first.mjs", "./second.mjs"],
  });
  expect(summary.passed).toBe(true);
});

test("saves the instance of a broken claim, and evaluates no run that stopped early", async () => {
  const workspace = new Workspace({
    "boasts.mjs": formatStubSolver("", "claimedRatio: 1,"),
    "waits.mjs": formatStubSolver(
      "while (Date.now() < context.deadline);",
      "claimedRatio: 1, anytime: true,",
    ),
  });
  const grid = { instances: [{ family: "claws:blocks=2" }], timeLimit: 0.2 };
  const summary = await workspace.runSweep({ ...grid, solvers: ["./boasts.mjs", "./waits.mjs"] });
  expect(summary).toMatchObject({ passed: false, text: expect.stringMatching(/Broken claims/) });

  const [falseClaimSolver, deadlineSolver] = await workspace.readRows();
  expect(falseClaimSolver).toMatchObject({
    status: "ok",
    claim: "broken",
    optimumSource: "generator",
  });
  expect([deadlineSolver.status, deadlineSolver.stoppedEarly, deadlineSolver.claim]).toEqual([
    "ok",
    "time limit",
    undefined,
  ]);
  const [savedFile] = readdirSync(workspace.getPath("out/broken-claims"));
  const { instance } = await readInstance(workspace.getPath(`out/broken-claims/${savedFile}`));
  expect([instance.nodeCount, instance.edgeCount]).toEqual([
    falseClaimSolver.nodes,
    falseClaimSolver.edges,
  ]);
});

test("repeats exactly the runs that are new or stale", async () => {
  const workspace = new Workspace({ "mine.mjs": formatStubSolver("") });
  const grid = { instances: createSmallInstances(2), solvers: ["mst", "./mine.mjs"] };
  const sweepAndCountResults = async (changes) => {
    await workspace.runSweep(Object.assign(grid, changes));
    return [workspace.countResults("ok"), workspace.countResults("bounded")];
  };
  expect(await sweepAndCountResults({})).toEqual([4, 2]);
  expect(await sweepAndCountResults({})).toEqual([4, 2]);
  expect(await sweepAndCountResults({ instances: createSmallInstances(3) })).toEqual([6, 3]);
  workspace.write("mine.mjs", formatStubSolver("// edited"));
  expect(await sweepAndCountResults({})).toEqual([9, 3]);
  expect(await sweepAndCountResults({ timeLimit: 7 })).toEqual([15, 3]);
  expect(await workspace.readRows()).toHaveLength(6);
});

test("identifies a file by its content, and bounds equal instances once", async () => {
  const workspace = new Workspace({ "a.gr": PATH_OF_THREE, "b.gr": PATH_OF_THREE, "c.gr": "\0" });
  const grid = { instances: [{ files: "*.gr" }, { files: "a.gr" }], solvers: "mst" };
  await workspace.runSweep(grid);
  expect(await workspace.readRows()).toMatchObject([
    { instance: "a.gr", optimum: 2 },
    { instance: "b.gr", optimum: 2 },
    { instance: "c.gr", status: "error", reason: expect.stringContaining("c.gr") },
  ]);
  expect(workspace.countResults("bounded")).toBe(1);

  workspace.write("a.gr", PATH_OF_THREE.replace("T 3", "T 2"));
  await workspace.runSweep(grid);
  expect((await workspace.readRows()).map(({ optimum }) => optimum)).toEqual([1, 2, undefined]);
});

test("keeps a failure until it is asked to try again", async () => {
  const workspace = new Workspace();
  workspace.write("s.mjs", formatStubSolver(`if (!process.env.HAS_LICENCE) throw new Error("no")`));
  const grid = { instances: createSmallInstances(1), solvers: "./s.mjs" };
  await workspace.runSweep(grid);
  vi.stubEnv("HAS_LICENCE", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await workspace.runSweep(grid)).passed).toBe(false);
  expect((await workspace.runSweep(grid, "out", { retryFailed: true })).passed).toBe(true);
});

test("resumes after a corrupt line and a truncated one", async () => {
  const workspace = new Workspace();
  const grid = { instances: createSmallInstances(4), solvers: "mst" };
  await workspace.runSweep(grid);
  const rows = await workspace.readRows();
  const lines = workspace.read("out/journal.jsonl").trimEnd().split("\n");
  workspace.write("out/journal.jsonl", `\0\0\n${lines.slice(1, -1).join("\n")}\n`);
  appendFileSync(workspace.getPath("out/journal.jsonl"), lines.at(-1).slice(0, 50));
  await workspace.runSweep(grid);
  expect(await workspace.readRows()).toEqual(rows);
  expect(workspace.countResults("ok")).toBe(4);
});

test("keeps the rows if the report fails, and records where they came from", async () => {
  const workspace = new Workspace();
  const derivedFiles = {
    assertWritable: vi.fn(),
    write: () => Promise.reject(new Error("the disk is full")),
    remove: vi.fn(),
  };
  const summary = await workspace.runSweep(
    { instances: createSmallInstances(1), solvers: "mst" },
    "out",
    {
      derivedFiles,
    },
  );
  expect(summary.reportError).toMatch(/report could not be written: the disk is full/);
  expect(derivedFiles.remove).toHaveBeenCalledWith(
    expect.objectContaining({ path: workspace.getPath("out") }),
  );
  expect(await workspace.readRows()).toHaveLength(1);
  expect(JSON.parse(workspace.read("out/manifest.json"))).toMatchObject({
    formatVersion: 2,
    sweepFile: { text: workspace.read("grid.json") },
    origins: [{ node: process.version, machine: { cores: expect.any(Number) } }],
  });
});

test.each([
  ["runs.csv", "mine", /runs.csv is not recorded/],
  ["manifest.json", "{}", /not the manifest of a sweep/],
  ["manifest.json", '{ "format": "steiner12-sweep", "formatVersion": 3 }', /format version 3/],
])("does not modify a directory that holds %s with %s", async (name, content, message) => {
  const workspace = new Workspace();
  mkdirSync(workspace.getPath("out"));
  workspace.write(`out/${name}`, content);
  await expect(
    workspace.runSweep({ instances: createSmallInstances(1), solvers: "mst" }),
  ).rejects.toThrow(message);
  expect(readdirSync(workspace.getPath("out"))).toEqual([name]);
  expect(workspace.read(`out/${name}`)).toBe(content);
});

test("makes no directory for an invalid sweep file", async () => {
  const workspace = new Workspace();
  await expect(
    workspace.runSweep({ instances: createSmallInstances(1), solvers: "mts" }),
  ).rejects.toThrow(/mts/);
  expect(existsSync(workspace.getPath("out"))).toBe(false);
});
