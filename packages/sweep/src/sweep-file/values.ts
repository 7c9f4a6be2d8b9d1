// These are the kinds of value that several keys of a sweep file take.
import { InputError, type Options, type OptionValue } from "@steiner12/graph";
import { z } from "zod";
import type { KeyPath, YamlFile } from "./yaml-file.ts";

const MAX_GRID_POINTS = 1_000_000;

/** Accepts one value or a list of them, and always gives a list. */
export function createListSchema<Item>(
  item: z.ZodType<Item>,
  itemDescription: string,
): z.ZodType<Item[]> {
  const error = `expected ${itemDescription}, or a list of those`;
  return z.union([z.array(item).min(1, error), item.transform((value) => [value])], error);
}

/** Accepts a number, with or without quotes. */
export function allowQuotedNumber(number: z.ZodType<number>): z.ZodType<number> {
  const isQuoted = (value: unknown): boolean => typeof value === "string" && /^[\d.]+$/.test(value);
  return z.preprocess((value) => (isQuoted(value) ? Number(value) : value), number);
}

export const graceSchema: z.ZodOptional<z.ZodType<number>> = allowQuotedNumber(
  z.number("expected seconds, at least 0").min(0),
).optional();
export const permutationsSchema: z.ZodOptional<z.ZodType<number>> = allowQuotedNumber(
  z.int("expected the number of node orders, as an integer of at least 0").min(0),
).optional();
export const patternsSchema: z.ZodType<string[]> = createListSchema(
  z.string().min(1),
  "a path or a pattern",
);

const axisSchema = createListSchema<OptionValue>(
  z.union([z.number(), z.string(), z.boolean()]),
  "a number",
);

export interface Axes {
  /** The location of the axes in the file. `keys` are their names there. */
  readonly keyPath: KeyPath;
  readonly keys: readonly string[];
  /** The options that are written after the name, and so are the same at every point. */
  readonly fixedOptions: Options;
  /** Throws an `InputError` for a wrong value. */
  readonly validateValue: (key: string, value: OptionValue) => unknown;
}

/** Returns every combination of the values of the axes. The last axis varies fastest. */
export async function readGrid(
  file: YamlFile,
  { keyPath, keys, fixedOptions, validateValue }: Axes,
): Promise<Options[]> {
  let grid: Options[] = [fixedOptions];
  for (const key of keys) {
    const values = file.read([...keyPath, key], axisSchema);
    await file.withLocation([...keyPath, key], async () => {
      if (Object.hasOwn(fixedOptions, key)) throw new InputError("it is also given after the name");
      if (grid.length * values.length > MAX_GRID_POINTS) {
        throw new InputError(`the grid has more than ${MAX_GRID_POINTS} points`);
      }
      for (const value of values) {
        // A table names each point as `name:key=value,key=value`, and that name must lead back to
        // it.
        if (String(value).includes(","))
          throw new InputError(`a value cannot hold a comma, got "${value}"`);
        await validateValue(key, value);
      }
    });
    grid = grid.flatMap((options) => values.map((value) => ({ ...options, [key]: value })));
  }
  return grid;
}
