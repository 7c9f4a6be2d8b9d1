// Compiles every package, and every library that they import, into the flat `dist` that people
// install. An installed copy therefore has no dependencies, and runs the versions in our lockfile.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { builtinModules, createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import { build, type Rolldown } from "tsdown";
import { formatLicenses } from "./licenses.ts";
import { buildPage, compileScript } from "./page.ts";
import { findFiles, repositoryRoot } from "./repository.ts";
import { listSourceFiles } from "./sources.ts";

const DIST_DIRECTORY = join(repositoryRoot, "dist");

/** The `paths` in this file map each import to its source. Packages that users add share them. */
const TSCONFIG = join(repositoryRoot, "packages/tooling/tsconfig.bundle.json");

const FONT_FILES = ["DejaVuSansCondensed.ttf", "DejaVuSansCondensed-Bold.ttf"].map((name) =>
  fileURLToPath(import.meta.resolve(`dejavu-fonts-ttf/ttf/${name}`)),
);

/**
 * Every `solve` loads this code, and each file adds up to a millisecond to its start. Each entry
 * becomes one file of the bundle, which holds the source files whose path in `packages` starts with
 * the pattern. A dot stands for either kind of slash.
 */
const CHUNK_PATTERNS = {
  "package-root": "runner.src.package-root",
  graph: "graph.src",
  formats: "formats.src",
  system: "runner.src.system.(command-line|interrupt|paths|processes)",
  heuristics: "(greedy|matching|matroid-parity|six-phase).src|library.src.heuristics",
};

/** Returns the exports of the root package, by the name of their file in `dist`. */
function listPublicEntries(): Record<string, string> {
  const { compilerOptions } = JSON.parse(readFileSync(TSCONFIG, "utf8")) as {
    compilerOptions: { paths: Record<string, string[]> };
  };
  const entries: Record<string, string> = {};
  for (const [specifier, [source]] of Object.entries(compilerOptions.paths)) {
    const [packageName, name = "index"] = specifier.split("/");
    if (packageName === "steiner12") entries[name] = join(dirname(TSCONFIG), source);
  }
  return entries;
}

function listEntries(): Record<string, string> {
  const entries = listPublicEntries();
  entries["cli"] = join(repositoryRoot, "packages/cli/src/launcher.ts");
  entries["main"] = join(repositoryRoot, "packages/cli/src/main.ts");
  for (const file of findFiles("{packages/*,experiments}/src/**/*.{worker,plugin}.ts")) {
    entries[basename(file, ".ts")] = file;
  }
  for (const file of findFiles("packages/*/package.json")) {
    const { keywords } = JSON.parse(readFileSync(file, "utf8")) as { keywords?: string[] };
    for (const kind of ["solver", "family"]) {
      if (!keywords?.includes(`steiner12-${kind}`)) continue;
      entries[`${basename(dirname(file))}.${kind}`] = join(dirname(file), "src/index.ts");
    }
  }
  return entries;
}

/** A chunk leaves out type declarations, and any module that is loaded only through `import()`. */
function toChunkGroup([name, pattern]: [string, string]): Rolldown.CodeSplittingGroup {
  const test = new RegExp(`packages.(${pattern}).*(?<!\\.d)\\.ts$`);
  return { name, test, tags: ["$initial"] };
}

/** Embeds the worker of the library's `solveAsync` as a string. See the module that it replaces. */
const inlineWorkerPlugin: Rolldown.Plugin = {
  name: "inline-worker",
  load: {
    filter: { id: /library.src.worker.script\.ts$/ },
    async handler(file) {
      const { code } = await compileScript(join(dirname(file), "main.ts"), TSCONFIG);
      return `export const workerScript: string = ${JSON.stringify(code)};`;
    },
  },
};

async function compileModules(): Promise<(Rolldown.OutputChunk | Rolldown.OutputAsset)[]> {
  const { bundles } = await build({
    config: false,
    cwd: repositoryRoot,
    entry: listEntries(),
    tsconfig: TSCONFIG,
    // Obsolete files are removed afterwards, so that `dist/cli.js` exists throughout a build, and
    // after a failed one.
    clean: false,
    fixedExtension: false,
    dts: {
      generator: "oxc",
      entry: Object.values(listPublicEntries()).map((file) => relative(repositoryRoot, file)),
    },
    logLevel: "error",
    report: false,
    // With the platform "node", the bundler's own helpers would import node:module, which no
    // browser has. The plug-in turns a library's `require` of a Node module into an import.
    platform: "neutral",
    plugins: [
      esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] }),
      inlineWorkerPlugin,
    ],
    // The checker is copied and not compiled, so that we run the very file that a referee reads.
    deps: { neverBundle: ["./checker.mjs"], onlyBundle: false },
    inputOptions: {
      makeAbsoluteExternalsRelative: false,
      resolve: {
        mainFields: ["module", "main"],
        conditionNames: ["node", "default"],
        alias: {
          // PDFKit's unicode-properties reads this table from a file in Node, and embeds it elsewhere.
          "#binary-trie": "./binaryTrie.browser.js",
          // Its ES module is made for browsers, and takes 40 ms longer to decode its WebAssembly.
          cephes: createRequire(import.meta.url).resolve("cephes"),
        },
      },
    },
    outputOptions: {
      comments: { jsdoc: false, legal: true },
      codeSplitting: { groups: Object.entries(CHUNK_PATTERNS).map(toChunkGroup) },
    },
  });
  return bundles.flatMap(({ chunks }) => chunks);
}

/** Writes `dist`, and returns the imported files that `listSourceFiles` does not list. */
export async function compilePackages(): Promise<string[]> {
  const pageFile = join(repositoryRoot, "packages/playground/src/page/index.html");
  const page = await buildPage(pageFile, TSCONFIG);
  const chunks = await compileModules();
  const moduleFiles = chunks
    .flatMap((chunk) => (chunk.type === "chunk" ? chunk.moduleIds : []))
    .filter((id) => isAbsolute(id) && !id.endsWith(".d.ts"));

  const copiedFiles = [...findFiles("packages/certificate/src/*.mjs"), ...FONT_FILES];
  for (const file of copiedFiles) copyFileSync(file, join(DIST_DIRECTORY, basename(file)));
  const generatedFiles = {
    "playground.html": page.html,
    "THIRD-PARTY-LICENSES.txt": formatLicenses([...moduleFiles, ...page.moduleIds, ...FONT_FILES]),
  };
  for (const [name, text] of Object.entries(generatedFiles)) {
    writeFileSync(join(DIST_DIRECTORY, name), text);
  }

  const outputNames = new Set([
    ...chunks.map(({ fileName }) => fileName),
    ...copiedFiles.map((file) => basename(file)),
    ...Object.keys(generatedFiles),
  ]);
  for (const name of new Set(readdirSync(DIST_DIRECTORY)).difference(outputNames)) {
    rmSync(join(DIST_DIRECTORY, name), { recursive: true });
  }

  const projectFiles = moduleFiles
    .filter((file) => !file.includes("node_modules"))
    .map((file) => relative(repositoryRoot, file));
  return [...new Set(projectFiles).difference(new Set(listSourceFiles()))].sort();
}
