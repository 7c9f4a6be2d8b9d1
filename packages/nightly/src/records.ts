// Reads and writes the two files that make a sweep's directory a night. Each night stores the whole
// baseline, so that the next one needs no other night, and old ones can be deleted.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { z } from "zod";

const FORMAT_VERSION = 3;

/** The fields whose keys in the files differ from their names in the schemas below. */
const STORED_KEYS: ReadonlyMap<string, string> = new Map([
  ["calibrationSeconds", "yardstick"],
  ["extraCosts", "further"],
  ["firstRunSeconds", "first"],
  ["hasFailed", "isRed"],
  ["isProven", "proven"],
  ["isVariable", "varies"],
  ["lastPassed", "after"],
  ["lastSeenOn", "seen"],
  ["onsets", "red"],
  ["pairedRowCount", "paired"],
  ["rowCount", "rows"],
  ["wallSeconds", "wall"],
]);
const FIELD_NAMES = new Map(Array.from(STORED_KEYS, ([field, key]) => [key, field]));

export const REGRESSION_KINDS = ["failure", "cost", "time"] as const;
export type RegressionKind = (typeof REGRESSION_KINDS)[number];

/** A night's date, the commit of steiner12, and that of the repository that holds the sweep file. */
const nightIdSchema = z.object({
  date: z.string(),
  commit: z.string().optional(),
  gridCommit: z.string().optional(),
});

/** The first night of a regression, and the last night before it that had the row. */
const onsetSchema = z.object({ since: nightIdSchema, lastPassed: nightIdSchema.optional() });

const costSchema = z.object({
  date: z.string(),
  /** The cost with the row's own seed. */
  value: z.number(),
  /** Whether random numbers or the time limit affect the cost. It is missing if that is unknown. */
  isVariable: z.boolean().optional(),
  /** For a variable cost, the costs with the extra seeds, in the order of those seeds. */
  extraCosts: z.array(z.number()).optional(),
  calibrationSeconds: z.number().optional(),
});

/** The fields are those of `Measurement`. An uncalibrated sweep names its `cpu` instead. */
const timeSchema = z.object({
  date: z.string(),
  seconds: z.number(),
  wallSeconds: z.number().optional(),
  firstRunSeconds: z.number().optional(),
  calibrationSeconds: z.number().optional(),
  cpu: z.string().optional(),
});

const rowResultSchema = z.object({
  failure: z.string().optional(),
  cost: costSchema.optional(),
  time: timeSchema.optional(),
});

/** The state of one row. It is retained when the row leaves the grid, in case it comes back. */
const entrySchema = z.object({
  solver: z.string(),
  instance: z.string(),
  instanceHash: z.string().optional(),
  seed: z.number().optional(),
  permutation: z.number().optional(),
  repeat: z.number(),
  lastSeenOn: z.string(),
  /** Whether the row is still in the grid. */
  isCurrent: z.boolean(),
  /** A failure in the baseline is one that was accepted. */
  baseline: rowResultSchema,
  /** The result on `lastSeenOn`, which accepting that night makes the baseline. */
  latest: rowResultSchema,
  /** The row's open regressions. */
  onsets: z.partialRecord(z.enum(REGRESSION_KINDS), onsetSchema),
});

/** The rows of one solver that have a regression of one kind since one night. */
const regressionSchema = onsetSchema.extend({
  kind: z.enum(REGRESSION_KINDS),
  solver: z.string(),
  families: z.array(z.string()),
  /** The number of affected instances. */
  rowCount: z.number(),
  /** A refuted optimum is a failure of the family, whichever solver ran. */
  isRefutation: z.boolean().optional(),
  /** Whether a loss was still only suspected at the last stage of the test. */
  isUndecided: z.boolean().optional(),
  /** For variable costs, the result of the test. */
  evidence: z.string().optional(),
  worst: z.string(),
  /** The command that runs the worst row again. */
  command: z.string().optional(),
  /** The commands that find the commit that changed the worst row, and where to run them. */
  bisect: z.object({ repository: z.string(), commands: z.array(z.string()) }).optional(),
});

/** "red" is a regression, "mended" its fix, and "grid" a change in the instances of the series. */
const markSchema = z.enum(["red", "mended", "better", "accepted", "grid"]);

/** What the history plots of one solver on one family. */
const pointSchema = z.object({
  solver: z.string(),
  family: z.string(),
  rowCount: z.number(),
  /** The rows that fail. Earlier releases did not record this. */
  failedRowCount: z.number().optional(),
  /** The mean of cost / lower bound. */
  ratio: z.number().optional(),
  /** If costs have regressed, the mean with each improved row at its baseline's cost. */
  ratioWithoutGains: z.number().optional(),
  /** Whether each of the lower bounds is the optimum. */
  isProven: z.boolean(),
  /** The geometric mean of the rows' times. */
  seconds: z.number().optional(),
  ratioMarks: z.array(markSchema),
  timeMarks: z.array(markSchema),
});

/** The contents of night.json, which is all that the history's page needs of a night. */
const nightSchema = nightIdSchema.extend({
  machine: z.string(),
  /** The median over the rows. */
  calibrationSeconds: z.number().optional(),
  rowCount: z.number(),
  /** The rows that had a baseline. It is missing for the first night. */
  pairedRowCount: z.number().optional(),
  regressions: z.array(regressionSchema),
  /** The date on which an expected history was missing. It is passed on until it is accepted. */
  historyLostOn: z.string().optional(),
  /** Whether the night failed and was not accepted. */
  hasFailed: z.boolean(),
  acceptances: z.array(z.object({ what: z.string(), reason: z.string().optional() })),
  /** The first line of each note. */
  notes: z.array(z.string()),
  points: z.array(pointSchema),
});

export type NightId = z.infer<typeof nightIdSchema>;
export type Cost = z.infer<typeof costSchema>;
export type Time = z.infer<typeof timeSchema>;
export type RowResult = z.infer<typeof rowResultSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type Regression = z.infer<typeof regressionSchema>;
export type Mark = z.infer<typeof markSchema>;
export type Point = z.infer<typeof pointSchema>;
export type Night = z.infer<typeof nightSchema>;

const headerSchema = z.object({ formatVersion: z.number() });
const baselineSchema = z.object({ entries: z.array(entrySchema) });
const version1RowResultSchema = z.looseObject({
  cost: z.looseObject({ spread: z.number().optional() }).optional(),
});
const version1BaselineSchema = z.object({
  entries: z.array(
    z.looseObject({ baseline: version1RowResultSchema, latest: version1RowResultSchema }),
  ),
});

/**
 * Version 1 had no repeats and no extra seeds. It stored a `spread` for a cost that was seen to
 * vary, and did not record whether any other run drew random numbers.
 */
function migrateVersion1(data: unknown): unknown {
  const migrateResult = ({ cost, ...rest }: z.infer<typeof version1RowResultSchema>): unknown => {
    const isVariable = cost?.spread === undefined ? undefined : true;
    return { ...rest, cost: cost && { ...cost, isVariable } };
  };
  const entries = version1BaselineSchema.parse(data).entries.map((entry) => ({
    ...entry,
    repeat: 0,
    baseline: migrateResult(entry.baseline),
    latest: migrateResult(entry.latest),
  }));
  return { entries };
}

/**
 * Version 2 stored a cost as deterministic if one seed repeated it, which is also true of a
 * randomised program. So whether such a cost is variable is unknown, until a night has passed.
 */
function migrateVersion2(data: unknown): unknown {
  const migrateResult = ({ cost, ...rest }: RowResult): RowResult => ({
    ...rest,
    cost: cost && { ...cost, isVariable: cost.isVariable || undefined },
  });
  const entries = baselineSchema.parse(data).entries.map((entry) => ({
    ...entry,
    baseline: migrateResult(entry.baseline),
    latest: migrateResult(entry.latest),
  }));
  return { entries };
}

/** Returns undefined if the night in `directory` is not finished. */
export function readNight(directory: string): Night | undefined {
  if (!existsSync(join(directory, "night.json"))) return undefined;
  // The versions of this file differ only in optional fields.
  return readRecord(directory, "night", nightSchema, (data) => data);
}

export function readBaseline(directory: string): Entry[] {
  const migrateBaseline = (data: unknown, version: number): unknown =>
    version === 1 ? migrateVersion1(data) : migrateVersion2(data);
  return readRecord(directory, "baseline", baselineSchema, migrateBaseline).entries;
}

/** Writes both files. night.json comes last, since it marks the night as finished. */
export async function writeNight(directory: string, night: Night, entries: Entry[]): Promise<void> {
  for (const [name, data] of Object.entries({ baseline: { entries }, night })) {
    const record = { format: `steiner12-${name}`, formatVersion: FORMAT_VERSION, ...data };
    const json = JSON.stringify(record, (_, value) => renameKeys(value, STORED_KEYS));
    await writeFileAtomically(join(directory, `${name}.json`), `${json}\n`);
  }
}

function readRecord<Data>(
  directory: string,
  name: string,
  schema: z.ZodType<Data>,
  migrateData: (data: unknown, version: number) => unknown,
): Data {
  const path = join(directory, `${name}.json`);
  let version = FORMAT_VERSION;
  try {
    const json = readFileSync(path, "utf8");
    const data: unknown = JSON.parse(json, (_, value) => renameKeys(value, FIELD_NAMES));
    version = headerSchema.parse(data).formatVersion;
    if (version === 1 || version === 2) return schema.parse(migrateData(data, version));
    if (version === FORMAT_VERSION) return schema.parse(data);
  } catch {
    throw new InputError(
      `${path} is missing or damaged. Restore it, or move ${directory} away to continue without that night`,
    );
  }
  throw new InputError(
    `${path} has format version ${version}, and this steiner12 knows versions 1 to ${FORMAT_VERSION}: use a newer one`,
  );
}

function renameKeys(value: unknown, newKeys: ReadonlyMap<string, string>): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [newKeys.get(key) ?? key, field]),
  );
}
