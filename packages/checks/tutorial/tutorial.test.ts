import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { copyCheckout, userEnvironment } from "../checkout.ts";
import { findUnprintedLines } from "../shown-output.ts";

const checkout = mkdtempSync(join(tmpdir(), "steiner12-tutorial-"));
const sourceFile = join(checkout, "packages/my-search/src/index.ts");
const readCheckoutFile = (path: string) => readFileSync(join(checkout, path), "utf8");

/** Runs with CI set, where pnpm freezes the lockfile. */
function runShell(script: string) {
  const env = { ...userEnvironment, CI: "true" };
  const args = ["-e", "-o", "pipefail", "-c", script];
  const { status, stdout, stderr } = spawnSync("bash", args, {
    cwd: checkout,
    env,
    encoding: "utf8",
  });
  return { status, output: stdout + stderr };
}

function expectSuccess(script: string): string {
  const { status, output } = runShell(script);
  expect(status, `${script}\n${output}`).toBe(0);
  return output;
}

function setClaim(line: string): void {
  const code = readFileSync(sourceFile, "utf8");
  expect(code).toContain("claimedRatio:");
  writeFileSync(sourceFile, code.replace(/^.*claimedRatio:.*\n/m, line));
}

beforeAll(() => {
  copyCheckout(checkout);
  expectSuccess("git init -q && git add -A && pnpm install --frozen-lockfile --prefer-offline");
});
afterAll(() => rmSync(checkout, { recursive: true, force: true }));

test("a new heuristic and a new family pass lint, typecheck and test, and touch only the lockfile", () => {
  expectSuccess(`pnpm new-heuristic as-generated && pnpm new-family as-generated-family
    pnpm install --frozen-lockfile`);
  expect(expectSuccess("git diff --name-only")).toBe("pnpm-lock.yaml\n");
  const output = expectSuccess(`pnpm exec oxlint --type-aware --deny-warnings packages/as-generated*
    pnpm exec prettier --check packages/as-generated*
    pnpm --filter "@steiner12/as-generated*" typecheck
    pnpm --filter "@steiner12/as-generated*" test
    pnpm steiner12 generate as-generated-family | pnpm steiner12 solve - --solver as-generated
    rm -r packages/as-generated* && pnpm install --no-frozen-lockfile && git diff --exit-code`);
  expect(output).toMatch(/solver +as-generated/);
});

test("a package can import every export, and the workspace's packages, wherever it is used", () => {
  const exportNames = Object.keys(JSON.parse(readCheckoutFile("package.json")).exports)
    .filter((path) => !/\.(json|mjs)$/.test(path))
    .map((path) => `steiner12${path.slice(1)}`);
  const names = [...exportNames, "@steiner12/greedy"];
  expectSuccess("pnpm new-heuristic imports");
  const lines = names.map((name, i) => `export * as module${i} from "${name}";\n`);
  appendFileSync(join(checkout, "packages/imports/src/index.ts"), lines.join(""));
  expectSuccess(`pnpm --filter @steiner12/imports typecheck
    pnpm --filter @steiner12/imports test
    pnpm steiner12 solve experiments/examples/comet.stp --solver imports
    rm -r packages/imports && pnpm install --no-frozen-lockfile`);
});

test.each(["", "My_Name", "../up", "graph", "mst", "experiments"])("%j is rejected", (name) => {
  const { status, output } = runShell(`pnpm new-heuristic ${name}`);
  expect([status, output]).toEqual([2, expect.stringContaining("new-heuristic: ")]);
  expect(expectSuccess("git ls-files --others --modified --exclude-standard")).toBe("");
});

test("the tutorial's steps lead from a local search, through a refuted claim, to a paper's tables", () => {
  const page = readCheckoutFile("docs/new-heuristic.md");
  let [output, failures] = ["", ""];
  for (const [, kind, code] of page.matchAll(/^```(.+)\n([^]*?)^```/gm)) {
    if (kind === "bash") output += expectSuccess(code);
    if (kind === "bash fails") {
      const run = runShell(code);
      expect(run.status).toBe(1);
      failures += run.output;
    }
    if (kind === "ts" && code.includes("export default")) writeFileSync(sourceFile, code);
    else if (kind === "ts") setClaim(code);
    if (kind === "latex") writeFileSync(join(checkout, "scratch/paper/paper.tex"), code);
  }
  expect(failures).toContain("breaks its claimed ratio 7/6");
  expect(findUnprintedLines(page, output + failures)).toEqual([]);
  expect(output).toContain("significantly better on cover");
  expect(readCheckoutFile("scratch/tuning/plots/ratio-by-option-flips.svg")).toContain("<svg");

  // The library finds the package by its name, on the calling thread and in a worker.
  const script = `import { solve, solveAsync } from "steiner12";
    import { generate } from "steiner12/generators";
    const [graph, options] = [generate("twins:blocks=4"), { solver: "my-search:flips=4" }];
    console.log(solve(graph).cost, solve(graph, options).cost, (await solveAsync(graph, options)).cost);`;
  expect(expectSuccess(`node --input-type=module -e '${script}'`)).toBe("18 15 15\n");

  const paper = expectSuccess(`pnpm --filter @steiner12/my-search typecheck
    cd scratch/paper && pdflatex -halt-on-error paper.tex && pdftotext paper.pdf -`);
  expect(paper).toContain("Flips (A) against Six-Phase (B)");
  expect(paper).not.toContain("Overfull");
});
