// Lists the libraries whose code or data is in `dist`, with their licences.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Matches the directory of the installed package that holds a file. */
const PACKAGE_DIRECTORY = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

const LICENSE_FILE_NAME = /^(licen[cs]e|copying|notice)/i;

const INTRODUCTION = `The files in this directory include the libraries below, at these versions.
@viz-js/viz includes Graphviz (Eclipse Public License, https://graphviz.org/license/) and
Expat (MIT, https://libexpat.github.io).`;

interface PackageManifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** Returns the text of the licence file for a bundle that includes `bundledFiles`. */
export function formatLicenses(bundledFiles: readonly string[]): string {
  const directories = bundledFiles.flatMap((file) => PACKAGE_DIRECTORY.exec(file)?.[0] ?? []);
  const sections = new Set([...new Set(directories)].map(formatPackageLicense));
  return `${[INTRODUCTION, ...[...sections].sort()].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function formatPackageLicense(directory: string): string {
  const readText = (name: string): string => readFileSync(join(directory, name), "utf8").trim();
  const manifest = JSON.parse(readText("package.json")) as PackageManifest;
  const { name, version, license, author } = manifest;
  const texts = readdirSync(directory)
    .filter((file) => LICENSE_FILE_NAME.test(file))
    .map(readText);
  if (license === undefined && texts.length === 0) {
    throw new Error(`cannot bundle ${name}: it has neither a license field nor a licence file`);
  }
  const lines = [`${name} ${version}`];
  if (license !== undefined) lines.push(`Licence: ${license}`);
  if (author) lines.push(`Author: ${typeof author === "string" ? author : author.name}`);
  return [lines.join("\n"), ...texts].join("\n\n");
}
