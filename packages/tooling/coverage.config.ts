// `pnpm coverage` measures the packages whose tests run their code in the tests' own process. The
// harness does its work in child processes, from the bundle, where it could not be measured.
import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

const DEFAULT_PACKAGES = [
  "graph",
  "matching",
  "matroid-parity",
  "greedy",
  "six-phase",
  "eight-phase",
  "local-search",
  "exact",
  "certificate",
  "conformance",
  "library",
];

// Vitest takes `pnpm coverage exact` as a filter on the tests, and the table should follow it.
const requestedPackages = DEFAULT_PACKAGES.filter((name) => process.argv.includes(name));
const directories = (requestedPackages.length > 0 ? requestedPackages : DEFAULT_PACKAGES).map(
  (name) => `packages/${name}`,
);

export default mergeConfig(
  shared,
  defineConfig({
    test: {
      root: fileURLToPath(new URL("../..", import.meta.url)),
      include: directories.map((directory) => `${directory}/test/**/*.test.ts`),
      coverage: {
        enabled: true,
        include: directories.map((directory) => `${directory}/src/**/*.{ts,mjs}`),
        reporter: ["text", "html"],
        reportsDirectory: "scratch/coverage",
      },
    },
  }),
);
