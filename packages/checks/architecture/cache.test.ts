// Turbo runs a package's tests again only if that package or one of its dependencies has changed. A
// test that reached any other file could fail while turbo replayed an old pass.
import { posix } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { readProjectFile } from "../checkout.ts";

const { globalDependencies } = JSON.parse(readProjectFile("turbo.json"));

const packages = globSync(["packages/*/package.json", "experiments/package.json"], {
  cwd: packageRoot,
}).map((file) => ({
  directory: posix.dirname(file),
  ...JSON.parse(readProjectFile(file)),
}));

/** The directories of the package and of all that it depends on. */
function listDependencyDirectories(start) {
  const reachedPackages = new Set([start]);
  for (const { dependencies, devDependencies } of reachedPackages) {
    const names = Object.keys({ ...dependencies, ...devDependencies });
    for (const other of packages) if (names.includes(other.name)) reachedPackages.add(other);
  }
  return [...reachedPackages].map(({ directory }) => directory);
}

function findUnwatchedPaths(owner, file, text) {
  const directories = listDependencyDirectories(owner);
  // The bundle holds the code of the dependencies, and runner's inputs include what builds it.
  if (directories.includes("packages/runner")) directories.push("dist");
  // The command's tests have every package's source and the examples among their inputs.
  if (owner.directory === "packages/cli") directories.push("experiments/examples");
  return [...text.matchAll(/"(\.\.\/\.\.\/[^"]+)"/g)]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((path) => !globalDependencies.includes(path))
    .filter((path) => !directories.some((directory) => `${path}/`.startsWith(`${directory}/`)));
}

test.each(packages.filter(({ scripts }) => scripts?.test))(
  "the tests of $name reach only files that turbo watches for them",
  (owner) => {
    const files = globSync(`${owner.directory}/test/**/*.ts`, { cwd: packageRoot });
    expect(files).not.toEqual([]);
    expect(files.flatMap((file) => findUnwatchedPaths(owner, file, readProjectFile(file)))).toEqual(
      [],
    );
  },
);

test.each(['"../../cli/src/main.ts"', '"../../../dist/cli.js"'])(
  "a test of greedy that named %s would be caught",
  (text) => {
    const greedy = packages.find(({ directory }) => directory === "packages/greedy");
    expect(findUnwatchedPaths(greedy, "packages/greedy/test/a.test.ts", text)).toHaveLength(1);
  },
);
