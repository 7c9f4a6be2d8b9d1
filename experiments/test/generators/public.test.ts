import { InputError } from "@steiner12/graph";
import { solve } from "@steiner12/library";
import { expect, test } from "vitest";
import { generateInstance as generateFromSpec } from "../../src/generators/index.ts";
import { families, generate } from "../../src/generators/public.ts";

test.each(families)("$name is the instance of the command, and solve takes it", ({ name }) => {
  const graph = generate(name, { seed: 3 });
  expect(graph.instance).toEqual(generateFromSpec({ name, options: {} }, 3).instance);
  expect(solve(graph).cost).toBeGreaterThanOrEqual(graph.optimum ?? 0);
});

test("parameters go in the name or beside the seed", () => {
  expect(generate("gnm:nodes=50", { degree: 2 }).instance).toEqual(
    generate("gnm", { nodes: 50, degree: 2, seed: 1 }).instance,
  );
  const { optimum, names } = generate("twins:blocks=50");
  expect([optimum, names.nameOf(0), names.nodeOf("1"), names.nodeOf(0)]).toEqual([
    199,
    1,
    0,
    undefined,
  ]);
});

test.each([
  ["nope"],
  [undefined],
  ["gnm", 7],
  ["gnm", { node: 5 }],
  ["gnm", { seed: 0.5 }],
  ["gnm:nodes=9", { nodes: 10 }],
  ["gnm", { nodes: 1e9 }],
])("generate(%j, %j) is rejected", (...args) => {
  expect(() => generate(...args)).toThrow(InputError);
});
