import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PATH_OF_THREE, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { acceptNight, runNight } from "../src/index.ts";
import { resolveLastNight } from "../src/last-night.ts";
import { readBaseline, readNight } from "../src/records.ts";
import { measureWithCalibration } from "../src/timing.ts";
import { measureWarm } from "@steiner12/sweep/timing";

const FIXTURES = join(import.meta.dirname, "fixtures");
const SOLVERS_URL = new URL("fixtures/solvers/randomised.mjs", import.meta.url).href;

const formatSolver = (nodes) =>
  `export default { name: "s", solve: (instance) => ({ steinerNodes: ${nodes} }) };`;
const TERMINALS_ONLY_SOLVER = formatSolver("[]");
const ALL_NODES_SOLVER = formatSolver(
  "[...instance.isTerminal.keys()].filter((v) => !instance.isTerminal[v])",
);
const formatGreedySolver = (settings) =>
  `import { createRandomGreedy } from "${SOLVERS_URL}"; export default createRandomGreedy(${JSON.stringify(settings)});`;
const GNM = { family: "gnm", nodes: 60, seeds: 2 };

/** Times are not compared here, since the machine may be busy. */
function runTestNight(workspace, day, code, grid = {}, settings = {}) {
  workspace.write("s.mjs", code);
  workspace.write("grid.json", JSON.stringify({ instances: [GNM], solvers: ["./s.mjs"], ...grid }));
  const fixed = { out: workspace.getPath("out"), date: `2025-01-0${day}`, jobs: 1, slowdown: 1e6 };
  return runNight(workspace.getPath("grid.json"), { ...fixed, ...settings });
}

const matchSummary = (passed, text) => ({ passed, text: expect.stringMatching(text) });

test("uncalibrated sweeps start the history, and a regression fails until it is accepted", async () => {
  const workspace = new Workspace();
  cpSync(join(FIXTURES, "plain-sweep"), workspace.getPath("out/2025-01-01"), { recursive: true });
  const runs = workspace.read("out/2025-01-01/runs.csv");

  expect(await runTestNight(workspace, 2, ALL_NODES_SOLVER)).toEqual(
    matchSummary(false, /Paired 2 of 2.*passed on 2025-01-01 \(9636c0d/s),
  );
  rmSync(workspace.getPath("out/2025-01-02/baseline.json"));
  await expect(runTestNight(workspace, 3, ALL_NODES_SOLVER)).rejects.toThrow(
    /02.baseline.json is missing or damaged/,
  );
  rmSync(workspace.getPath("out/2025-01-02"), { recursive: true });
  expect(await runTestNight(workspace, 3, ALL_NODES_SOLVER)).toEqual(
    matchSummary(false, /Failing since 2025-01-03/),
  );
  expect(workspace.read("out/2025-01-01/runs.csv")).toBe(runs);

  rmSync(workspace.getPath("out/2025-01-01"), { recursive: true });
  expect(await runTestNight(workspace, 4, ALL_NODES_SOLVER)).toEqual(
    matchSummary(false, /Failing since 2025-01-03/),
  );
  expect(workspace.read("out/2025-01-04/compare.md")).toContain("### 2025-01-04 failed");
  const out = workspace.getPath("out");
  expect(await acceptNight({ out, reason: "why not" })).toEqual(
    matchSummary(true, /Accepted on 2025-01-04/),
  );
  expect(await acceptNight({ out })).toEqual(matchSummary(true, /nothing to accept/));
  expect(await runTestNight(workspace, 4, ALL_NODES_SOLVER)).toEqual(
    matchSummary(true, /was evaluated before/),
  );
  expect(workspace.read("out/index.html")).toContain("why not");
});

test("nights of format 1 keep their baseline, their regressions and what was accepted", async () => {
  const workspace = new Workspace({
    "failing.mjs": 'export default { name: "s", solve() { throw new Error("not yet"); } };',
  });
  cpSync(join(FIXTURES, "format-1"), workspace.getPath("out"), { recursive: true });
  const stored = workspace.read("out/2025-01-02/baseline.json");
  const grid = {
    instances: [{ family: "cover", seeds: 4 }],
    solvers: ["./lucky.mjs", "./steady.mjs", "./failing.mjs"],
    optimumTimeLimit: 0,
  };
  const listRegressions = async (day, greedySettings, steadyNodes) => {
    workspace.write("lucky.mjs", formatGreedySolver(greedySettings));
    workspace.write("steady.mjs", formatSolver(steadyNodes));
    await runTestNight(workspace, day, "", grid);
    const { regressions } = readNight(workspace.getPath(`out/2025-01-0${day}`));
    return regressions.map(({ solver, rowCount, since }) => [solver, rowCount, since.date]);
  };
  const listBaselineCosts = (entries) => entries.map(({ baseline }) => baseline.cost?.value);

  // The code is that of the stored night.
  expect(await listRegressions(3, { unusedDraws: 1 }, "[]")).toEqual([
    ["./lucky.mjs", 1, "2025-01-02"],
    ["./steady.mjs", 4, "2025-01-02"],
  ]);
  // The changes of the stored night are undone.
  expect(await listRegressions(4, { unusedDraws: 0 }, "[30]")).toEqual([]);
  const compareNames = (a, b) => `${a.solver} ${a.seed}`.localeCompare(`${b.solver} ${b.seed}`);
  expect(
    listBaselineCosts(readBaseline(workspace.getPath("out/2025-01-04")).sort(compareNames)),
  ).toEqual(listBaselineCosts(JSON.parse(stored).entries.sort(compareNames)));
  // The baseline has gained extra seeds, so a small loss shows.
  expect(await listRegressions(5, { loss: 0.02 }, "[30]")).toEqual([
    ["./lucky.mjs", 4, "2025-01-05"],
  ]);
  expect(workspace.read("out/2025-01-02/baseline.json")).toBe(stored);
  expect(workspace.read("out/index.html")).toContain("Reason: to do");
});

test("a failed night of format 1 can be accepted", async () => {
  const workspace = new Workspace();
  cpSync(join(FIXTURES, "format-1"), workspace.getPath("out"), { recursive: true });
  expect(await acceptNight({ out: workspace.getPath("out") })).toEqual(
    matchSummary(true, /Accepted on 2025-01-02/),
  );
  const entries = readBaseline(workspace.getPath("out/2025-01-02"));
  expect(entries).toHaveLength(12);
  for (const { baseline, latest, onsets } of entries) {
    expect([baseline.cost, onsets]).toEqual([latest.cost, {}]);
  }
});

test("a night of format 2 does not show that a program is deterministic", () => {
  const entries = readBaseline(join(FIXTURES, "format-2"));
  expect(entries.map(({ baseline }) => baseline.cost)).toEqual([
    { date: "2025-01-01", value: 10, isVariable: undefined },
    { date: "2025-01-01", value: 11, isVariable: undefined },
  ]);
});

test("a solver with repeats fails for a loss, and not for an unused draw", async () => {
  const workspace = new Workspace();
  const solvers = [{ solver: "./s.mjs", repeats: 3 }];
  const grid = { instances: [{ family: "cover", seeds: 2 }], solvers, optimumTimeLimit: 0 };
  await runTestNight(workspace, 1, formatGreedySolver({}), grid);
  expect(await runTestNight(workspace, 2, formatGreedySolver({ unusedDraws: 1 }), grid)).toEqual(
    matchSummary(true, /Paired 6 of 6.*randomness can explain/s),
  );
  expect(await runTestNight(workspace, 3, formatGreedySolver({ loss: 0.02 }), grid)).toEqual(
    matchSummary(false, /worse cost on 2 instances.*of 504 runs cost more/s),
  );
});

test("a lost history fails until it is accepted", async () => {
  const workspace = new Workspace();
  const [grid, expectHistory] = [{ optimumTimeLimit: 0 }, { expectHistory: true }];
  const lost = matchSummary(false, /the history was lost, and restarted on 2025-01-01/);
  expect(await runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER, grid, expectHistory)).toEqual(
    lost,
  );
  expect(await runTestNight(workspace, 2, TERMINALS_ONLY_SOLVER, grid)).toEqual(lost);
  await acceptNight({ out: workspace.getPath("out") });
  expect(await runTestNight(workspace, 3, TERMINALS_ONLY_SOLVER, grid, expectHistory)).toEqual(
    matchSummary(true, /no regression/),
  );
});

test("a history's top directory stands for its last finished night", () => {
  const workspace = new Workspace();
  cpSync(join(FIXTURES, "format-1"), workspace.getPath("out"), { recursive: true });
  mkdirSync(workspace.getPath("out/2025-01-03"));
  expect(resolveLastNight(workspace.getPath("out"))).toBe(workspace.getPath("out/2025-01-02"));
  for (const other of ["out/2025-01-02", "out/2025-01-02/runs.csv", "missing"]) {
    expect(resolveLastNight(workspace.getPath(other))).toBe(workspace.getPath(other));
  }
});

test("a second run on a date is compared with the first, and its command shows the cost", async () => {
  const workspace = new Workspace({ "it's a.gr": PATH_OF_THREE.replace("Nodes 3", "Nodes 4") });
  const grid = { instances: [{ files: "*.gr" }], optimumTimeLimit: 0 };
  const expensiveSolver = `export default { name: "s", solve: () => ({ edges: [[0, 3], [3, 2]] }) };`;
  expect(await runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER, grid)).toEqual(
    matchSummary(true, /The first night/),
  );
  expect(await runTestNight(workspace, 1, expensiveSolver, grid)).toEqual(
    matchSummary(false, /cost 2 → 4/),
  );

  const [{ command }] = readNight(workspace.getPath("out/2025-01-01")).regressions;
  expect(JSON.parse(execSync(`${command} --json`, { encoding: "utf8" })).cost).toBe(4);

  const shard = { index: 1, count: 2 };
  await expect(runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER, grid, { shard })).rejects.toThrow(
    /its own --out/,
  );
});

test("the printed git bisect commands find the commit of a regression", async () => {
  const workspace = new Workspace({ ".gitignore": "out" });
  const runShell = (command) =>
    execSync(command, { cwd: workspace.getPath("."), encoding: "utf8", stdio: "pipe" });
  const commitSolver = (code, subject) => {
    workspace.write("s.mjs", `${code} // ${subject}`);
    runShell(`git add -A && git -c user.name=a -c user.email=a@example.org commit -m ${subject}`);
  };
  runShell("git init");
  commitSolver(TERMINALS_ONLY_SOLVER, "first");
  await runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER);
  commitSolver(TERMINALS_ONLY_SOLVER, "harmless");
  commitSolver(ALL_NODES_SOLVER, "culprit");
  commitSolver(ALL_NODES_SOLVER, "last");
  const { text } = await runTestNight(workspace, 2, workspace.read("s.mjs"));
  const commands = text.match(/git bisect .*/g);
  expect(commands).toHaveLength(2);
  expect(runShell(commands.join(" && "))).toMatch(/is the first .?bad.? commit.*culprit/s);
});

test("an unfinished night, or one out of order, changes no baseline", async () => {
  const workspace = new Workspace();
  await runTestNight(workspace, 2, ALL_NODES_SOLVER);
  expect(await runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER)).toEqual(
    matchSummary(true, /2025-01-02 is a later night/),
  );
  // As if killed just before its result was written.
  cpSync(workspace.getPath("out/2025-01-01"), workspace.getPath("out/2025-01-03"), {
    recursive: true,
  });
  rmSync(workspace.getPath("out/2025-01-03/night.json"));
  expect(await runTestNight(workspace, 4, ALL_NODES_SOLVER)).toEqual(
    matchSummary(true, /Unfinished, and so left out: 2025-01-03/),
  );
});

test("an optimum that was proven is not proven again, unless asked", async () => {
  const workspace = new Workspace();
  const readOptima = async (day) =>
    (await workspace.readRows(`out/2025-01-0${day}`)).map((row) => row.optimum);
  await runTestNight(workspace, 1, TERMINALS_ONLY_SOLVER);
  expect(await readOptima(1)).toEqual([19, 19]);
  // Only a proof that is taken over can have this value.
  const journal = "out/2025-01-01/journal.jsonl";
  const formatBounds = (cost) => `"lowerBound":${cost},"upperBound":${cost}`;
  workspace.write(journal, workspace.read(journal).replaceAll(formatBounds(19), formatBounds(20)));
  await runTestNight(workspace, 2, TERMINALS_ONLY_SOLVER);
  expect(await readOptima(2)).toEqual([20, 20]);
  await runTestNight(workspace, 3, TERMINALS_ONLY_SOLVER, {}, { reprove: true });
  expect(await readOptima(3)).toEqual([19, 19]);
});

test.each([
  ["index.html", "<p>Mine</p>", /index.html is not recorded/],
  ["2025-01-01/night.json", '{"formatVersion":4}', /has format version 4/],
  ["2025-01-01/night.json", "{", /night.json is missing or damaged/],
])("rejects a directory whose %s is %s", async (file, text, message) => {
  const workspace = new Workspace();
  mkdirSync(workspace.getPath("out/2025-01-01"), { recursive: true });
  workspace.write(`out/${file}`, text);
  await expect(runTestNight(workspace, 2, TERMINALS_ONLY_SOLVER)).rejects.toThrow(message);
  expect(workspace.read(`out/${file}`)).toBe(text);
  expect(existsSync(workspace.getPath("out/2025-01-02"))).toBe(false);
});

test("repeats show a cost that varies, and a failure that the first run hid", async () => {
  const solver = { name: "s", solve: () => ({ steinerNodes: [] }) };
  const repeat = (getOutcome) => {
    let runs = 0;
    const run = async (timedSolver) => {
      await timedSolver.solve();
      return getOutcome(runs++);
    };
    return measureWithCalibration(0.001, (policy) => measureWarm({ solver }, run, policy));
  };
  const ok = (cost) => ({ status: "ok", cost, seconds: 1 });
  expect(await repeat((run) => ok(10 + (run % 3)))).toMatchObject({
    cost: 10,
    timing: { spread: 2 },
  });
  expect(await repeat((run) => (run < 2 ? ok(10) : { status: "error", reason: "stale" }))).toEqual({
    status: "error",
    reason: "when run again: stale",
  });
});
