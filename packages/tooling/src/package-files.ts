// This file holds the templates that `pnpm new-heuristic` and `pnpm new-family` write.

/** A new package shares the build's paths, so its tests and type check find every import that the build does. */
const TSCONFIG = {
  extends: "../tooling/tsconfig.bundle.json",
  compilerOptions: { types: ["node"] },
  include: ["src"],
};

/** Vitest gives a file the paths of the project that includes it, and the one above leaves out the tests. */
const TEST_TSCONFIG = { extends: "../tsconfig.json", include: ["."] };

export type Kind = "heuristic" | "family";

/** The files of a new package, by their path in it. */
export function createPackageFiles(kind: Kind, name: string): Record<string, string> {
  const isFamily = kind === "family";
  return {
    "package.json": JSON.stringify(createManifest(kind, name), undefined, 2),
    "tsconfig.json": JSON.stringify(TSCONFIG),
    "src/index.ts": isFamily ? formatFamilySource(name) : formatHeuristicSource(name),
    "test/tsconfig.json": JSON.stringify(TEST_TSCONFIG),
    "test/conformance.test.ts": isFamily ? formatFamilyTest(name) : formatHeuristicTest(name),
  };
}

function createManifest(kind: Kind, name: string): object {
  return {
    name: `@steiner12/${name}`,
    version: "0.1.0",
    private: true,
    description: `The ${name} ${kind}`,
    keywords: [kind === "family" ? "steiner12-family" : "steiner12-solver"],
    type: "module",
    exports: "./src/index.ts",
    scripts: { typecheck: "tsc", test: "vitest run --config ../../vitest.config.ts" },
    dependencies: { "@steiner12/library": "workspace:*" },
    // These hold the other exports of `steiner12`, so turbo must run the tests again if they change.
    devDependencies: {
      "@steiner12/certificate": "workspace:*",
      "@steiner12/conformance": "workspace:*",
      "@steiner12/experiments": "workspace:*",
    },
  };
}

function formatHeuristicSource(name: string): string {
  return `import { defineSolver } from "steiner12";
import { PartialTree } from "steiner12/toolkit";

export default defineSolver({
  name: "${name}",
  description: "Collapses each star that is large enough, in node order",
  options: {
    minSize: { default: 3, min: 3, integer: true, description: "the minimum number of groups" },
  },
  // The tests and every sweep check this claim. Omit it to claim nothing.
  claimedRatio: 2,

  solve(instance, { options }) {
    const tree = new PartialTree(instance);
    for (const { centre } of tree.stars()) {
      // An earlier collapse may have merged some of its groups.
      if (tree.starAt(centre).groups.length >= options.minSize) tree.collapse(centre);
    }
    return tree.finish();
  },
});
`;
}

function formatHeuristicTest(name: string): string {
  return `import { assertConformance } from "@steiner12/conformance";
import { test } from "vitest";
import solver from "../src/index.ts";

test("${name} passes the conformance kit", async () => {
  await assertConformance(solver);
});
`;
}

function formatFamilySource(name: string): string {
  return `import type { Family } from "steiner12";

const family: Family<{ leaves: number; decoys: number }> = {
  name: "${name}",
  description: "One star on all the terminals, among smaller stars on random ones",
  options: {
    leaves: { default: 8, min: 3, integer: true, description: "the number of terminals" },
    decoys: { default: 4, min: 0, integer: true, description: "the number of smaller stars" },
  },

  // Nodes count from 0. Draw only from \`random\`, so that a seed always gives the same instance.
  build({ leaves, decoys }, random) {
    const terminals = Array.from({ length: leaves }, (_, terminal) => terminal);
    const centre = leaves;
    const edges = terminals.map((terminal) => [centre, terminal]);
    for (let decoy = centre + 1; decoy <= centre + decoys; decoy++) {
      for (let i = 0; i < 3; i++) edges.push([decoy, Math.floor(random() * leaves)]);
    }
    // The optimum is a claim, which the tests and every sweep check. Leave it out to claim nothing.
    const optimum = { cost: leaves, steinerNodes: [centre] };
    return { nodeCount: leaves + 1 + decoys, edges, terminals, optimum };
  },
};

export default family;
`;
}

function formatFamilyTest(name: string): string {
  return `import { assertFamilyConformance } from "@steiner12/conformance";
import { builtInSolvers } from "steiner12";
import { test } from "vitest";
import family from "../src/index.ts";

test("${name} passes the conformance kit", async () => {
  // Where an instance is too large for brute force, this solver tries to beat the claimed optimum.
  const solver = builtInSolvers.find(({ name }) => name === "exact");
  await assertFamilyConformance(family, { solver });
});
`;
}
