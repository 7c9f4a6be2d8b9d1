import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { readProjectFile } from "../checkout.ts";
import { listSpecifiers } from "./specifiers.ts";

// The table in the docs is the rule, so the two cannot drift apart.
const rows = [
  ...readProjectFile("docs/architecture.md").matchAll(
    /^\| `([a-z-]+)` +\|[^|]*\|([^|]*)\|([^|]*)\|$/gm,
  ),
];
const rules = new Map(
  rows.map(([, name, imports, runsIn]) => [
    name,
    { imports: imports.match(/[a-z-]+/g) ?? [], browser: runsIn.includes("browser") },
  ]),
);
const getPackageDirectory = (name) => (name === "experiments" ? name : `packages/${name}`);

function findViolations(name, file, text) {
  const { imports, browser } = rules.get(name);
  return listSpecifiers(text)
    .filter((specifier) => {
      const [scope, other] = specifier.split("/");
      if (scope === "@steiner12") return other !== name && !imports.includes(other);
      if (!specifier.startsWith(".")) return browser && isBuiltin(specifier);
      const target = join(dirname(file), specifier);
      return (
        target !== "package.json" && relative(getPackageDirectory(name), target).startsWith("..")
      );
    })
    .map((specifier) => `${file} imports ${specifier}`);
}

test("every package is in the table, but for heuristics and families", () => {
  const manifests = globSync(["packages/*/package.json", "experiments/package.json"], {
    cwd: packageRoot,
  });
  const names = manifests
    .map((file) => JSON.parse(readProjectFile(file)))
    .filter(({ keywords }) => !keywords?.some((word) => /^steiner12-(solver|family)$/.test(word)))
    .map(({ name }) => name.replace("@steiner12/", ""));
  expect(new Set(names)).toEqual(new Set(rules.keys()));
});

test("a package may import only those above it in the table", () => {
  const order = [...rules.keys()];
  const upwardImports = order.flatMap((name, i) =>
    rules.get(name).imports.filter((other) => !order.slice(0, i).includes(other)),
  );
  expect(upwardImports).toEqual([]);
});

test.each([...rules.keys()].filter((name) => name !== "checks"))(
  "%s imports only what the table allows",
  (name) => {
    const files = globSync(`${getPackageDirectory(name)}/{src,bench}/**/*.ts`, {
      cwd: packageRoot,
    });
    expect(files).not.toEqual([]);
    expect(files.flatMap((file) => findViolations(name, file, readProjectFile(file)))).toEqual([]);
  },
);

test.each([
  'import { x } from "@steiner12/cli";',
  '} from "node:fs";',
  'await import("../../exact/src/index.ts")',
])("%s would be caught", (line) =>
  expect(findViolations("greedy", "packages/greedy/src/mst.ts", line)).toHaveLength(1),
);

test("no test imports a file from another package's test directory", () => {
  const files = globSync(["{packages/*,experiments}/test/**/*.ts", "packages/checks/**/*.ts"], {
    cwd: packageRoot,
    ignore: ["**/node_modules/**"],
  });
  const violations = files.flatMap((file) =>
    listSpecifiers(readProjectFile(file))
      .filter((specifier) => /^\.\.\/.*\/test\//.test(specifier))
      .map((specifier) => `${file} imports ${specifier}`),
  );
  expect(violations).toEqual([]);
});
