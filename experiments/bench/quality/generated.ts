// The structured and the very large instances, which are generated again for each comparison.
import { join } from "node:path";
import { stpText } from "@steiner12/formats";
import { parseSpec } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { generateInstance } from "../../src/generators/index.ts";
import type { BenchmarkInstance } from "./instance-list.ts";

/** Each is generated with the seeds from 1 to `seeds`. */
const SERIES = [
  { name: "grid_30", spec: "grid:nodes=900", seeds: 5 },
  { name: "grid_40", spec: "grid:nodes=1600", seeds: 5 },
  { name: "strip_8x2000", spec: "strip:width=8,length=2000", seeds: 1 },
  { name: "cubic_200", spec: "bern-plassmann-cubic:vertices=200", seeds: 3 },
  { name: "cubic_250", spec: "bern-plassmann-cubic:vertices=250", seeds: 3 },
  { name: "million_comet", spec: "comet:nodes=1000000", seeds: 1 },
  { name: "million_grid", spec: "grid:nodes=1000000", seeds: 1 },
];

/** Lists the generated instances. Each file is in `directory` only after `writeGeneratedInstance`. */
export function listGeneratedInstances(directory: string): BenchmarkInstance[] {
  return SERIES.flatMap(({ name: series, spec, seeds }) =>
    Array.from({ length: seeds }, (_, i) => {
      const seed = i + 1;
      const name = `${series}_seed${seed}`;
      const path = join(directory, `${name}.stp`);
      return { name, path, isPublished: false, generated: { series, spec, seed } };
    }),
  );
}

export async function writeGeneratedInstance({
  path,
  generated,
}: BenchmarkInstance): Promise<void> {
  if (generated === undefined) return;
  const { instance } = generateInstance(parseSpec(generated.spec), generated.seed);
  await writeFileAtomically(path, stpText(instance));
}
