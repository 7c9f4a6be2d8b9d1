import { getClaimedRatio, describeValues, formatRatio, type OptionSpecs } from "@steiner12/graph";
import type { Command } from "commander";
import { logToStandardError, printOutput } from "../output.ts";

interface Entry {
  readonly name: string;
  readonly description: string;
  /** The ratio that a solver claims with its default options, or null if it claims none. */
  readonly claimedRatio?: number | null;
  readonly options: OptionSpecs;
}

const EXAMPLES = `
Examples:
  steiner12 list
  steiner12 list --json | jq -r '.solvers[].name'`;

/** Adds the command `list`. */
export function addList(program: Command): void {
  program
    .command("list")
    .description("show the solvers and the families, with their options")
    .option("--json", "print one JSON object, with the keys solvers and families")
    .addHelpText("after", EXAMPLES)
    .action(printList);
}

async function printList({ json }: { json?: boolean }): Promise<void> {
  logToStandardError();
  const { listSolvers } = await import("@steiner12/runner/solvers");
  const { listFamilyPackages, openFamily } = await import("@steiner12/runner/families");
  const { builtInFamilies } = await import("@steiner12/experiments/generators");
  const solvers = (await listSolvers()).map(({ label, solver, options }): Entry => ({
    name: label,
    description: solver.description ?? "",
    claimedRatio: getClaimedRatio(solver, options) ?? null,
    options: solver.options ?? {},
  }));
  const packages = listFamilyPackages().map(async (name) => ({
    ...(await openFamily(name, ".")),
    name,
  }));
  const families = [...builtInFamilies, ...(await Promise.all(packages))].map(
    ({ name, description = "", options = {} }): Entry => ({
      name,
      description,
      options,
    }),
  );
  const lines = json
    ? [JSON.stringify({ solvers, families })]
    : [
        "Solvers (--solver name:key=value,key=value), with each option's default",
        ...solvers.flatMap(describeEntry),
        "\nFamilies (generate name:key=value,key=value), with each parameter's default",
        ...families.flatMap(describeEntry),
      ];
  await printOutput(`${lines.join("\n")}\n`);
}

function describeEntry({ name, description, claimedRatio, options }: Entry): string[] {
  const claim = claimedRatio ? `claimed ratio ${formatRatio(claimedRatio)}` : "no claimed ratio";
  const optionLines = Object.entries(options).map(([key, spec]) => {
    const setting = `${key}=${spec.default}`.padEnd(18);
    return `      ${setting} ${[spec.description, describeValues(spec)].filter(Boolean).join("; ")}`;
  });
  const title = claimedRatio === undefined ? name : `${name} (${claim})`;
  return ["", `  ${title}`, ...(description ? [`      ${description}`] : []), ...optionLines];
}
