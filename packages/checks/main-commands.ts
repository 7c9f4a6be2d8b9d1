// The commands that must work on every system. The checks `preloads` and `wine` both run them.
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type CommandResult, createTempDirectory, STAR } from "@steiner12/test-support";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";

export type CommandRunner = (args: string[], cwd: string) => Promise<CommandResult>;

const formatSolver = (body) => `export default { name: "mine", solve() { ${body} } };`;
const formatGrid = (solvers, extraSettings = "") => `
instances: [{ family: gnm, nodes: 12, seeds: 3 }, { files: "my data/*.gr" }]
solvers: ${JSON.stringify(solvers)}
${extraSettings}`;

export const FILES = {
  "my data/star.gr": STAR,
  "c#/mine.mjs": formatSolver("return { steinerNodes: [] };"),
  "c#/path.mjs": `export default { name: "path", build: () =>
    ({ nodeCount: 3, edges: [[0, 1], [1, 2]], terminals: [0, 2] }) };`,
  "loops.mjs": formatSolver("for (;;);"),
  "throws.mjs": formatSolver("throw new Error('solver error');"),
  "grid.yaml": formatGrid(["six-phase", "./c#/mine.mjs"]),
  "study.yaml": `instances: [{ family: ./c#/path.mjs }, { files: "my data/*.gr" }]
solvers: [six-phase, ./c#/mine.mjs]`,
  "night.yaml": "instances: [{ family: gnm, nodes: 12 }]\nsolvers: [./c#/mine.mjs]",
  "bad.yaml": "instances: [{ family: gnm }]\nsolvers: [./loops.mjs, ./throws.mjs]\ntimeLimit: 0.1",
  "programs.yaml": formatGrid([`exec:awk '$1 == "T" { if (last) print last, $2; last = $2 }'`]),
};

export function readRows(cwd: string, directory: string): Record<string, string>[] {
  const rows = parse(readFileSync(join(cwd, directory, "runs.csv")), { columns: true });
  return rows.map((row) => ({ ...row, seconds: "" }));
}

export function testMainCommands(runSteiner12: CommandRunner): void {
  /** Creates a directory. Its `runCommand` asserts that a command exits with `status`. */
  function createWorkspace() {
    const cwd = createTempDirectory(FILES);
    const runCommand = async (args, status = 0) => {
      const result = await runSteiner12(args, cwd);
      expect(result.status, result.stdout + result.stderr).toBe(status);
      return result.stdout;
    };
    return { cwd, runCommand };
  }

  test("solve writes a tree that verify accepts, with a built-in solver and with a module", async () => {
    const { runCommand } = createWorkspace();
    const solveArguments = ["solve", "my data/star.gr", "--out", "tree.json", "--json", "--solver"];
    expect(JSON.parse(await runCommand([...solveArguments, "./c#/mine.mjs"])).cost).toBe(6);
    expect(JSON.parse(await runCommand([...solveArguments, "exact"])).cost).toBe(5);
    await runCommand(["verify", "my data/star.gr", "tree.json"]);
  });

  test("a certificate for a file holds for the same instance after convert", async () => {
    const { runCommand } = createWorkspace();
    const proof = ["--certificate", "my data/proof.json"];
    await runCommand([
      "solve",
      "my data/star.gr",
      "--solver",
      "exact",
      "--out",
      "tree.sol",
      ...proof,
    ]);
    await runCommand(["convert", "my data/star.gr", "--out", "c#/star.stp"]);
    const verification = await runCommand([
      "verify",
      "c#/star.stp",
      "tree.sol",
      "--json",
      ...proof,
    ]);
    expect(JSON.parse(verification)).toMatchObject({ cost: 5, lowerBound: 5, optimal: true });
  });

  test("rerun, versus, audit and report all read a sweep of a plug-in family and a file", async () => {
    const { cwd, runCommand } = createWorkspace();
    const runJsonCommand = async (...args) => JSON.parse(await runCommand([...args, "--json"]));
    const out = "my data/out";
    await runCommand(["sweep", "study.yaml", "--jobs", "1", "--out", out]);

    expect((await runJsonCommand("rerun", out, "--row", "4")).cost).toBe(6);
    expect((await runJsonCommand("versus", out, "six-phase", "./c#/mine.mjs")).overall.wins).toBe(
      1,
    );
    expect(await runJsonCommand("audit", out, "--out", "supplement")).toMatchObject({
      certified: 2,
    });
    await runCommand(["report", out, "--format", "pdf", "--out", "paper"]);
    const files = readdirSync(join(cwd, "paper"), { recursive: true, encoding: "utf8" });
    const figure = files.find((file) => file.endsWith(".pdf"));
    expect(readFileSync(join(cwd, "paper", figure), "latin1")).toMatch(/^%PDF-[^]*\/FontFile2/);
  });

  test("playground writes the page that was built", async () => {
    const { cwd, runCommand } = createWorkspace();
    await runCommand(["playground", "--out", "c#/page.html"]);
    expect(readFileSync(join(cwd, "c#/page.html"), "utf8")).toMatch(/^<!doctype html>/i);
  });

  test("a sweep resumes after a torn line, and its merged shards give the same rows", async () => {
    const { cwd, runCommand } = createWorkspace();
    const sweep = ["sweep", "grid.yaml", "--jobs", "1", "--out"];
    await runCommand([...sweep, "whole"]);
    appendFileSync(join(cwd, "whole/journal.jsonl"), '{"key":"to');
    await runCommand([...sweep, "whole"]);
    expect(readFileSync(join(cwd, "whole/journal.jsonl"), "utf8")).toMatch(/\}\n$/);
    for (const i of ["1", "2"]) await runCommand([...sweep, i, "--shard", `${i}/2`]);
    await runCommand(["merge", "1", "2", "--out", "merged"]);

    const rows = readRows(cwd, "whole");
    expect(rows.filter(({ status }) => status === "ok")).toHaveLength(8);
    expect(rows.at(-1).instance).toBe("my data/star.gr");
    expect(readRows(cwd, "merged")).toEqual(rows);
  });

  test("a solver that loops or throws costs only its own row", async () => {
    const { cwd, runCommand } = createWorkspace();
    await runCommand(["sweep", "bad.yaml", "--jobs", "1", "--out", "out"], 1);
    expect(readRows(cwd, "out").map(({ status }) => status)).toEqual(["timeout", "error"]);
  });

  test("nightly evaluates a second night against the first", async () => {
    const { cwd, runCommand } = createWorkspace();
    // The large slowdown threshold keeps a busy machine from failing the night.
    const nightly = [
      "nightly",
      "night.yaml",
      "--jobs",
      "1",
      "--slowdown",
      "1000",
      "--out",
      "nights",
    ];
    for (const date of ["2025-01-01", "2025-01-02"]) await runCommand([...nightly, "--date", date]);
    expect(readFileSync(join(cwd, "nights/2025-01-02/compare.md"), "utf8")).toMatch(/\b1 /);
  });

  test("hunt saves its find", async () => {
    const { cwd, runCommand } = createWorkspace();
    await runCommand([
      "hunt",
      "--solver",
      "mst",
      "--steps",
      "50",
      "--jobs",
      "1",
      "--out",
      "find.stp",
    ]);
    expect(readFileSync(join(cwd, "find.stp"), "utf8")).toContain("SECTION Terminals");
  });
}
