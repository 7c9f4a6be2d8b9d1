import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { parse } from "csv-parse/sync";
import { publint } from "publint";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { copyCheckout, readProjectFile, userEnvironment } from "../checkout.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

const LICENSES_FILE = "dist/THIRD-PARTY-LICENSES.txt";
const QUIET_FLAGS = ["--prefer-offline", "--no-audit"];

const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-install-"));
afterAll(() => rmSync(tempDirectory, { recursive: true }));

async function runProgram(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: userEnvironment })).stdout;
  } catch (error) {
    throw new Error(`${String(error)}\n${(error as { stdout?: string }).stdout}`);
  }
}

/** Installs a major version of npm from the registry, and gives the path of its command. */
async function installNpm(majorVersion: number): Promise<string> {
  const prefix = join(tempDirectory, `npm-${majorVersion}`);
  await runProgram(
    tempDirectory,
    "npm",
    "install",
    "--prefix",
    prefix,
    ...QUIET_FLAGS,
    `npm@${majorVersion}`,
  );
  return join(prefix, "node_modules/.bin/npm");
}

async function packTarball(): Promise<string> {
  const stdout = await runProgram(
    ROOT,
    "npm",
    "pack",
    "--ignore-scripts",
    "--pack-destination",
    tempDirectory,
  );
  return join(tempDirectory, stdout.trim().split("\n").at(-1) ?? "");
}

async function createGitSnapshot(): Promise<string> {
  const repository = mkdtempSync(join(tempDirectory, "repository-"));
  copyCheckout(repository);
  const identity = ["-c", "user.name=check", "-c", "user.email=check@example.invalid"];
  await runProgram(repository, "git", "init");
  await runProgram(repository, "git", "add", ".");
  await runProgram(repository, "git", ...identity, "commit", "--quiet", "--message", "Snapshot");
  return `git+${pathToFileURL(repository).href}`;
}

test("publint has nothing to say", async () => {
  const tarball = new Uint8Array(readFileSync(await packTarball())).buffer;
  expect((await publint({ pack: { tarball }, strict: true })).messages).toEqual([]);
});

// These are the two routes of docs/systems.md. An install from git builds the product, which is slow.
const FROM_TARBALL = { route: "a tarball", makeSource: packTarball, flags: [] };
const FROM_GIT = { route: "a git URL", makeSource: createGitSnapshot, flags: ["--allow-git=all"] };

describe.each([
  { ...FROM_TARBALL, npm: 11 },
  { ...FROM_TARBALL, npm: 12 },
  { ...FROM_GIT, npm: 12 },
])("installed from $route with npm $npm", ({ makeSource, flags, npm }) => {
  const projectDirectory = mkdtempSync(join(tempDirectory, "user-"));
  const runInstalled = (...args: string[]) =>
    runProgram(projectDirectory, "node_modules/.bin/steiner12", ...args);
  const readRows = (file: string): Record<string, string>[] =>
    parse(readFileSync(resolve(projectDirectory, file)), { columns: true });

  beforeAll(async () => {
    writeFileSync(join(projectDirectory, "package.json"), "{}");
    await runProgram(
      projectDirectory,
      await installNpm(npm),
      "install",
      ...QUIET_FLAGS,
      ...flags,
      await makeSource(),
    );
    cpSync(FIXTURES, projectDirectory, { recursive: true });
  });

  test("a sweep runs a solver from a module path", async () => {
    await runInstalled("sweep", "sweep.yaml", "--out", "swept");
    const plugInEntries = readRows("swept/runs.csv").filter(({ solver }) =>
      solver.includes("terminals-only"),
    );
    expect(plugInEntries.map(({ status }) => status)).toEqual(["ok", "ok"]);
  });

  test("it is one package of at most 30 MB, with the libraries of the lockfile", () => {
    const installDirectory = join(projectDirectory, "node_modules");
    expect(globSync("**/package.json", { cwd: installDirectory })).toEqual([
      "steiner12/package.json",
    ]);
    const files = globSync("**", { cwd: installDirectory, absolute: true });
    expect(files.reduce((total, file) => total + statSync(file).size, 0)).toBeLessThan(30e6);
    // This file names every bundled library with its version.
    const licenses = readFileSync(join(installDirectory, "steiner12", LICENSES_FILE), "utf8");
    expect(licenses).toMatch(/^vega-scale \d/m);
    expect(licenses).toBe(readProjectFile(LICENSES_FILE));
  });

  test("every export is typed, and runs", async () => {
    await runProgram(projectDirectory, join(ROOT, "node_modules/.bin/tsc"));
    expect(await runProgram(projectDirectory, process.execPath, "use.mjs")).toBe(
      "3 abcx 4 true 1 1 10\n",
    );
  });

  // From a tarball, the toolkit's examples below run `reproduce`.
  test.runIf(makeSource === createGitSnapshot)("reproduce gives the committed ratios", async () => {
    await runInstalled("reproduce", "--out", "reproduced");
    expect(readRows("reproduced/ratios.csv")).toEqual(readRows(join(ROOT, "results/ratios.csv")));
  });

  test("PDF figures and drawings need no other package", async () => {
    await runInstalled("report", "swept", "--format", "pdf");
    expect(readFileSync(join(projectDirectory, "swept/plots/profile.pdf"), "latin1")).toContain(
      "DejaVuSans",
    );
    await runInstalled("solve", "path.csv", "--terminals", "a,c", "--draw", "tree.svg");
    expect(readFileSync(join(projectDirectory, "tree.svg"), "utf8")).toContain("<svg");
  });

  // All copies hold the same dist, so the slow commands run on one of them.
  describe.runIf(makeSource === packTarball && npm === 12)("the toolkit's examples", () => {
    const page = readFileSync(join(ROOT, "docs/library.md"), "utf8");
    const examples = [...page.matchAll(/^cat > scratch\/(\S+) <<'EOF'\n([^]*?)^EOF/gm)];
    beforeAll(() =>
      examples.forEach(([, name, code]) => writeFileSync(join(projectDirectory, name), code)),
    );

    test("are at most 30 lines each", () => {
      expect(examples.filter(([, , code]) => code.split("\n").length <= 30)).toHaveLength(3);
    });

    test("stand beside the committed ratios in reproduce", async () => {
      const plugInEntries = ["./random-ties.mjs", "./greedy-phase-4.mjs"];
      await runInstalled(
        "reproduce",
        "--out",
        "paper",
        ...plugInEntries.flatMap((path) => ["--solver", path]),
      );
      const rows = readRows("paper/ratios.csv");
      const committedRows = readRows(join(ROOT, "results/ratios.csv"));
      expect(rows.filter(({ solver }) => !plugInEntries.includes(solver))).toEqual(committedRows);
      const report = readFileSync(join(projectDirectory, "paper/report.html"), "utf8");
      for (const path of plugInEntries) expect(report).toContain(`>${path}<`);
    });

    test("show with hunt where a greedy phase 4 loses", async () => {
      const [, flags] = /^pnpm steiner12 hunt (.*)/m.exec(page.replaceAll("scratch/", "")) ?? [];
      expect(await runInstalled("hunt", ...flags.split(" "))).toContain("Highest ratio: 7/6");
    });
  });
});
