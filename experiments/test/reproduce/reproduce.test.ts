import { getSolverIdentity, loadSolver } from "@steiner12/runner/solvers";
import { createRows, formatStubSolver, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { checkFormulas } from "../../src/reproduce/formulas.ts";
import { planAddedParameterSets, planBuiltInParameterSets } from "../../src/reproduce/plan.ts";
import { runGrid } from "../../src/reproduce/run.ts";

const createTwinsSet = (blocks) => ({ spec: { name: "twins", options: { blocks } }, seeds: 1 });

async function identifySolvers(specs, baseDir) {
  return (await Promise.all(specs.map((spec) => loadSolver(spec, baseDir)))).map(getSolverIdentity);
}

async function runWithModules(modules, cells, timeLimit?) {
  const { directory: baseDir } = new Workspace(modules);
  const solvers = await identifySolvers([...Object.keys(modules), "six-phase"], baseDir);
  return runGrid({ cells, solvers, baseDir, timeLimit });
}

test("a plug-in that throws, cheats or breaks its claim affects only its own row", async () => {
  const modules = {
    "throws.mjs": formatStubSolver("throw new Error('oops')"),
    "cheats.mjs": formatStubSolver("return { edges: [[0, 1]] }"),
    "boasts.mjs": formatStubSolver("", "claimedRatio: 1.1,"),
  };
  expect(await runWithModules(modules, [createTwinsSet(4)])).toMatchObject([
    { status: "error", reason: "oops", instance: "twins:blocks=4", seed: undefined },
    { status: "invalid" },
    { status: "ok", cost: 22, claim: "broken" },
    { status: "ok", cost: 18, optimum: 15, optimumSource: "generator", claim: "held" },
  ]);
});

test("an anytime plug-in is stopped by a count, not by a clock", async () => {
  const code = "let rounds = 0; while (!context.shouldStop()) rounds++; throw new Error(rounds)";
  const [row] = await runWithModules(
    { "s.mjs": formatStubSolver(code, "anytime: true,") },
    [createTwinsSet(4)],
    100,
  );
  expect(row.reason).toBe("1000");
});

test("a solver is skipped after the first three runs that loop or crash", async () => {
  const code = `if (context.seed === 2) for (;;); if (context.seed > 3) process.exit(3)`;
  const cells = [{ spec: { name: "gnm", options: { nodes: 10 } }, seeds: 300 }];
  const rows = await runWithModules({ "s.mjs": formatStubSolver(code) }, cells, 0.5);
  const reasons = rows.filter(({ solver }) => solver === "s.mjs").map(({ reason }) => reason);
  const crashMessage = "the process ended with exit status 3";
  expect(reasons.slice(0, 5)).toEqual([
    undefined,
    expect.stringMatching(/time/),
    undefined,
    crashMessage,
    crashMessage,
  ]);
  expect(reasons.filter((reason) => reason?.startsWith("not run"))).toHaveLength(295);
  expect(rows.filter(({ status }) => status === "ok")).toHaveLength(302);
});

test("a random instance gets its optimum from exact, and the same rows every time", async () => {
  const solvers = await identifySolvers(
    ["rayward-smith", "six-phase", "local-search:steps=500"],
    ".",
  );
  const cells = planBuiltInParameterSets().flatMap((cell, i) =>
    i % 8 === 4 ? { ...cell, seeds: 1 } : [],
  );
  expect(cells.length).toBeGreaterThan(10);
  const runGridWithoutTimes = async () =>
    (await runGrid({ cells, solvers, baseDir: "." })).map((row) => ({ ...row, seconds: 0 }));
  const rows = await runGridWithoutTimes();
  expect(rows.every(({ ratio }) => ratio !== undefined)).toBe(true);
  expect(await runGridWithoutTimes()).toEqual(rows);
});

test("an added family gets several seeds only if it uses them, and none if it is in the grid", async () => {
  const cells = await planAddedParameterSets(
    ["strip:length=5", "chain:blocks=3", "twins:blocks=4"],
    ".",
  );
  expect(cells.map(({ spec, seeds }) => [spec.name, seeds])).toEqual([
    ["strip", 15],
    ["chain", 1],
  ]);
});

test("a cost formula fails on a wrong cost, and on no run at all", () => {
  const checks = checkFormulas([
    ...createRows("bern-plassmann:blocks=2", [5, 5], { "rayward-smith": 6 }),
    ...createRows("twins:blocks=2", [7, 7], { "six-phase": 8 }),
    ...createRows("twins:blocks=3", [11, 11], { "six-phase": 12 }),
  ]);
  expect(checks.map(({ isSatisfied }) => isSatisfied)).toEqual([true, false, false, false, false]);
  expect(checks[1].text).toContain("FAILS at blocks=3");
});
