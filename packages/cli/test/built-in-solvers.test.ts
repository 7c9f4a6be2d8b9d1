import { assertConformance } from "@steiner12/conformance";
import { formatSpec, type Options } from "@steiner12/graph";
import { builtInSolvers } from "@steiner12/library";
import { expect, test } from "vitest";

/** Each solver is tested with its defaults, with each listed choice of an option, and with these. */
const EXTRA_VARIANTS: Record<string, Options[]> = { "robins-zelikovsky": [{ k: 4 }, { k: 5 }] };

const variants = builtInSolvers.flatMap((solver) => {
  const choices = Object.entries(solver.options ?? {}).flatMap(([key, spec]) =>
    (spec.choices ?? [])
      .filter((value) => value !== spec.default)
      .map((value) => ({ [key]: value })),
  );
  return [{}, ...choices, ...(EXTRA_VARIANTS[solver.name] ?? [])].map(
    (options) => [formatSpec({ name: solver.name, options }), solver, options] as const,
  );
});

test.each(variants)("%s passes the conformance kit", async (_, solver, options) => {
  const optimalOnEdgeCases = solver.name !== "mst";
  const settings = { options, instances: 60, timeLimit: Infinity, optimalOnEdgeCases };
  expect(await assertConformance(solver, settings)).toMatchObject({ stoppedEarly: 0 });
});
