import { InputError } from "./errors.ts";

export type OptionValue = string | number | boolean;
/** The values of some options, by their names. */
export type Options = Readonly<Record<string, OptionValue>>;

/** One option of a solver or a family. Its type is that of its default. */
export interface OptionSpec {
  readonly default: OptionValue;
  readonly description?: string;
  readonly choices?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /**
   * The option is resolved only if it is specified, and its owner applies the default. This keeps
   * the names and the seeds of a family's instances when the family gains a parameter.
   */
  readonly isOptional?: boolean;
}

/** The options that a solver or a family declares, by their names. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** A solver or a family as people write it: `name` or `name:key=value,key=value`. */
export interface Spec {
  readonly name: string;
  readonly options: Options;
}

/** Splits `name:key=value,…` into the name and the options, whose values stay text for now. */
export function parseSpec(text: string): Spec {
  // A colon before a slash belongs to a path, as in C:\solver.mjs.
  const colonIndex = text.search(/:(?![\\/])/);
  if (colonIndex < 0) return { name: text.trim(), options: {} };
  const options = new Map<string, string>();
  for (const pair of text.slice(colonIndex + 1).split(",")) {
    const equalsIndex = pair.indexOf("=");
    const key = pair.slice(0, Math.max(equalsIndex, 0)).trim();
    if (key === "") throw new InputError(`${text}: expected key=value, got "${pair}"`);
    if (options.has(key)) throw new InputError(`${text}: "${key}" is given twice`);
    options.set(key, pair.slice(equalsIndex + 1).trim());
  }
  return { name: text.slice(0, colonIndex).trim(), options: Object.fromEntries(options) };
}

/** Writes a name and its options as `name:key=value,…`. */
export function formatSpec({ name, options }: Spec): string {
  const pairs = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  return pairs.length === 0 ? name : `${name}:${pairs.join(",")}`;
}

/**
 * Checks the options given to a solver or a family, which is their `owner`, and fills in the defaults.
 * An owner that declares no options at all gets whatever was given, with numbers and booleans converted.
 */
export function resolveOptions(
  owner: { readonly name: string; readonly options?: OptionSpecs },
  options: Options = {},
): Options {
  const specs = owner.options;
  if (specs === undefined) {
    return Object.fromEntries(
      Object.entries(options).map(([key, value]) => [key, parseLiteral(value)]),
    );
  }
  for (const key of Object.keys(options)) {
    if (Object.hasOwn(specs, key)) continue;
    const knownKeys = Object.keys(specs).join(", ") || "none";
    throw new InputError(`${owner.name} has no option "${key}" (its options: ${knownKeys})`);
  }
  const resolvedOptions: Record<string, OptionValue> = {};
  for (const [key, spec] of Object.entries(specs)) {
    if (spec.isOptional && options[key] === undefined) continue;
    const rawValue = options[key] ?? spec.default;
    const value = typeof spec.default === "string" ? String(rawValue) : parseLiteral(rawValue);
    if (value !== spec.default && !isAllowedValue(spec, value)) {
      throw new InputError(
        `${owner.name}: ${key} must be ${describeValues(spec)}, got "${rawValue}"`,
      );
    }
    resolvedOptions[key] = value;
  }
  return resolvedOptions;
}

/** Reports what is wrong with the options that a plug-in declares, if anything is. */
export function findOptionError(specs: unknown): string | undefined {
  const declaredOptions = Object.entries(
    (specs ?? {}) as Record<string, Partial<OptionSpec> | null>,
  );
  const key = declaredOptions.find(([, spec]) => spec?.default === undefined)?.[0];
  return key && `must declare its option as ${key}: { default: VALUE }`;
}

/** The values that an option takes, in words: "an integer from 3 to 8". */
export function describeValues(spec: OptionSpec): string {
  const { choices, min, max } = spec;
  if (choices !== undefined) return `one of ${choices.join(", ")}`;
  if (typeof spec.default === "boolean") return "true or false";
  if (typeof spec.default === "string") return "text";
  const kind = spec.integer ? "an integer" : "a number";
  if (min !== undefined && max !== undefined) return `${kind} from ${min} to ${max}`;
  if (min !== undefined) return `${kind} of at least ${min}`;
  return max === undefined ? kind : `${kind} of at most ${max}`;
}

function isAllowedValue(spec: OptionSpec, value: OptionValue): boolean {
  if (typeof value !== typeof spec.default) return false;
  if (typeof value !== "number") return spec.choices?.includes(String(value)) ?? true;
  if (spec.integer ? !Number.isInteger(value) : !Number.isFinite(value)) return false;
  return value >= (spec.min ?? -Infinity) && value <= (spec.max ?? Infinity);
}

function parseLiteral(value: OptionValue): OptionValue {
  if (typeof value !== "string") return value;
  if (value === "true" || value === "false") return value === "true";
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value) ? Number(value) : value;
}
