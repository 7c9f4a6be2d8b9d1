import { readdirSync } from "node:fs";
import { readInstance } from "@steiner12/formats";
import { expect, test } from "vitest";
import { getPublicPath, readPublicTable } from "./public.ts";

const REJECTION_KINDS: Record<string, string> = {
  "directed-arcs.stp": "directed",
  "gam-tabs.stp": "node-weighted",
  "prize-collecting.stp": "prize-collecting",
};
const WARNINGS: Record<string, string> = {
  "johnson8-2-4.clq": "node weights",
  "queen5_5.col": "declares 160 edges but lists 152",
};

const index = readPublicTable("formats/index.csv");
const readableRows = index.filter(({ file }) => !(file in REJECTION_KINDS));

test("the index lists every file", () => {
  const files = [...index.map(({ file }) => file), "index.csv"];
  expect(files.sort()).toEqual(readdirSync(getPublicPath("formats")).sort());
});

test.each(readableRows)("$file has the counts of the index", async (row) => {
  const warnings: string[] = [];
  const { instance } = await readInstance(getPublicPath(`formats/${row.file}`), {
    unitWeights: !["all 1", ""].includes(row.weights),
    ignoreCounts: row.file === "queen5_5.col",
    terminals: row.terminals === "" ? [] : undefined,
    onWarning: (message) => warnings.push(message),
  });
  expect([instance.nodeCount, instance.edgeCount, instance.terminals.length]).toEqual(
    [row.nodes, row.distinct_edges, row.terminals].map(Number),
  );
  expect(warnings).toEqual(
    row.file in WARNINGS ? [expect.stringContaining(WARNINGS[row.file])] : [],
  );
});

test.each(readableRows.filter(({ weights }) => weights === "other"))(
  "$file is rejected for its weights",
  async ({ file }) => {
    const result = readInstance(getPublicPath(`formats/${file}`));
    await expect(result).rejects.toThrow(/line \d+: weight \d+ .*--unit-weights/);
  },
);

test.each(Object.entries(REJECTION_KINDS))("%s is rejected as %s", async (file, kind) => {
  for (const unitWeights of [false, true]) {
    const result = readInstance(getPublicPath(`formats/${file}`), { unitWeights });
    await expect(result).rejects.toThrow(`this is a ${kind} instance`);
  }
});

test("queen5_5.col is rejected for its missing edges", async () => {
  const result = readInstance(getPublicPath("formats/queen5_5.col"), { terminals: [] });
  await expect(result).rejects.toThrow(/declares 160 edges but lists 152.*--ignore-counts/);
});
