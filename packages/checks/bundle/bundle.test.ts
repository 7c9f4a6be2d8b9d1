import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { openPage } from "../browser/open-page.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

// It imports the built package by its public names, as a user's page would.
const SCRIPT = `
  import { builtInSolvers, lowerBound, solve } from "steiner12";
  import { assertConformance } from "steiner12/conformance";
  import { generate } from "steiner12/generators";
  import { maximumMatching } from "steiner12/matching";
  import { maximumForest } from "steiner12/matroid-parity";
  import { PartialTree } from "steiner12/toolkit";

  const star = { edges: [["a", "x"], ["b", "x"], ["c", "x"]], terminals: ["a", "b", "c", "d"] };
  const graph = { ...star, nodes: ["a", "b", "c", "d", "x"] };
  const run = (solver) => [solver.name, solve(graph, { solver, timeLimit: 5 }).cost];
  const draw = { name: "draw", solve: (_, { random }) => ({ steinerNodes: random() < 1 ? [4] : [] }) };
  globalThis.results = {
    costs: Object.fromEntries([...builtInSolvers, draw].map(run)),
    bound: lowerBound(graph),
    toolkit: new PartialTree(generate("twins:blocks=2").instance).cost,
    matching: maximumMatching(4, [[0, 1], [1, 2], [2, 0], [2, 3]]).size,
    forest: [...maximumForest(5, [[0, 1, 2], [0, 1, 3], [1, 2, 4]]).chosen],
  };
  globalThis.conformance = assertConformance({ name: "none", solve: () => ({ steinerNodes: [] }) });`;

test("the algorithms are bundled with no Node API, and run in a browser", async () => {
  const directory = mkdtempSync(join(tmpdir(), "steiner12-bundle-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const { warnings } = await build({
    stdin: { contents: SCRIPT, resolveDir: ROOT },
    bundle: true,
    minify: true,
    platform: "browser",
    outfile: join(directory, "bundle.js"),
  });
  expect(warnings).toEqual([]);
  writeFileSync(
    join(directory, "index.html"),
    '<meta charset="utf-8"><script src="bundle.js"></script>',
  );

  const { page, errors } = await openPage(join(directory, "index.html"));
  expect(errors).toEqual([]);
  expect(await page.evaluate("results")).toEqual({
    costs: {
      mst: 6,
      "takahashi-matsuyama": 5,
      "rayward-smith": 5,
      "robins-zelikovsky": 5,
      "six-phase": 5,
      "eight-phase": 5,
      "local-search": 5,
      exact: 5,
      draw: 5,
    },
    bound: 5,
    toolkit: 10,
    matching: 2,
    forest: [1, 2],
  });
  expect(await page.evaluate("conformance")).toMatchObject({ stoppedEarly: 0 });
});

test("the manual says of each import whether it can be bundled for a browser", async () => {
  const readRootFile = (file) => readFileSync(join(ROOT, file), "utf8");
  const rows = [
    ...readRootFile("docs/library.md").matchAll(/^\| `(steiner12[^`]*)` +\|.*\|(.*)\|$/gm),
  ];
  const documentedSupport = rows.map(([, name, environments]) => [
    name,
    environments.includes("browser"),
  ]);
  const actualSupport = {};
  for (const [path, target] of Object.entries(JSON.parse(readRootFile("package.json")).exports)) {
    // The exports without types are plain files, such as package.json.
    if (typeof target === "string") continue;
    const name = `steiner12${path.slice(1)}`;
    const stdin = { contents: `export * from "${name}";`, resolveDir: ROOT };
    const pendingBuild = build({ stdin, bundle: true, write: false, logLevel: "silent" });
    actualSupport[name] = await pendingBuild.then(
      () => true,
      () => false,
    );
  }
  expect(Object.fromEntries(documentedSupport)).toEqual(actualSupport);
});
