import { stpText } from "@steiner12/formats";
import { InputError, parseSpec } from "@steiner12/graph";
import type { Command } from "commander";
import { parseSeed } from "../arguments.ts";
import { logToStandardError, printOutput } from "../output.ts";

const EXAMPLES = `
Examples:
  steiner12 generate twins:blocks=50 > twins.stp
  steiner12 generate gnm:nodes=1000,degree=4,terminals=0.25 --seed 7 | steiner12 solve -
  steiner12 generate "gnm:nodes=100,degree=4,terminals=0.25 seed 3"
  steiner12 generate ./my-family.mjs:leaves=5`;

/** A table writes an instance as "FAMILY seed 3", and a summary adds its ratio, as in "(8/7)". */
const INSTANCE_NAME = /^(?<family>.*?)(?:\s+seed\s+(?<seed>-?\d+))?(?:\s+\(\d+\/\d+\))?\s*$/s;

/** Adds the command `generate`. */
export function addGenerate(program: Command): void {
  program
    .command("generate")
    .description("print an instance of a family, as STP")
    .argument(
      "<family...>",
      "a name from `list` or a module, with any key=value after a colon; or an instance's name from a table",
    )
    .usage("[options] <family>")
    .option("--seed <n>", "for a random family (default: 1)", parseSeed)
    .addHelpText("after", EXAMPLES)
    .action(printInstance);
}

async function printInstance(words: string[], flags: { seed?: number }): Promise<void> {
  const parsedName: { family?: string; seed?: string } =
    INSTANCE_NAME.exec(words.join(" "))?.groups ?? {};
  const seed = parsedName.seed === undefined ? (flags.seed ?? 1) : Number(parsedName.seed);
  if (seed !== (flags.seed ?? seed)) {
    throw new InputError(`the name has seed ${seed}, but --seed is ${flags.seed}: give only one`);
  }
  logToStandardError();
  const { builtInFamilies: builtIn } = await import("@steiner12/experiments/generators");
  const { generateInstance } = await import("@steiner12/runner/families");
  const spec = parseSpec(parsedName.family ?? "");
  const { instance, name, optimum, claim } = await generateInstance(spec, seed, {
    builtIn,
    baseDir: process.cwd(),
  });
  const remarks = [
    `seed ${seed}`,
    ...(optimum === undefined ? [] : [`optimum ${optimum}`]),
    ...(claim === undefined ? [] : [`the family claims the optimum ${claim.optimum}, unchecked`]),
  ];
  await printOutput(stpText(instance, { name, remark: remarks.join(", ") }));
}
