import { rmSync, symlinkSync } from "node:fs";
import { getSolverIdentity, loadSolver } from "@steiner12/runner/solvers";
import { skipOnWindows } from "@steiner12/test-support";
import {
  FAMILIES_MODULE,
  formatStubSolver,
  PATH_OF_THREE,
  Workspace,
} from "@steiner12/test-support/sweeps";
import { expect, onTestFinished, test, vi } from "vitest";
import { LocalExecutor } from "../src/executor.ts";
import { iterateInstances } from "../src/grid-instance.ts";
import { createPlan, SINGLE_SHARD } from "../src/plan.ts";

const SINGLE_INSTANCE = [{ family: "gnm", nodes: 12 }];

/** One long-lived process, as a worker has. `createRunStep` takes the current fingerprint. */
function startLongLivedExecutor(workspace) {
  const executor = new LocalExecutor({ families: FAMILIES_MODULE }, 1);
  onTestFinished(() => executor.close());
  const executeStep = (step) =>
    new Promise((resolve, reject) => void executor.execute([step], resolve).catch(reject));
  const createRunStep = async (spec) => {
    const parameterSets = [{ spec: { name: "claws", options: { blocks: 1 } }, seeds: 1 }];
    const solvers = [getSolverIdentity(await loadSolver(spec, workspace.directory))];
    const limits = { timeLimit: 100, optimumTimeLimit: 0, memoryLimit: 4096 };
    const [grid] = iterateInstances(
      await createPlan({ cells: parameterSets, solvers, ...limits }, FAMILIES_MODULE),
      SINGLE_SHARD,
      workspace.directory,
    );
    return grid.createRunSteps(await executeStep(grid.createDescribeStep()))[0];
  };
  return { executeStep, createRunStep };
}

test("a process never runs an old helper under a new fingerprint", async () => {
  const importerCode = `import { version } from "./helper.mjs"; ${formatStubSolver("throw new Error(version)")}`;
  const formatHelper = (version) => `export const version = "${version}";`;
  const workspace = new Workspace({
    "a.mjs": importerCode,
    "b.mjs": importerCode,
    "helper.mjs": formatHelper("old"),
  });
  const { executeStep, createRunStep } = startLongLivedExecutor(workspace);
  const oldStep = await createRunStep("./a.mjs");
  expect(await executeStep(oldStep)).toMatchObject({ reason: "old" });
  workspace.write("helper.mjs", formatHelper("new"));
  // What is in memory still has the old fingerprint.
  expect(await executeStep(oldStep)).toMatchObject({ reason: "old" });
  expect(await executeStep(await createRunStep("./b.mjs"))).toMatchObject({ reason: "new" });
  expect(await executeStep(oldStep)).toMatchObject({ transient: true, otherCode: true });
  rmSync(workspace.getPath("helper.mjs"));
  expect(await executeStep(oldStep)).toMatchObject({ transient: true, otherCode: true });
  workspace.write("helper.mjs", formatHelper("old"));
  expect(await executeStep(oldStep)).toMatchObject({ reason: "old" });
});

test.each([
  ["exec:sh code.sh", "code.sh", (word) => `echo ${word} >&2; exit 1`],
  ["./lazy.mjs", "code.mjs", (word) => `throw new Error("${word}")`],
])("%s is run only while %s is as it was", async (spec, file, code) => {
  if (spec.startsWith("exec:")) skipOnWindows("programs");
  const lazySolver = formatStubSolver(`await import("./code.mjs")`);
  const workspace = new Workspace({ "lazy.mjs": lazySolver, [file]: code("old") });
  const { executeStep, createRunStep } = startLongLivedExecutor(workspace);
  const step = await createRunStep(spec);
  expect((await executeStep(step)).reason).toMatch(/old$/);
  workspace.write(file, code("new"));
  expect(await executeStep(step)).toMatchObject({
    transient: true,
    reason: expect.stringContaining(file),
  });
  workspace.write(file, code("old"));
  expect((await executeStep(step)).reason).toMatch(/old$/);
});

test("an edit that is undone before the run ends does not go unnoticed", async () => {
  skipOnWindows("programs");
  // Its first run stands in for the editor.
  const script = `[ -e edited ] && . ./answer.sh && exit; touch edited
    sleep 0.05; cp answer.sh kept; echo 'echo nonsense' | dd of=answer.sh; . ./answer.sh; dd if=kept of=answer.sh`;
  const workspace = new Workspace({
    "a.gr": PATH_OF_THREE,
    "s.sh": script,
    "answer.sh": "echo 1 3",
  });
  await workspace.runSweep({ instances: [{ files: "a.gr" }], solvers: "exec:sh s.sh" });
  expect(await workspace.readRows()).toMatchObject([{ status: "ok", cost: 2 }]);
});

test("a listed file makes rows stale, and a log does not", async () => {
  skipOnWindows("programs");
  const workspace = new Workspace({ "a.gr": PATH_OF_THREE, "weights.dat": "1" });
  const solver = { solver: "exec:echo 1 3; echo ran >> calls", files: "*.dat" };
  const countPendingRuns = async (changes = {}) => {
    const log = vi.spyOn(process.stderr, "write");
    await workspace.runSweep({ instances: [{ files: "a.gr" }], solvers: [solver], ...changes });
    const output = log.mock.calls.join();
    log.mockRestore();
    return Number(output.includes("1 runs, 0 of them done before"));
  };
  expect([await countPendingRuns(), await countPendingRuns()]).toEqual([1, 0]);
  workspace.write("weights.dat", "2");
  expect([await countPendingRuns(), await countPendingRuns({ grace: 30 })]).toEqual([1, 1]);
});

test("an edge list is read as its entry says, and again when that changes", async () => {
  const table = "from,to,via\na,b,c\nb,c,d\nc,d,e\n";
  const workspace = new Workspace({ "e.csv": table, "ends.txt": "a\nd\n" });
  const sweepSingleRow = async (extraFields) => {
    await workspace.runSweep({ instances: [{ files: "e.csv", ...extraFields }], solvers: "exact" });
    return (await workspace.readRows())[0];
  };
  const entry = { columns: ["from", "to"], terminals: "ends.txt", undirected: true };
  expect(await sweepSingleRow(entry)).toMatchObject({ nodes: 4, terminals: 2, optimum: 2 });
  workspace.write("ends.txt", "a\nb\n");
  expect(await sweepSingleRow(entry)).toMatchObject({ optimum: 1 });
  expect(await sweepSingleRow({ ...entry, terminals: ["a", "b"] })).toMatchObject({ optimum: 1 });
  expect(workspace.countResults("described")).toBe(2);
  expect(await sweepSingleRow({ ...entry, columns: "from,via" })).toMatchObject({
    nodes: 5,
    optimum: 2,
  });
  await expect(sweepSingleRow({ ...entry, terminals: "a,z" })).rejects.toThrow(/terminals: .*"z"/);
});

test("a warning about a file is in every summary until a key of its entry resolves it", async () => {
  const workspace = new Workspace({
    "e.csv": "cy,di\ndi,ed\ned,?\n",
    "ends.csv": "node,terminal\ncy,1\ndi,n/a\ned,1\n",
  });
  const sweepWithKeys = (keys: object) =>
    workspace.runSweep({
      instances: [{ files: "e.csv", terminals: "ends.csv", ...keys }],
      solvers: "mst",
    });
  for (let run = 0; run < 2; run++) {
    const { text } = await sweepWithKeys({});
    expect(text).toMatch(/e\.csv: .* --missing/);
    expect(text).toMatch('ends.csv, line 3: terminal is "n/a"');
  }
  const { text } = await sweepWithKeys({ missing: "?", separator: ",", comment: "none" });
  expect(text).not.toMatch("--missing");
  expect(await workspace.readRows()).toMatchObject([{ nodes: 3, edges: 2 }]);
  await expect(sweepWithKeys({ format: "xls" })).rejects.toThrow(
    /format: there is no format "xls"/,
  );
});

test("a proof is taken from an earlier directory", async () => {
  const workspace = new Workspace();
  const grid = { instances: SINGLE_INSTANCE, solvers: "mst" };
  await workspace.runSweep({ ...grid, optimumTimeLimit: 77 }, "first");
  await workspace.runSweep(grid, "out", {
    proofsFrom: [workspace.getPath("gone"), workspace.getPath("first")],
  });
  expect(workspace.read("out/journal.jsonl")).toContain('"timeLimit":77');
  expect(await workspace.readRows()).toEqual(await workspace.readRows("first"));
});

test("workers that exit during start-up stop the sweep with the cause", async () => {
  const workspace = new Workspace({ "bad.cjs": `throw new Error("no licence")` });
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(workspace.getPath("bad.cjs"))}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(
    workspace.runSweep({ instances: SINGLE_INSTANCE, solvers: "mst" }, "out", { jobs: 2 }),
  ).rejects.toThrow(/exit during start-up: .*exit status 1: Error: no licence/);
});

test("workers that hang during start-up stop the sweep", async () => {
  const workspace = new Workspace({ "stuck.cjs": "for (;;);" });
  vi.stubEnv("NODE_OPTIONS", `--require ${JSON.stringify(workspace.getPath("stuck.cjs"))}`);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const clockTimer = setInterval(() => vi.advanceTimersByTime(10_000), 20);
  onTestFinished(() => {
    clearInterval(clockTimer);
    vi.useRealTimers().unstubAllEnvs();
  });
  await expect(startLongLivedExecutor(workspace).createRunStep("mst")).rejects.toThrow(
    /did not start within the timeout of 30 s/,
  );
});

test("a sweep says which of its files are copies, unless they are read in other ways", async () => {
  skipOnWindows("links");
  const errorSpy = vi.spyOn(console, "error");
  onTestFinished(() => errorSpy.mockRestore());
  const workspace = new Workspace({ "a.gr": PATH_OF_THREE, "x.csv": "p,q\nq,r\n" });
  symlinkSync("a.gr", workspace.getPath("b.gr"));
  symlinkSync("x.csv", workspace.getPath("y.csv"));
  const terminalEntries = [
    { files: "x.csv", terminals: ["p", "q"] },
    { files: "y.csv", terminals: ["p", "r"] },
  ];
  await workspace.runSweep({ instances: [{ files: "*.gr" }, ...terminalEntries], solvers: "mst" });
  expect(errorSpy.mock.calls).toEqual([
    [expect.stringMatching(/means: 1\n +b.gr is the same as a.gr$/)],
  ]);
  expect(await workspace.readRows()).toHaveLength(4);
});

test("a module that exits as it is imported is rejected", async () => {
  const workspace = new Workspace({ "s.mjs": "process.exit(0)" });
  await expect(
    workspace.runSweep({ instances: SINGLE_INSTANCE, solvers: "./s.mjs" }),
  ).rejects.toThrow(/solvers: solver .\/s.mjs cannot be loaded: .*exit status 0/);
});
