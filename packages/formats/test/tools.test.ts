// Files as R, pandas, NetworkX and graph editors write them. Each index.csv has the expected results.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bruteForceOptimum } from "@steiner12/conformance";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { readInstance } from "../src/index.ts";
import { parseFlags, writeTempFile } from "./helpers.ts";

/** The files that are rejected, with the suggested flag that gives the expected result, if any. */
const REJECTIONS = {
  "layer-column.csv": "--unit-weights",
  "missing-ends.csv": "--missing NA",
  "terminals-row-numbers.txt": undefined,
  "latin1.dot": "--encoding latin1",
  "two-mode.csv": undefined,
  "index-field.json": "--link-by index",
  "all-pairs.csv": "--weight edge",
  "short-terms.stp": undefined,
  "short-edges.stp": undefined,
  "cut.col": undefined,
  "na.csv": "--missing none",
  "tag.csv": "--comment none",
};

const getPath = (file) => fileURLToPath(new URL(`fixtures/${file}`, import.meta.url));

const cases = ["tools", "bug-reports", "ambiguous"].flatMap((directory) =>
  parse(readFileSync(getPath(`${directory}/index.csv`)), { columns: true }).map((row) => {
    const terminalsPath = getPath(`${directory}/${row.terminals}`);
    const terminals = existsSync(terminalsPath) ? terminalsPath : row.terminals;
    const rejectedFile = [row.file, row.terminals].find((file) => file in REJECTIONS);
    return {
      ...row,
      path: getPath(`${directory}/${row.file}`),
      options: { terminals: row.terminals ? terminals : undefined, ...parseFlags(row.flags) },
      isRejected: rejectedFile !== undefined,
      suggestedFlag: REJECTIONS[rejectedFile] ?? "",
    };
  }),
);

test("the indices are complete", () => expect(cases).toHaveLength(57));

test.each(cases.filter(({ isRejected }) => isRejected))(
  "$file with the terminals $terminals is rejected with its cause and its flag",
  async (row) => {
    const { message } = await readInstance(row.path, row.options).catch((error) => error);
    expect(message).toContain(row.if_ambiguous);
    expect(message).toContain(row.suggestedFlag.replace(" latin1", ""));
  },
);

test.each(cases.filter(({ isRejected, suggestedFlag }) => !isRejected || suggestedFlag))(
  "$file with the terminals $terminals gives its instance, also with CRLF and no extension",
  async (row) => {
    const text = readFileSync(row.path, "latin1").replaceAll("\n", "\r\n");
    const options = { ...row.options, ...parseFlags(row.suggestedFlag) };
    for (const path of [row.path, writeTempFile(Buffer.from(text, "latin1"))]) {
      const { instance, doubts } = await readInstance(path, options);
      const { nodeCount, edgeCount, terminals } = instance;
      expect([nodeCount, edgeCount, terminals.length, bruteForceOptimum(instance)]).toEqual(
        [row.nodes, row.edges, row.terminal_count, row.cost].map(Number),
      );
      expect(doubts).toEqual([]);
    }
  },
);
