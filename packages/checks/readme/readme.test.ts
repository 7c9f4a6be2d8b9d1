import { expect, test } from "vitest";
import { readProjectFile } from "../checkout.ts";

/** The cells of each row of the first table, less its heading, without Markdown's marks. */
function parseFirstTable(text) {
  const lines = /(^\|.*\n)+/m.exec(text)[0].trim().split("\n").slice(2);
  const splitCells = (line) => line.replace(/[`*\\]/g, "").split("|");
  return lines.map((line) =>
    splitCells(line)
      .map((cell) => cell.trim())
      .slice(1, -1),
  );
}

test("the README's table is that of the results", () => {
  const summary = readProjectFile("results/summary.md");
  const measuredRows = parseFirstTable(summary).map(
    ([solver, claim, maxRatio, meanRatio, worstInstance]) => [
      solver,
      claim.replace(/ (held|\(.*\))$/, ""),
      maxRatio,
      meanRatio,
      worstInstance.split(":")[0],
    ],
  );
  const readmeRows = parseFirstTable(readProjectFile("README.md"));
  expect(readmeRows.length).toBeGreaterThanOrEqual(4);
  expect(readmeRows).toEqual(
    readmeRows.map(([name]) => measuredRows.find(([solver]) => solver === name)),
  );
  const instanceCount = Number(/(\d+) instances:/.exec(summary)[1]).toLocaleString("en-US");
  expect(readProjectFile("README.md")).toContain(`on ${instanceCount} instances`);
});
