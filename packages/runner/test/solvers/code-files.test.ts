import { appendFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { expect, onTestFinished, test, vi } from "vitest";
import { findFiles, loadSolver, createSolverSnapshot } from "../../src/solvers/index.ts";
import { toPosixPath } from "../../src/system/index.ts";

const FILES = {
  "heur.py": "import helper",
  "helper.py": "",
  "pkg/__main__.py": "",
  "pkg/deep/search.py": "",
  "my lib/other.py": "",
  "build/org/Main.class": "\0",
  "bin/run.sh":
    '# not heur.py\ncat > scratch.txt; python3 "$(dirname "$0")/inner.py" < scratch.txt',
  "bin/inner.py": "",
  "bin/outer": "#!/bin/bash\nexec python3 -m heur",
  "bin/scratch.txt": "",
  prog: "#!/bin/sh",
  "params.txt": "",
  "notes.txt": "",
  "run.log": "",
};
const HEURISTIC_FILES = ["heur.py", "helper.py"];

test.each([
  ["exec:python3 -m heur", HEURISTIC_FILES],
  ["exec:python3 -mheur", HEURISTIC_FILES],
  ["exec:python3 -c 'import heur; heur.main()'", HEURISTIC_FILES],
  ["exec:sh -c 'python3 heur.py'", HEURISTIC_FILES],
  ["exec:python3 -m pkg", ["pkg/__main__.py", "pkg/deep/search.py"]],
  ["exec:python3 -m pkg.deep.search", ["pkg/__main__.py", "pkg/deep/search.py"]],
  ["exec:cd 'my lib' && python3 other.py", ["my lib/other.py"]],
  [String.raw`exec:python3 my\ lib/other.py`, ["my lib/other.py"]],
  ["exec:PYTHONPATH=bin:build python3 -m inner", ["bin/inner.py"]],
  ["exec:java -cp build org.Main", ["build/org/Main.class"]],
  ["exec:sh bin/run.sh", ["bin/run.sh", "bin/inner.py"]],
  ["./bin/outer", [...HEURISTIC_FILES, "bin/outer"]],
  ["exec:./prog --config=params.txt", ["prog", "params.txt"]],
  ["./prog:config=params.txt,log=notes.txt", ["prog", "params.txt"]],
  ["exec:./prog params.txt 2>>notes.txt", ["prog", "params.txt"]],
  ["exec:./prog run.log | tee -a notes.txt", ["prog"]],
  ["exec:date > notes.txt; ./prog < notes.txt", ["prog"]],
  ["exec:./prog notes.txt", ["prog", "params.txt"], ["*.txt", "!notes.txt"]],
  ["mst", ["params.txt"], ["params.txt"]],
])("the code of %s is %j", async (spec, dependency, files?) => {
  skipOnWindows("programs");
  const originalDirectory = createTempDirectory(FILES);
  const loadTestSolver = (directory = originalDirectory) => loadSolver(spec, directory, { files });
  expect((await loadTestSolver()).fingerprint).toBe(
    (await loadTestSolver(createTempDirectory(FILES))).fingerprint,
  );
  const createFileCheck = [];
  for (const file of Object.keys(FILES)) {
    const initialFingerprint = await loadTestSolver();
    appendFileSync(join(originalDirectory, file), "\n");
    const hasChanged = (await loadTestSolver()).fingerprint !== initialFingerprint.fingerprint;
    expect(initialFingerprint.isStale()).toBe(hasChanged);
    if (hasChanged) createFileCheck.push(file);
  }
  expect(createFileCheck).toEqual(dependency);
});

const PYTHON = "#!/usr/bin/env python3\n";

test.each([
  ["exec:PYTHONPATH=src python3 run.py", { "run.py": "import pkg.h", "src/pkg/h.py": "" }],
  ["exec:cd src && python3 -m a", { "src/a/__main__.py": "import b", "src/b/h.py": "" }],
  ["exec:python3 -m heur", { "lib/heur.py": "" }],
  ["exec:python3 $PWD/heur.py", { "heur.py": "" }],
  ["exec:python3 ~/heur.py", { "home/heur.py": "" }],
  ['exec:python3 "${HOME}/heur.py"', { "home/heur.py": "" }],
  ["exec:python3 heur", { "heur/__main__.py": "import h", "heur/h.py": "" }],
  ["exec:python3 s.py", { "s.py": "import größe", "größe.py": "" }],
  ["./b/s", { "b/s": '#!/bin/sh\npython3 "$(dirname "$(readlink -f "$0")")/h.py"', "b/h.py": "" }],
  ["./b/s", { "b/s": "#!/bin/sh\npython3 `dirname $0`/h.py", "b/h.py": "" }],
  ["./s", { s: `${PYTHON}import h`, "h.py": "" }],
  ["./s", { s: '#!/opt/conda/bin/node\nrequire("./h.js")', "h.js": "" }],
  ["./s", { s: "#!/bin/sh\nexec mine", "bin/mine": PYTHON }],
  ["exec:mine | awk -f post.awk", { "post.awk": "", "bin/mine": PYTHON }],
])("%s has the files %j, and no interpreter or library", (spec, files) => {
  skipOnWindows("programs");
  const directory = createTempDirectory({
    ...files,
    "bin/python3": "#!/bin/sh",
    "site-packages/h.py": "",
    "lib/other.py": "",
  });
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", [join(directory, "bin"), "/usr/bin"].join(delimiter));
  vi.stubEnv("PYTHONPATH", ["lib", "site-packages"].map((name) => join(directory, name)).join(":"));
  vi.stubEnv("HOME", join(directory, "home"));
  expect(createSolverSnapshot(spec, directory).files).toEqual(
    Object.keys(files).map((name) => join(directory, name)),
  );
});

const SOLVER = `export default { name: "s", solve: () => ({ steinerNodes: [] }) };`;

test.each([
  ["./link.mjs", "link.mjs", "real/s.mjs", "real/h.mjs"],
  ["exec:python3 link.py", "link.py", "real/s.py", "real/h.py"],
])("%s, a link, has the helpers of its target", (spec, link, target, helper) => {
  skipOnWindows("programs");
  const directory = createTempDirectory({
    "real/s.mjs": `import "./h.mjs"; ${SOLVER}`,
    "real/s.py": "import h",
    [helper]: "",
  });
  symlinkSync(target, join(directory, link));
  expect(createSolverSnapshot(spec, directory).files).toEqual([
    join(directory, target),
    join(directory, helper),
  ]);
});

test.each([[undefined], [["lib/**/*.py"]]])("a cycle of links ends the search: %j", (files) => {
  skipOnWindows("programs");
  const directory = createTempDirectory({ "s.py": "import lib", "lib/h.py": "" });
  symlinkSync("..", join(directory, "lib/up"));
  symlinkSync(".", join(directory, "lib/self"));
  expect(createSolverSnapshot("exec:python3 s.py", directory, files).files).toEqual(
    ["s.py", "lib/h.py"].map((name) => join(directory, name)),
  );
});

test("a link to the whole directory changes no fingerprint", async () => {
  skipOnWindows("programs");
  const directory = createTempDirectory({ "a/s.py": "import h", "a/h.py": "import s" });
  symlinkSync("a", join(directory, "b"));
  const [a, b] = await Promise.all(
    ["a", "b"].map((name) => loadSolver("exec:python3 s.py", join(directory, name))),
  );
  expect(b.fingerprint).toBe(a.fingerprint);
});

test.each([
  ["models/2.txt", true],
  ["models/new/2.txt", true],
  ["fast.cjs", true],
  ["current", true],
  ["models/2.tmp", false],
  ["dump.dat", false],
])("after a new %s, the code is stale: %s", async (name, isStale) => {
  skipOnWindows("programs");
  const directory = createTempDirectory({
    "s.cjs": 'require("./current/h.cjs"); try { require("./fast.cjs") } catch {}',
    "v1/h.cjs": "1",
    "v2/h.cjs": "2",
    "models/1.txt": "",
  });
  symlinkSync("v1", join(directory, "current"));
  // The clock that timestamps files has a coarse resolution.
  await new Promise((resolve) => setTimeout(resolve, 20));
  const loadedSolver = await loadSolver("exec:node s.cjs dump.dat", directory, {
    files: ["models/**/*.txt"],
  });
  expect(loadedSolver.isStale()).toBe(false);
  const path = join(directory, name);
  rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  if (name === "current") symlinkSync("v2", path);
  else writeFileSync(path, "");
  expect([loadedSolver.isStale(), loadedSolver.isStale()]).toEqual([isStale, isStale]);
});

test("the end of a large file counts too", async () => {
  const directory = createTempDirectory({ model: new Uint8Array(5e6) });
  const loadTestSolver = () => loadSolver("mst", directory, { files: ["model"] });
  const { fingerprint } = await loadTestSolver();
  writeFileSync(join(directory, "model"), new Uint8Array(5e6).fill(1, -1));
  expect((await loadTestSolver()).fingerprint).not.toBe(fingerprint);
});

test.each([
  ["set (2)/*.stp", ["set (2)/a.stp", "set (2)/b (1).stp"]],
  ["set [2]/*.stp", ["set [2]/a.stp"]],
  ["./set {a,b}/*.stp", ["set {a,b}/a.stp"]],
  ["*/b (1).stp", ["set (2)/b (1).stp"]],
  ["set (2)/b (1).stp", ["set (2)/b (1).stp"]],
  ["**/set (2)/a.*", ["set (2)/a.stp"]],
  ["set (2|3)/*.{stp,gr}", ["set 2/a.stp"]],
  ["set [0-9]/@(a).stp", ["set 2/a.stp"]],
])("the pattern %s finds %j", (pattern, expectedPaths) => {
  const names = ["set (2)/a", "set (2)/b (1)", "set [2]/a", "set {a,b}/a", "set 2/a"];
  const directory = createTempDirectory(
    Object.fromEntries(names.map((name) => [`x (1)/${name}.stp`, ""])),
  );
  const [baseDir, siblingFiles] = [join(directory, "x (1)"), join(directory, "x (1)/set 2")];
  expect(findFiles(pattern, baseDir)).toEqual(expectedPaths);
  expect(findFiles(join(baseDir, pattern), siblingFiles)).toEqual(
    expectedPaths.map((path) => toPosixPath(join(baseDir, path))),
  );
  expect(
    findFiles(join("..", pattern), siblingFiles).map((path) => join(siblingFiles, path)),
  ).toEqual(expectedPaths.map((path) => join(baseDir, path)));
});
