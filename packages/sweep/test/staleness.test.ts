// A resumed sweep must recompute the rows that depend on a changed file, and no others.
import { mkdirSync, rmSync } from "node:fs";
import { skipOnWindows } from "@steiner12/test-support";
import { NO_DERIVED_FILES, Workspace } from "@steiner12/test-support/sweeps";
import { expect, onTestFinished, test, vi } from "vitest";
import { mergeSweeps } from "../src/merge.ts";

/** One 3-star, which costs 3 with its centre and 4 without. */
const GRID = { instances: [{ family: "claws", blocks: 1 }], optimumTimeLimit: 0 };

/** A solver that uses the non-terminals if `condition` holds. `resolvePath` starts from its file. */
function formatSolver(condition, preamble = "") {
  return `import fs from "node:fs";
    const resolvePath = (name) => import.meta.dirname + "/" + name;
    ${preamble};
    export default { name: "s", async solve({ isTerminal }) {
      const usesCentre = ${condition};
      return { steinerNodes: [...isTerminal.keys()].filter((v) => usesCentre && !isTerminal[v]) };
    } };`;
}

async function sweepCosts(workspace, solvers, grid = GRID) {
  await workspace.runSweep({ ...grid, solvers });
  return (await workspace.readRows()).map(({ cost, reason }) => cost ?? reason);
}

test("every way of reading a file makes a module's rows stale, and nothing else does", async () => {
  const readData = `fs.readFileSync(resolvePath("data.txt"), "utf8") === "1"`;
  const solvers = {
    "on-import.mjs": formatSolver("flag", `const flag = ${readData}`),
    "in-run.mjs": formatSolver(
      `String(await fs.promises.readFile(resolvePath("data.txt"))) === "1"`,
    ),
    "computed-import.mjs": formatSolver(`(await import("./data" + ".mjs")).default`),
    "existence.mjs": formatSolver(`fs.existsSync(resolvePath("marker"))`),
    "listing.mjs": formatSolver(`fs.readdirSync(resolvePath("models")).length > 0`),
    // Only the first of these two evaluates the helper that they share.
    "first-importer.mjs": formatSolver("flag", `import flag from "./helper.mjs"`),
    "second-importer.mjs": formatSolver("flag", `import flag from "./helper.mjs"`),
    "logger.mjs": formatSolver(`!fs.appendFileSync(resolvePath("log"), "x")`),
  };
  const workspace = new Workspace({
    ...solvers,
    "helper.mjs": `import fs from "node:fs";
      export default fs.readFileSync(new URL("data.txt", import.meta.url), "utf8") === "1";`,
    "data.txt": "0",
    "data.mjs": "export default false",
  });
  mkdirSync(workspace.getPath("models"));
  const labels = Object.keys(solvers).map((name) => `./${name}`);
  expect(await sweepCosts(workspace, labels)).toEqual([4, 4, 4, 4, 4, 4, 4, 3]);
  const log = workspace.read("log");
  await sweepCosts(workspace, labels);
  expect(workspace.countResults("ok")).toBe(8);

  workspace.write("data.txt", "1");
  workspace.write("data.mjs", "export default true");
  workspace.write("marker", "");
  workspace.write("models/a.bin", "");
  expect(await sweepCosts(workspace, labels)).toEqual([3, 3, 3, 3, 3, 3, 3, 3]);
  expect(workspace.read("log")).toBe(log);
});

test("a family is built again when a file that it reads has changed", async () => {
  const workspace = new Workspace({
    "size.txt": "2",
    "family.mjs": `import fs from "node:fs";
      export default { name: "f", build() {
        const nodeCount = Number(fs.readFileSync(import.meta.dirname + "/size.txt", "utf8"));
        return { nodeCount, edges: [], terminals: [...Array(nodeCount).keys()] };
      } };`,
  });
  const grid = { ...GRID, instances: [{ family: "./family.mjs" }] };
  expect(await sweepCosts(workspace, "mst", grid)).toEqual([2]);
  workspace.write("size.txt", "3");
  expect(await sweepCosts(workspace, "mst", grid)).toEqual([4]);
});

test("rows whose inputs cannot be observed are recomputed once a sampled one differs", async () => {
  skipOnWindows("programs");
  const workspace = new Workspace({
    "a.gr":
      "SECTION Graph\nNodes 4\nEdges 3\nE 1 4 1\nE 2 4 1\nE 3 4 1\nEND\nSECTION Terminals\nTerminals 3\nT 1\nT 2\nT 3\nEND\nEOF\n",
    "answer.txt": "1 2\n2 3\n",
    "child.mjs": formatSolver(
      `execFileSync("cat", [resolvePath("answer.txt")]).includes("4")`,
      `import { execFileSync } from "node:child_process"`,
    ),
    "variable.mjs": formatSolver("process.env.USES_CENTRE"),
    "read-write.mjs": formatSolver(
      `fs.readFileSync(resolvePath("answer.txt"), { flag: "r+" }).includes("4")`,
    ),
  });
  const grid = { ...GRID, instances: [{ files: "a.gr" }] };
  const program = { solver: "exec:cat answe*", repeats: 9 };
  const solvers = [program, "./child.mjs", "./variable.mjs", "./read-write.mjs"];
  expect(await sweepCosts(workspace, solvers, grid)).toEqual(Array(12).fill(4));
  const journal = workspace.read("out/journal.jsonl");
  await sweepCosts(workspace, solvers, grid);
  expect(workspace.read("out/journal.jsonl")).toBe(journal);

  workspace.write("answer.txt", "1 4\n2 4\n3 4\n");
  vi.stubEnv("USES_CENTRE", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  // The comment changes the key of the description, which leads to the stored runs.
  workspace.write("a.gr", `# edited\n${workspace.read("a.gr")}`);
  expect(await sweepCosts(workspace, solvers, grid)).toEqual(Array(12).fill(3));
});

test("shards that read different data are not merged", async () => {
  const workspace = new Workspace({
    "s.mjs": formatSolver(`fs.existsSync(resolvePath("marker"))`),
    marker: "",
  });
  const grid = { ...GRID, instances: [{ family: "gnm", nodes: 9, seeds: 2 }], solvers: "./s.mjs" };
  await workspace.runSweep(grid, "1", { shard: { index: 1, count: 2 } });
  rmSync(workspace.getPath("marker"));
  await workspace.runSweep(grid, "2", { shard: { index: 2, count: 2 } });
  const [first, second, mergedResult] = ["1", "2", "merged"].map((name) => workspace.getPath(name));
  await expect(mergeSweeps([first, second], mergedResult, NO_DERIVED_FILES)).rejects.toThrow(
    /the content of marker, which a plug-in reads/,
  );
});
