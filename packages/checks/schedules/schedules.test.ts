// Runs the shell code of docs/nightly.md and of nightly.yml, with stubs for what it calls.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { createTempDirectory } from "@steiner12/test-support";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";

const readText = (...path) => readFileSync(join(...path), "utf8");
const page = readText(packageRoot, "docs/nightly.md");
const workflow = parse(readText(packageRoot, ".github/workflows/nightly.yml"));
const formatScript = (body) => `#!/bin/sh\n${body}\n`;

/** The programs in the directory's `bin` replace the real ones. */
function runWithStubs(cwd, command, variables = {}) {
  const PATH = `${join(cwd, "bin")}:${process.env["PATH"]}`;
  const env = { ...process.env, HOME: cwd, PATH, ...variables };
  return spawnSync(command[0], command.slice(1), { cwd, env, encoding: "utf8" });
}

test.each([
  ["a failed pull", "echo no network >&2; exit 1", "echo no regression", "no network\n"],
  ["a failed night", "", "echo 1 regression; exit 1", "1 regression\n"],
  ["a passing night", "", "echo no regression", ""],
])("after %s, cron mails only the current run's errors", (_, git, night, expectedMail) => {
  const cwd = createTempDirectory({
    "steiner12/README.md": "",
    "nightly.log": "last night: no regression\n",
    "bin/git": formatScript(git),
    "bin/npx": formatScript(night),
  });
  const [, job] = /^17 2 \* \* \* (.*)/m.exec(page);
  const { stdout, stderr } = runWithStubs(cwd, ["sh", "-c", job]);
  expect(stdout + stderr).toBe(expectedMail);
});

test.each(["42", "42;north"])(
  "the merge waits for job 42 if sbatch prints %s",
  (expectedOutput) => {
    const sbatch = formatScript(
      `if [ "$1" = --parsable ]; then echo '${expectedOutput}'; else echo "$1"; fi`,
    );
    const cwd = createTempDirectory({ "bin/sbatch": sbatch, "bin/pnpm": formatScript("") });
    const [, slurmScript] = /## Slurm[^]*?```sh.*\n([^]*?)```/.exec(page);
    expect(runWithStubs(cwd, ["sh", "-ec", slurmScript]).stdout).toBe("--dependency=afterany:42\n");
  },
);

describe("nightly.yml", () => {
  const createArtifact = (id, overrides = {}) => ({
    id,
    expired: false,
    created_at: `2025-01-0${id}T02:30:00Z`,
    workflow_run: {
      id,
      head_branch: "main",
      repository_id: 1,
      head_repository_id: 1,
      ...overrides,
    },
  });

  /** A checkout whose `gh` lists the given artifacts, and prints any other request. */
  function createCheckout(artifacts, files = {}) {
    const cwd = createTempDirectory({
      "artifacts.json": JSON.stringify({ artifacts }),
      "bin/gh": formatScript(`case "$*" in *"?name="*) cat artifacts.json ;; *) echo "$*" ;; esac`),
      "experiments/bench/nightly/nightly.yaml": "instances: [{ family: gnm }]\nsolvers: [./s.mjs]",
      "experiments/bench/nightly/s.mjs": `export default { name: "s", solve: () => ({ steinerNodes: [] }) };`,
      ...files,
    });
    symlinkSync(join(packageRoot, "dist"), join(cwd, "dist"));
    const runStep = (name, variables = {}) => {
      const steps = Object.values(workflow.jobs).flatMap((job) => job.steps);
      const { run } = steps.find((candidate) => candidate.name?.startsWith(name));
      return runWithStubs(cwd, ["bash", "-eo", "pipefail", "-c", run], {
        ...workflow.env,
        GITHUB_REPOSITORY: "o/r",
        GITHUB_REF_NAME: "main",
        GITHUB_RUN_NUMBER: "200",
        GITHUB_STEP_SUMMARY: join(cwd, "summary"),
        ...variables,
      });
    };
    return { cwd, runStep };
  }

  test("fetches the newest history of its own branch", () => {
    const { runStep } = createCheckout([
      createArtifact(1),
      createArtifact(2),
      createArtifact(3, { head_branch: "try" }),
    ]);
    expect(runStep("Fetch").stdout).toBe("run download 2 --name history --dir sweeps/nightly\n");
  });

  test("stops if GitHub cannot be asked for the history", () => {
    const { cwd, runStep } = createCheckout([]);
    writeFileSync(join(cwd, "bin/gh"), formatScript("exit 1"));
    expect(runStep("Fetch").status).toBe(1);
  });

  test("fails once the history has expired, until someone accepts", () => {
    const { runStep } = createCheckout([{ ...createArtifact(1), expired: true }]);
    expect(runStep("Fetch")).toMatchObject({ status: 0, stdout: "" });
    const steps = ["Run the night", "Run the night", "Accept", "Run the night"];
    expect(steps.map((name) => runStep(name, { REASON: "expired" }).status)).toEqual([1, 1, 0, 0]);
  });

  test("needs no history on its very first run", () => {
    const { cwd, runStep } = createCheckout([]);
    expect(runStep("Run the night", { GITHUB_RUN_NUMBER: "1" }).status).toBe(0);
    expect(readText(cwd, "summary")).toContain("./s.mjs");
  });

  test("keeps the newest nights whole, the record of older ones, and nothing of the oldest", () => {
    const dates = ["2025-01-01", "2025-01-02", "2025-01-03"];
    const files = dates.flatMap((date) =>
      ["night.json", "runs.csv"].map((file) => [`sweeps/nightly/${date}/${file}`, ""]),
    );
    const { cwd, runStep } = createCheckout([], Object.fromEntries(files));
    expect(runStep("Cut down", { WHOLE_NIGHTS: "1", RECORDED_NIGHTS: "2" }).status).toBe(0);
    const directories = dates.map((date) => join(cwd, "sweeps/nightly", date));
    const remainingFiles = directories.map(
      (directory) => existsSync(directory) && readdirSync(directory).sort(),
    );
    expect(remainingFiles).toEqual([false, ["night.json"], ["night.json", "runs.csv"]]);
  });

  test("deletes all but the three newest copies of its own branch's history", () => {
    const workflowArtifacts = [3, 6, 2, 5, 4].map((id) => createArtifact(id));
    const { stdout } = createCheckout([
      createArtifact(1, { head_branch: "try" }),
      ...workflowArtifacts,
    ]).runStep("Delete");
    const formatDeleteRequest = (id) => `api --method DELETE repos/o/r/actions/artifacts/${id}\n`;
    expect(stdout).toBe(formatDeleteRequest(3) + formatDeleteRequest(2));
  });
});
