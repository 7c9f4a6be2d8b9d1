// The second argument of the library's functions: its types, and its validation.
import { InputError, type Options, type Progress, type Solver } from "@steiner12/graph";
import type { GraphOptions } from "./graphs/types.ts";
import type { BuiltInOptions, OptionsOfSolver } from "./solvers.ts";
import { formatValue, isRecord } from "./values.ts";

/** The options of `lowerBound`. */
export interface BoundOptions<Name> extends GraphOptions<Name> {
  /** In seconds. There is no limit by default. */
  readonly timeLimit?: number;
  /** It is called often during the run. Once it returns true, the run ends as at `timeLimit`. */
  readonly shouldStop?: () => boolean;
  readonly onProgress?: (update: Progress) => void;
}

/** The options of `solve`. `Choice` is the type of `solver`, which determines that of `options`. */
export interface SolveOptions<Name, Choice = string | Solver> extends BoundOptions<Name> {
  /** A name, as in "robins-zelikovsky:k=4", or a solver object. The default is "six-phase". */
  readonly solver?: Choice;
  /** The solver's own options, as in `{ k: 4 }`. */
  readonly options?: NoInfer<SolverOptions<Choice>>;
  /** The seed for a solver that draws random numbers. The default is 1. */
  readonly seed?: number;
}

/** The options of `solveAsync`. */
export interface AsyncSolveOptions<Name, Choice = string | Solver> extends SolveOptions<
  Name,
  Choice
> {
  /** An `AbortSignal`. An abort ends the run as `timeLimit` does, with the best tree so far. */
  readonly signal?: { readonly aborted: boolean };
}

type SolverOptions<Choice> = Choice extends keyof BuiltInOptions
  ? BuiltInOptions[Choice]
  : Choice extends string
    ? Options
    : OptionsOfSolver<Choice>;

const GRAPH_KEYS = ["terminals", "unitWeights", "undirected"];
const BOUND_KEYS = [...GRAPH_KEYS, "timeLimit", "shouldStop", "onProgress"];
const SOLVE_KEYS = ["solver", "options", "seed", ...BOUND_KEYS];

/** The options that each function uses. It rejects the others, which would have no effect. */
const KEYS_BY_FUNCTION: Record<FunctionName, readonly string[]> = {
  solve: SOLVE_KEYS,
  solveAsync: [...SOLVE_KEYS, "signal"],
  lowerBound: BOUND_KEYS,
  certify: ["seed", ...BOUND_KEYS],
  verifyCertificate: GRAPH_KEYS,
};

type FunctionName = "solve" | "solveAsync" | "lowerBound" | "certify" | "verifyCertificate";

/**
 * Returns the options of a call to `functionName`, without those that are undefined or null. Throws
 * `InputError` for an unknown or ill-typed one, since a misspelt `timeLimit` would mean no limit.
 */
export function validateOptions(
  functionName: FunctionName,
  userOptions: unknown,
): AsyncSolveOptions<unknown> {
  if (userOptions === undefined || userOptions === null) return {};
  if (typeof userOptions !== "object" || Symbol.iterator in userOptions) {
    const example =
      typeof userOptions === "string"
        ? `{ solver: ${formatValue(userOptions)} }`
        : "{ terminals: [1, 2, 3] }";
    throw new InputError(
      `the second argument holds the options, as in ${example}; got ${formatValue(userOptions)}`,
    );
  }
  const entries = Object.entries(userOptions).filter(
    ([, value]) => value !== undefined && value !== null,
  );
  const knownKeys = KEYS_BY_FUNCTION[functionName];
  for (const [key, value] of entries) {
    if (!knownKeys.includes(key)) {
      throw new InputError(
        `${functionName} has no option "${key}" (its options: ${knownKeys.join(", ")})`,
      );
    }
    const expected = describeExpectedValue(key, value);
    if (expected !== undefined)
      throw new InputError(`${key} must be ${expected}, got ${formatValue(value)}`);
  }
  return Object.fromEntries(entries);
}

/** Returns what the option `key` must be, or undefined if `value` is valid. */
function describeExpectedValue(key: string, value: unknown): string | undefined {
  switch (key) {
    case "seed":
      return Number.isSafeInteger(value) ? undefined : "an integer";
    case "timeLimit":
      return typeof value === "number" && value > 0 ? undefined : "a number of seconds above 0";
    case "options":
      return isRecord(value) ? undefined : "an object, as in { k: 4 }";
    case "signal":
      return isRecord(value) && "aborted" in value ? undefined : "an AbortSignal";
    case "onProgress":
    case "shouldStop":
      return typeof value === "function" ? undefined : "a function";
    // The string "false" would count as true.
    case "unitWeights":
    case "undirected":
      return typeof value === "string" ? "true or false" : undefined;
    default:
      return undefined;
  }
}
