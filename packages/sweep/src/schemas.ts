// These schemas describe the data that goes to a disk or a queue. Each type is derived from its
// schema, so a field cannot be added to the type and then be dropped on reading. Any change to what
// a directory holds needs a new format version, except for a new optional field.
import type { LayoutOptions } from "@steiner12/formats";
import type { OptionValue, Spec } from "@steiner12/graph";
import type { SolverIdentity } from "@steiner12/runner/solvers";
import { z } from "zod";

const countSchema = z.int().nonnegative();
const hashSchema = z.hex();
const namesSchema = z.array(z.union([z.string(), z.number()]));
// The values of options are not checked here, but by the solver or the family that declares them.
const optionsSchema = z.record(z.string(), z.custom<OptionValue>());
const specSchema: z.ZodType<Spec> = z.object({ name: z.string(), options: optionsSchema });

/** A solver of a plan. */
export interface PlannedSolver extends SolverIdentity {
  /** How many times it runs on each instance, each time with another seed. */
  readonly repeats?: number;
}

const solverSchema: z.ZodType<PlannedSolver> = z.object({
  label: z.string(),
  name: z.string(),
  fingerprint: z.string(),
  options: optionsSchema,
  claimedRatio: z.number().optional(),
  files: z.array(z.string()).optional(),
  grace: z.number().optional(),
  repeats: countSchema.optional(),
});

/** A family, with one value for each of its parameters. */
const familySchema = z.object({
  spec: specSchema,
  /** The fingerprint of a plug-in's code. A built-in family has none. */
  fingerprint: z.string().optional(),
  /** The instance file that one of its parameters names. */
  file: z.object({ path: z.string(), fileHash: hashSchema }).optional(),
});

/** `seeds` is how many seeds there are. They start at `from`, or else at 1. */
const familyParameterSetSchema = familySchema.extend({
  seeds: countSchema,
  from: countSchema.optional(),
  /** The number of random node orders of each instance, besides the original order. */
  permutations: countSchema.optional(),
});

/** `baseDir` is the directory that the name of a plug-in is relative to. */
const familySourceSchema = familySchema.extend({ seed: z.int(), baseDir: z.string().optional() });

/** The keys that say how a file is written, in a sweep file and in a plan alike. */
export const layoutSchema = z.object({
  format: z.string("expected the name of a format").optional(),
  encoding: z.string("expected the name of an encoding").optional(),
  separator: z.string('expected "tab", "space" or a sign in quotes').optional(),
  comment: z.string('expected "none" or a mark in quotes').optional(),
  skipLines: z.int("expected a number of lines").nonnegative().optional(),
  header: z.boolean("expected true or false").optional(),
  columns: z.union([z.string(), namesSchema], "expected names or numbers").optional(),
  weight: z.string("expected the name of an attribute or a column").optional(),
  missing: z.string('expected "none" or values such as "NA,NULL"').optional(),
  linkBy: z.string("expected id, index or position").optional(),
  ignoreCounts: z.boolean("expected true or false").optional(),
} satisfies Record<keyof LayoutOptions, z.ZodType>);

const fileSchema = z.object({
  path: z.string(),
  fileHash: hashSchema,
  unitWeights: z.boolean(),
  ...layoutSchema.shape,
  undirected: z.literal(true).optional(),
  /** The terminals are stored by name, so that a worker does not need the file that listed them. */
  terminals: namesSchema.optional(),
});

const fileParameterSetSchema = fileSchema.extend({
  /** The warnings from reading the file that listed the terminals. */
  terminalDoubts: z.array(z.string()).optional(),
  /** The next three go into the rows, as `family`, `bestKnown` and `bestKnownLower`. */
  name: z.string().optional(),
  bestKnown: z.number().optional(),
  bestKnownLower: z.number().optional(),
  permutations: familyParameterSetSchema.shape.permutations,
});

/** A sweep file with everything resolved. It is the same on every machine with the same files. */
const planSchema = z.object({
  /**
   * Each parameter set is a family with one value for each parameter, or a file with its path from
   * the sweep file.
   */
  cells: z.array(z.union([familyParameterSetSchema, fileParameterSetSchema])),
  solvers: z.array(solverSchema),
  timeLimit: z.number(),
  optimumTimeLimit: z.number(),
  memoryLimit: z.number(),
  /** See `computeBuildFingerprint`. */
  build: z.string(),
  /** The exact solver's fingerprint. In a directory without it, the build stands for it. */
  exact: z.string().optional(),
  /** If this is set, each run goes through the executor's `Wrapper`, which is given it. */
  wrapperSettings: z.record(z.string(), z.number()).optional(),
});

/** The software and the machine that made some of a directory's rows. */
export const originSchema = z.object({
  steiner12: z.string(),
  /** This is the commit of steiner12, if it runs from a checkout. */
  commit: z.string().optional(),
  node: z.string(),
  machine: z.record(z.string(), z.union([z.string(), z.number()])),
});

/** A directory as an absolute path, and as seen from the results. */
export const recordedDirectorySchema = z.object({ absolute: z.string(), relative: z.string() });

/** With the journal, this is all that it takes to write a directory's tables. */
export const manifestSchema = z.object({
  sweepFile: z.object({
    name: z.string(),
    commit: z.string().optional(),
    text: z.string(),
    folder: recordedDirectorySchema.optional(),
  }),
  /** The directory holds shard number `index` of `count`. Shards count from 1. */
  shard: z.object({ index: z.int(), count: z.int() }),
  origins: z.array(originSchema),
  plan: planSchema,
});

const solveTaskShape = { instanceHash: hashSchema, timeLimit: z.number() };

/**
 * A step is the unit of work, and produces one line of the journal. A crash loses at most one step.
 */
export const stepSchema = z.object({
  /** A hash of all that the result depends on. */
  key: hashSchema,
  source: z.union([familySourceSchema, fileSchema]),
  /** The limit is in megabytes. */
  memoryLimit: z.number(),
  task: z.discriminatedUnion("kind", [
    z.object({
      kind: z.literal("describe"),
      /** The limit is in seconds. Only a plug-in family has one, since it might never finish. */
      timeLimit: z.number().optional(),
    }),
    z.object({ kind: z.literal("bound"), ...solveTaskShape, fingerprint: z.string() }),
    z.object({
      kind: z.literal("run"),
      ...solveTaskShape,
      solver: solverSchema,
      /** The seed of the solver, which need not be that of the instance. */
      seed: z.int(),
      /** The directory that the solver's label is relative to. */
      baseDir: z.string(),
      wrapperSettings: planSchema.shape.wrapperSettings,
      /** For an anytime module, `shouldStop` turns true after this many calls. */
      maxPolls: countSchema.optional(),
      /** See `WatchdogRunSettings`. */
      probeSeed: z.boolean().optional(),
      /** The number of the node order. It is undefined for the original order. */
      permutation: countSchema.optional(),
    }),
  ]),
});

/** See `InputRecord`. */
const inputRecordShape = {
  inputs: z.record(z.string(), z.string()).optional(),
  isTracked: z.boolean().optional(),
};

/** The result of a step. */
export const resultSchema = z.discriminatedUnion("status", [
  z.object({
    status: z.literal("described"),
    /** This is the hash of the graph and its terminals. */
    hash: hashSchema,
    nodes: countSchema,
    edges: countSchema,
    terminals: countSchema,
    /** The optimum is given if the construction of a built-in family proves it. */
    optimum: countSchema.optional(),
    /** What a plug-in family says of the optimum. */
    claim: z.object({ optimum: countSchema, treeCost: countSchema }).optional(),
    /** The warnings from reading its file, each without the path that it starts with. */
    warnings: z.array(z.string()).optional(),
    /** A journal without `warnings` has here those of them that report an ambiguity. */
    doubts: z.array(z.string()).optional(),
    ...inputRecordShape,
  }),
  z.object({
    status: z.literal("bounded"),
    lowerBound: countSchema,
    upperBound: countSchema,
    timeLimit: z.number(),
  }),
  // This one is loose, so that it keeps the fields that a `Wrapper` has added.
  z.looseObject({
    status: z.literal("ok"),
    cost: countSchema,
    lowerBound: countSchema,
    seconds: z.number(),
    stoppedEarly: z.string().optional(),
    saved: z.record(z.string(), z.number()).optional(),
    randomised: z.boolean().optional(),
    ...inputRecordShape,
  }),
  z.object({
    status: z.enum(["timeout", "error", "invalid"]),
    reason: z.string(),
    /**
     * This is set if the cause lay outside the step, so that the next sweep tries the step again.
     */
    transient: z.boolean().optional(),
    /** This is set if the solver's files did not have the fingerprint that the plan expects. */
    otherCode: z.boolean().optional(),
    /** This is set if the step ended its process. */
    crashed: z.boolean().optional(),
    ...inputRecordShape,
  }),
]);

export type FileSource = z.infer<typeof fileSchema>;
export type FileParameterSet = z.infer<typeof fileParameterSetSchema>;
export type FamilyParameterSet = z.infer<typeof familyParameterSetSchema>;
export type Plan = z.infer<typeof planSchema>;
export type ParameterSet = Plan["cells"][number];
export type Origin = z.infer<typeof originSchema>;
export type Manifest = z.infer<typeof manifestSchema>;
export type Shard = Manifest["shard"];
export type Step = z.infer<typeof stepSchema>;
export type Source = Step["source"];
export type Task<Kind> = Extract<Step["task"], { kind: Kind }>;
export type Result = z.infer<typeof resultSchema>;
export type Description = Extract<Result, { status: "described" }>;
export type Failure = Extract<Result, { reason: string }>;
