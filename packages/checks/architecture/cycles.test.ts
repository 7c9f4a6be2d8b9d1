// The table of imports rules out a cycle between packages. This file rules out one inside a package.
import { posix } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { readProjectFile } from "../checkout.ts";
import { listSpecifiers } from "./specifiers.ts";

/** Returns one cycle for each back edge of a depth-first search. `sources` maps paths to code. */
function findCycles(sources) {
  const cycles = [];
  const visitedFiles = new Set();
  const visitFile = (file, ancestors) => {
    if (ancestors.includes(file)) {
      cycles.push([...ancestors.slice(ancestors.indexOf(file)), file].join(" -> "));
    }
    if (visitedFiles.has(file) || !(file in sources)) return;
    visitedFiles.add(file);
    for (const specifier of new Set(listSpecifiers(sources[file]))) {
      visitFile(posix.join(posix.dirname(file), specifier), [...ancestors, file]);
    }
  };
  for (const file of Object.keys(sources)) visitFile(file, []);
  return cycles;
}

test("no file imports itself through other files", () => {
  const files = globSync("{packages/*,experiments}/{src,bench}/**/*.ts", {
    cwd: packageRoot,
    ignore: ["**/node_modules/**"],
  });
  expect(files.length).toBeGreaterThan(100);
  const sources = Object.fromEntries(files.map((file) => [file, readProjectFile(file)]));
  expect(findCycles(sources)).toEqual([]);
});

test("a cycle of type-only imports is detected", () => {
  const sources = {
    "a.ts": 'import type { B } from "./inner/b.ts";',
    "inner/b.ts": 'export type { A } from "../a.ts";',
  };
  expect(findCycles(sources)).toEqual(["a.ts -> inner/b.ts -> a.ts"]);
});
