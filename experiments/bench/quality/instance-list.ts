import { existsSync } from "node:fs";
import { join, parse as parsePath } from "node:path";
import { InputError } from "@steiner12/graph";
import { readBestKnownTable } from "@steiner12/sweep";
import { z } from "zod";

/** An instance file, with the bounds and costs that other solvers have reached on it. */
export interface BenchmarkInstance {
  /** The file's name without its extension. */
  readonly name: string;
  readonly path: string;
  /** Whether known.csv names a source, so that its bounds are published ones. */
  readonly isPublished: boolean;
  readonly lower?: number;
  readonly upper?: number;
  readonly cimat?: number;
  readonly networkx?: number;
  readonly proofSeconds?: number;
  /** This is set if the file is generated. The instances of a series differ only in their seeds. */
  readonly generated?: { readonly series: string; readonly spec: string; readonly seed: number };
}

const optionalNumberSchema = z.preprocess(
  (cell) => cell || undefined,
  z.coerce.number().optional(),
);

/** The columns of known.csv beyond those that a sweep's `bestKnown` reads. */
const peerColumnsSchema = z.object({
  source: z.string().optional(),
  cimat_10s: optionalNumberSchema,
  networkx: optionalNumberSchema,
  fastest_proof_seconds: optionalNumberSchema,
});

/** Returns the instances that the known.csv of `directory` lists. */
export async function readInstanceList(directory: string): Promise<BenchmarkInstance[]> {
  const tablePath = join(directory, "known.csv");
  const rows = await readBestKnownTable(tablePath, process.cwd());
  return rows.map(({ file, line, lower, upper, cells }) => {
    const { data: peers, error } = peerColumnsSchema.safeParse(cells);
    const location = `${tablePath}, line ${line}`;
    if (error) throw new InputError(`${location}: ${z.prettifyError(error)}`);
    const path = join(directory, file);
    if (!existsSync(path)) throw new InputError(`${location}: there is no file ${path}`);
    return {
      name: parsePath(file).name,
      path,
      isPublished: Boolean(peers.source),
      lower,
      upper,
      cimat: peers.cimat_10s,
      networkx: peers.networkx,
      proofSeconds: peers.fastest_proof_seconds,
    };
  });
}
