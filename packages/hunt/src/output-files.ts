import { existsSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import { drawComparison } from "@steiner12/drawing";
import { stpText } from "@steiner12/formats";
import type { Run } from "@steiner12/graph";
import {
  assertOutputFile,
  type FileContent,
  OutputDirectory,
  writeFileAtomically,
} from "@steiner12/output";
import { createSeriesInstance, formatChainName, type Measurement } from "./chains/series.ts";

interface InstancePaths {
  readonly instance: string;
  readonly drawing: string;
}

export interface HuntFiles {
  /** The instance with the highest ratio. */
  readonly worst: InstancePaths;
  /** The block whose chains have the highest ratio or limit. */
  readonly block: InstancePaths;
}

/** Returns the paths that a hunt writes. The default `outputPath` is one that no hunt has used. */
export function getHuntFiles(outputPath: string = findUnusedPath()): HuntFiles {
  const hasExtension = extname(outputPath).toLowerCase() === ".stp";
  const stem = hasExtension ? outputPath.slice(0, -".stp".length) : outputPath;
  return {
    worst: { instance: outputPath, drawing: `${stem}.svg` },
    block: { instance: `${stem}.block.stp`, drawing: `${stem}.block.svg` },
  };
}

/** Throws an `InputError` if a file would overwrite one of `inputPaths`, or a file that the user did not name. */
export async function assertHuntFilesWritable(
  files: HuntFiles,
  inputPaths: readonly string[],
): Promise<void> {
  const [namedPath, ...derivedPaths] = listPaths(files);
  for (const path of listPaths(files)) assertOutputFile("--out", path, inputPaths);
  await new OutputDirectory(dirname(namedPath)).assertWritable(
    derivedPaths.map((path) => basename(path)),
  );
}

/** Writes `chain` to `files[kind]`, and draws the solver's tree beside that of `exactRun`. */
export async function saveChain(
  files: HuntFiles,
  kind: keyof HuntFiles,
  { chain, exactRun, label }: { chain: Measurement; exactRun: Run; label: string },
): Promise<void> {
  const { series, copyCount, worstRun, worstSeed, runCount, meanCost, optimum } = chain;
  const instance = createSeriesInstance(series, copyCount);
  const { link } = series.block;
  const linkNote =
    link < 0 || (series.isFamily && copyCount > 1) ? "" : ` (link: node ${link + 1})`;
  const seedNote = runCount > 1 ? `, with seed ${worstSeed} (the worst of ${runCount})` : "";
  const title = `${label} on ${formatChainName(chain)}${linkNote}${seedNote}`;
  const meanNote = runCount > 1 ? `, mean cost ${meanCost.toFixed(2)}` : "";
  const remark = `${title}: cost ${worstRun.tree.cost}${meanNote}, optimum ${optimum}`;
  await writeHuntFile(files, files[kind].instance, stpText(instance, { name: "hunt", remark }));
  const getName = (v: number): string => String(v + 1);
  const drawing = await drawComparison(instance, worstRun, exactRun, { getName, title });
  await writeHuntFile(files, files[kind].drawing, drawing);
}

/** Writes one of `files`. The user named the worst instance, and the other three are recorded. */
export function writeHuntFile(files: HuntFiles, path: string, content: FileContent): Promise<void> {
  if (path === files.worst.instance) return writeFileAtomically(path, content);
  return new OutputDirectory(dirname(path)).writeFile(basename(path), content);
}

function listPaths({ worst, block }: HuntFiles): string[] {
  return [worst.instance, worst.drawing, block.instance, block.drawing];
}

function findUnusedPath(): string {
  for (let suffix = 1; ; suffix++) {
    const candidate = suffix === 1 ? "hunt.stp" : `hunt-${suffix}.stp`;
    if (!listPaths(getHuntFiles(candidate)).some((path) => existsSync(path))) return candidate;
  }
}
