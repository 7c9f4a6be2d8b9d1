import { InputError } from "@steiner12/graph";
import type { Command } from "commander";
import { printWarning } from "./output.ts";

/** This flag holds a list, so keeping only its last value would solve another instance. */
const TERMINALS_FLAG = "--terminals";

/**
 * Commander keeps the last value of a repeated flag. This adds a warning that names the dropped
 * values. It observes only the command that runs, which keeps start-up short.
 */
export function checkRepeatedFlags(program: Command): void {
  program.hook("preSubcommand", (_, command) => {
    for (const option of command.options) {
      const values: string[] = [];
      command.on(`option:${option.name()}`, (value = "") => values.push(JSON.stringify(value)));
      command.hook("preAction", () => {
        const lastValue = values.at(-1);
        const droppedValues = values.filter((value) => value !== lastValue).join(", ");
        const collectsValues = Array.isArray(command.getOptionValue(option.attributeName()));
        if (droppedValues === "" || collectsValues) return;
        if (option.long === TERMINALS_FLAG) {
          throw new InputError(`${TERMINALS_FLAG} is repeated: list all terminals in one value`);
        }
        printWarning(
          `warning: ${option.long} is repeated, so ${lastValue} overrides ${droppedValues}`,
        );
      });
    }
  });
}
