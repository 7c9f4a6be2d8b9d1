import { readFileSync } from "node:fs";
import { join } from "node:path";
import { eightPhase } from "@steiner12/eight-phase";
import { listEdges } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { createRandomInstances } from "@steiner12/test-support/star-instances";
import { globSync } from "tinyglobby";
import { beforeAll, describe, expect, test } from "vitest";
import { compileProofs, PROOF_DIRECTORY, runCoq } from "./coq.ts";
import { COMET_CANDIDATE_SHAPE, generateChain, listInstances } from "./instances.ts";
import { INVALID_RUNS } from "./invalid-runs.ts";
import { checkRuns, recordRun } from "./recorded-runs.ts";

// A clean build takes about three minutes of CPU time, and other checks may run beside it.
const COMPILE_TIMEOUT_MS = 1_200_000;

beforeAll(compileProofs, COMPILE_TIMEOUT_MS);

describe("the theorems", () => {
  const NO_AXIOMS = "Closed under the global context";
  const EXCLUDED_MIDDLE = "Axioms: Classical_Prop.classic : forall P : Prop, P \\/ ~ P";

  /** The module and name of each proof, its statement if it has one, and its axioms. */
  const THEOREMS = [
    ["RaywardSmithRatio.theorem1", "Statement.Theorem1", NO_AXIOMS],
    ["SixPhaseRatio.theorem2", "Statement.Theorem2", NO_AXIOMS],
    ["SubtreeSearchRatio.theorem3", "StatementSubtreeSearch.Theorem3", NO_AXIOMS],
    ["EightPhaseRatio.theorem4", "StatementEightPhase.Theorem4", NO_AXIOMS],
    ["ManualRuns.manual_runs_are_runs", "StatementManual.ManualRunsAreRuns", NO_AXIOMS],
    ["SwapCounterexample.swap_counterexample", "StatementSwap.SwapCounterexample", NO_AXIOMS],
    ["Checker.check_rayward_smith_sound", undefined, NO_AXIOMS],
    ["Checker.check_six_phase_sound", undefined, NO_AXIOMS],
    ["Checker.check_eight_phase_sound", undefined, NO_AXIOMS],
    ["SixPhaseRuns.runs_exist", "Statement.RunsExist", EXCLUDED_MIDDLE],
    [
      "EightPhaseRuns.subtree_search_runs_exist",
      "StatementSubtreeSearch.SubtreeSearchRunsExist",
      EXCLUDED_MIDDLE,
    ],
    [
      "EightPhaseRuns.eight_phase_runs_exist",
      "StatementEightPhase.EightPhaseRunsExist",
      EXCLUDED_MIDDLE,
    ],
    ["ManualRunsExist.manual_runs_exist", "StatementManual.ManualRunsExist", EXCLUDED_MIDDLE],
  ];

  test("prove their statements, and only the existence of runs needs an axiom", async () => {
    const qualifiedNames = THEOREMS.flatMap(([proof, statement]) => [proof, statement ?? proof]);
    const modules = new Set(qualifiedNames.map((name) => name.split(".")[0]));
    const typeChecks = THEOREMS.filter(([, statement]) => statement).map(
      ([proof, statement]) => `Check (${proof} : ${statement}).`,
    );
    const commands = THEOREMS.map(([proof]) => `Print Assumptions ${proof}`);
    const outputs = await runCoq([...modules], commands, typeChecks.join("\n"));
    expect(THEOREMS.map(([proof], i) => [proof, outputs[i]])).toEqual(
      THEOREMS.map(([proof, , axioms]) => [proof, axioms]),
    );
  });

  test("a proof that uses an admitted lemma would be detected", async () => {
    const [output] = await runCoq(
      ["Statement"],
      ["Print Assumptions incomplete"],
      "Lemma unproved : False. Admitted. Theorem incomplete : Theorem2. case: unproved. Qed.",
    );
    expect(output).toBe("Axioms: unproved : False");
  });

  test("the manual cites only names that exist", () => {
    const readText = (file) => readFileSync(join(PROOF_DIRECTORY, file), "utf8");
    const source = globSync("theories/**/*.v", { cwd: PROOF_DIRECTORY }).map(readText).join("\n");
    const names = readText("../../docs/proof.md").match(/(?<=`)(theorem\d|\w+_\w+)(?=`)/g);
    const isDeclared = (name) =>
      new RegExp(`^(Definition|Lemma|Theorem) ${name}\\s`, "m").test(source);
    expect(names.length).toBeGreaterThan(20);
    expect(names.filter((name) => !isDeclared(name))).toEqual([]);
  });

  test("the instance of the counterexample is crossed:blocks=4", async () => {
    const outputs = await runCoq(
      ["StatementSwap", "State", "SwapCounterexample"],
      [
        "Eval vm_compute in crossed_edges",
        "Eval vm_compute in map (@nat_of_ord 52) (terminal_list crossed_instance)",
      ],
    );
    const [endpoints, terminals] = outputs.map((output) => output.match(/\d+/g).map(Number));
    const toEdgeSet = (nodes) =>
      new Set(
        nodes.flatMap((u, i) =>
          i % 2 ? [] : `${Math.min(u, nodes[i + 1])}-${Math.max(u, nodes[i + 1])}`,
        ),
      );
    const instance = generateChain("crossed", 4);
    expect(instance.nodeCount).toBe(52);
    expect(toEdgeSet(endpoints)).toEqual(toEdgeSet([...listEdges(instance)]));
    expect(terminals).toEqual([...instance.terminals]);
  });
});

describe("Coq's checker", () => {
  const instances = listInstances();

  async function expectAccepted(checker, runs) {
    expect(await checkRuns(checker, runs)).toEqual(
      runs.map(({ cost }) => ({ violations: [], cost })),
    );
  }

  /** Each phase, and the edge counts of its collapses, as in "phase 5: 6" for a (1,3)-comet. */
  function listCollapseSizes(runs) {
    const sizes = runs.flatMap(({ phases }) =>
      Object.entries(phases).flatMap(([name, collapses]) =>
        collapses.map(({ length }) => `${name}: ${length}`),
      ),
    );
    return [...new Set(sizes)];
  }

  function expectCollapseSizes(runs, sizesByPhase) {
    const expected = Object.entries(sizesByPhase).flatMap(([name, sizes]) =>
      sizes.map((size) => `${name}: ${size}`),
    );
    expect(listCollapseSizes(runs)).toEqual(expect.arrayContaining(expected));
  }

  test("accepts the runs of rayward-smith", async () => {
    const runs = instances.map((instance) => recordRun(raywardSmith, instance));
    expectCollapseSizes(runs, { preprocessing: [1], "greedy selection": [3, 4, 5], finish: [1] });
    await expectAccepted("check_rayward_smith", runs);
  });

  test("accepts the runs of six-phase, which cover every phase", async () => {
    const runs = instances.map((instance) => recordRun(sixPhase, instance));
    expectCollapseSizes(runs, {
      "phase 1": [1],
      "phase 2": [5, 6, 7],
      "phase 3": [4],
      "phase 4": [3],
      "phase 5": [1, 6],
      "phase 6": [3, 5, 7, 8],
      finish: [1],
    });
    await expectAccepted("check_six_phase", runs);
  });

  test("accepts both runs of six-phase where steps=0 changes the cost", async () => {
    const runPairs = createRandomInstances(800, COMET_CANDIDATE_SHAPE)
      .map((instance) =>
        [{}, { steps: 0 }].map((options) => recordRun(sixPhase, instance, options)),
      )
      .filter(([withSteps, withoutSteps]) => withSteps.cost !== withoutSteps.cost)
      .take(12)
      .toArray();
    expect(runPairs).toHaveLength(12);
    await expectAccepted("check_six_phase", runPairs.flat());
  });

  test("accepts the runs of eight-phase, which cover phases 3b and 7", async () => {
    const runs = instances.map((instance) => recordRun(eightPhase, instance));
    expectCollapseSizes(runs, {
      "phase 2": [5, 7],
      "phase 3b": [7, 20],
      "phase 7": [9, 11, 21],
    });
    await expectAccepted("check_eight_phase", runs);
  });

  test("rejects a run of six-phase as one of eight-phase exactly when a new phase has a move", async () => {
    const runs = instances.map((instance) => recordRun(sixPhase, instance));
    const results = await checkRuns("check_eight_phase", runs);
    // The runs agree until the first move of a new phase, so only the first violation is predictable.
    const expected = instances.map((instance) => {
      const { phases } = recordRun(eightPhase, instance);
      if (phases["phase 3b"].length > 0) return "Phase3b";
      return phases["phase 7"].length > 0 ? "Phase7" : undefined;
    });
    expect(new Set(expected).size).toBe(3);
    expect(results.map(({ violations }) => violations[0])).toEqual(expected);
  });

  test("rejects the other variants of phase 5 on their worst cases, for (C) alone", async () => {
    const results = await checkRuns("check_six_phase", [
      recordRun(sixPhase, generateChain("tails", 2), { phase5: "none" }),
      recordRun(sixPhase, generateChain("tails", 2), { phase5: "extend" }),
      recordRun(sixPhase, generateChain("crossed", 2), { phase5: "swap" }),
    ]);
    expect(results).toEqual([16, 16, 26].map((cost) => ({ violations: ["ConditionC"], cost })));
  });

  test.each(Object.entries(INVALID_RUNS))(
    "%s names the condition that a run violates",
    async (checker, cases) => {
      const results = await checkRuns(
        checker,
        cases.map(([, , run]) => run),
      );
      expect(cases.map(([description], i) => [description, results[i].violations])).toEqual(
        cases.map(([description, condition]) => [description, [condition]]),
      );
    },
  );
});
