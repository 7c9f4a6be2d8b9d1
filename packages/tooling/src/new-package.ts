// `pnpm new-heuristic NAME` and `pnpm new-family NAME` write packages/NAME. The bundler finds the
// package by its keyword, so no list has to be edited.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { builtInFamilies } from "@steiner12/experiments/generators";
import { builtInSolvers } from "@steiner12/library";
import { format, resolveConfig } from "prettier";
import { type Kind, createPackageFiles } from "./package-files.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));

const [kind, ...args] = process.argv.slice(2) as [Kind, ...string[]];

/**
 * These names are taken: by a package outside packages/, by the prefixes `exec:` and `pace:` of a
 * solver, and by directories that git or the linter skips.
 */
const RESERVED_NAMES = ["experiments", "exec", "pace", "dist", "scratch", "fixtures"];

function validateName(name: string): string | undefined {
  if (!/^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name) || name.length > 60) {
    return `expected up to 60 lower-case letters, digits and hyphens, as in my-greedy, got "${name}"`;
  }
  if (existsSync(join(root, "packages", name))) return `packages/${name} exists already`;
  if (builtInSolvers.some((solver) => solver.name === name)) return `${name} is a built-in solver`;
  // In the tables, "file" is the family of an instance that was read from a file.
  const families = ["file", ...builtInFamilies.map((family) => family.name)];
  if (kind === "family" && families.includes(name)) return `${name} is a built-in family`;
  return RESERVED_NAMES.includes(name) ? `the name ${name} is reserved` : undefined;
}

async function writePackage(directory: string, name: string): Promise<void> {
  for (const [file, text] of Object.entries(createPackageFiles(kind, name))) {
    const filepath = join(directory, file);
    mkdirSync(dirname(filepath), { recursive: true });
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

/** Links the package and enters it in the lockfile, which pnpm freezes by default under CI. */
function linkPackage(): string | undefined {
  const command = "pnpm install --no-frozen-lockfile --prefer-offline --ignore-scripts";
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: "utf8",
  });
  return status === 0 ? undefined : `${command} failed:\n${stdout}${stderr}`;
}

function exitWithError(message: string, status: number): never {
  console.error(`new-${kind}: ${message}`);
  process.exit(status);
}

const names = args.filter((arg) => arg !== "--");
if (names.length !== 1 || names[0].startsWith("-"))
  exitWithError(`usage: pnpm new-${kind} NAME`, 2);
const [name] = names;
const nameError = validateName(name);
if (nameError !== undefined) exitWithError(nameError, 2);

const directory = join(root, "packages", name);
await writePackage(directory, name);
const linkError = linkPackage();
if (linkError !== undefined) {
  rmSync(directory, { recursive: true });
  exitWithError(linkError, 1);
}
const exampleCommand =
  kind === "family" ? `generate ${name}` : `solve experiments/examples/comet.stp --solver ${name}`;
console.log(`Created packages/${name}, and entered it in pnpm-lock.yaml.

  edit   packages/${name}/src/index.ts
  run    pnpm steiner12 ${exampleCommand}
  test   pnpm --filter @steiner12/${name} test`);
