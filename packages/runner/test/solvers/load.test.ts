import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { builtInSolvers } from "@steiner12/library";
import { createTempDirectory, isWindows, skipOnWindows } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { loadSolver, loadSolvers } from "../../src/solvers/index.ts";

const formatSolver = (name: string, extraFields = "") =>
  `{ name: "${name}", ${extraFields} solve: () => ({ steinerNodes: [] }) }`;

test("a built-in solver is trusted, and gets its options checked and filled in", async () => {
  expect(await loadSolver("robins-zelikovsky:k=4", ".")).toMatchObject({
    label: "robins-zelikovsky:k=4",
    options: { k: 4 },
    trusted: true,
  });
  await expect(loadSolver("mst:k=4", ".")).rejects.toThrow(/no option "k"/);
});

test("every built-in solver has a fingerprint of its own", async () => {
  const listExport = await Promise.all(builtInSolvers.map(({ name }) => loadSolver(name, ".")));
  expect(listExport.map(({ label }) => label)).toContain("rayward-smith");
  expect(new Set(listExport.map(({ fingerprint }) => fingerprint)).size).toBe(listExport.length);
});

test.each(["./a b/s.mjs", "a b/s.mjs", "./s.cjs", "esm-only", "@x/old", "./local"])(
  "%s is found from the user's directory, and is not trusted",
  async (spec) => {
    const esm = `export default ${formatSolver("mine")}`;
    const formatManifest = (name: string) =>
      JSON.stringify({ name, exports: { import: "./m.mjs" } });
    const directory = createTempDirectory({
      "work/a b/s.mjs": esm,
      "work/s.cjs": `module.exports = ${formatSolver("mine")}`,
      "work/local/package.json": formatManifest("local"),
      "work/local/m.mjs": esm,
      "node_modules/esm-only/package.json": formatManifest("esm-only"),
      "node_modules/esm-only/m.mjs": esm,
      "node_modules/@x/old/index.js": `exports.default = ${formatSolver("mine")}`,
    });
    expect(await loadSolver(`${spec}:depth=2`, join(directory, "work"))).toMatchObject({
      label: `${spec}:depth=2`,
      solver: { name: "mine" },
      options: { depth: 2 },
      trusted: false,
    });
  },
);

test("of a list, all are taken or one is picked, by a label that loads again", async () => {
  const directory = createTempDirectory({
    "m.mjs": `export default [${formatSolver("a")}, ${formatSolver("b/c:d")}]`,
  });
  const labels = (await loadSolvers("./m.mjs", directory)).map(({ label }) => label);
  expect(labels).toEqual(["./m.mjs#a", "./m.mjs#b%2Fc%3Ad"]);
  expect((await loadSolver(labels[1], directory)).solver.name).toBe("b/c:d");
  await expect(loadSolver("./m.mjs", directory)).rejects.toThrow(
    "pick one of ./m.mjs#a, ./m.mjs#b",
  );
  await expect(loadSolver("./m.mjs#c", directory)).rejects.toThrow("its solvers: a, b");
});

test.each([
  ["six", "", /unknown solver "six". Known: .*rayward-smith/],
  ["fs", "", /unknown solver/],
  ["./gone.mjs", "", /no such file/],
  ["exec: ", "", isWindows ? /WSL/ : /expected a command/],
  ["./s.py", "", isWindows ? /WSL/ : /exec:python3 .\/s.py/],
  ["./m.mjs", "throw new Error('boom')", /cannot be loaded: boom/],
  ["./m.mjs", "export const a = 1", /default export is missing/],
  ["./m.mjs", "export default []", /empty list/],
  ["./m.mjs", "export default { name: 'a' }", /no function solve/],
  ["./m.mjs", `export default ${formatSolver("")}`, /no name/],
  ["./m.mjs", `export default ${formatSolver("a", "claimedRatio: '4/3',")}`, /claimedRatio/],
  ["./m.mjs", `export default ${formatSolver("a", "options: { k: 3 },")}`, /k: \{ default/],
  ["./m.mjs", `export default [${formatSolver("a")}, ${formatSolver("a")}]`, /same name/],
])("%s with %j is rejected", async (spec, code, message) => {
  const loadPromise = loadSolver(spec, createTempDirectory({ "m.mjs": code, "s.py": "print()" }));
  await expect(loadPromise).rejects.toThrow(message);
  await expect(loadPromise).rejects.toThrow(InputError);
});

test.each([
  ["./m.mjs", ["m.mjs", "lib/a.mjs", "lib/b.cjs", "lib/data.json", "node_modules/dep/index.js"]],
  ["exec:python3 's.py' --fast", ["s.py", "helper.py", "pkg/deep.py"]],
  ["./run", ["run"]],
])("the fingerprint of %s follows its code, and nothing else", async (spec, dependency) => {
  if (spec !== "./m.mjs") skipOnWindows("programs");
  const files = {
    "m.mjs": `import "./lib/a.mjs"; export default ${formatSolver("a")}`,
    "lib/a.mjs": `import "dep"; export const later = () => import("./b.cjs")`,
    "lib/b.cjs": `require("./data")`,
    "lib/data.json": "1",
    "node_modules/dep/index.js": "",
    "s.py": "import helper",
    "helper.py": "from pkg.deep import x",
    "pkg/deep.py": "",
    "other.py": "",
    run: "#!/bin/sh",
  };
  const originalDirectory = createTempDirectory(files);
  const getFingerprint = async (directory = originalDirectory) =>
    (await loadSolver(spec, directory)).fingerprint;
  expect(await getFingerprint()).toBe(await getFingerprint(createTempDirectory(files)));
  for (const file of Object.keys(files)) {
    const initialFingerprint = await getFingerprint();
    appendFileSync(join(originalDirectory, file), "\n");
    expect((await getFingerprint()) !== initialFingerprint, file).toBe(dependency.includes(file));
  }
});
