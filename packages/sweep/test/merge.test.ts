import { cpSync, existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { NO_DERIVED_FILES, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { mergeSweeps } from "../src/index.ts";

// Written by format version 1. Every later release must open it, so never write it again.
const VERSION_1 = fileURLToPath(new URL("fixtures/format-1", import.meta.url));

function copyVersion1Fixture(...names) {
  const workspace = new Workspace();
  for (const name of names) cpSync(VERSION_1, workspace.getPath(name), { recursive: true });
  const editFile = (file, from, to) =>
    workspace.write(file, workspace.read(file).replace(from, to));
  const mergeShards = () =>
    mergeSweeps(
      names.map((name) => workspace.getPath(name)),
      workspace.getPath("out"),
      NO_DERIVED_FILES,
    );
  return { workspace, editFile, mergeShards };
}

test("shards on any number of jobs give the rows of one sweep, once all are there", async () => {
  const workspace = new Workspace();
  const instances = [{ family: "gnm", nodes: [9, 16], degree: [2, 4], seeds: 5 }];
  const grid = { instances, solvers: ["mst", "rayward-smith"] };
  await workspace.runSweep(grid, "whole");
  await workspace.runSweep(grid, "1", { shard: { index: 1, count: 2 }, jobs: 3 });
  await workspace.runSweep(grid, "2", { shard: { index: 2, count: 2 } });

  const out = workspace.getPath("out");
  await expect(mergeSweeps([workspace.getPath("1")], out, NO_DERIVED_FILES)).rejects.toThrow(
    /shard 2\/2\n.*\n.*gnm:nodes=9/,
  );
  expect(existsSync(out)).toBe(false);
  await mergeSweeps([workspace.getPath("2"), workspace.getPath("1")], out, NO_DERIVED_FILES);
  expect(await workspace.readRows()).toHaveLength(40);
  expect(await workspace.readRows()).toEqual(await workspace.readRows("whole"));
});

test("opens a directory of format version 1, and doubles no row that two directories share", async () => {
  const { workspace, mergeShards } = copyVersion1Fixture("a", "b");
  await mergeShards();
  expect(await workspace.readRows()).toHaveLength(8);
  expect(await workspace.readRows()).toMatchObject(await workspace.readRows("a"));
});

test.each([
  ["journal.jsonl", /"cost":\d+/, '"cost":99', /in conflict: 1\n.*cost 99 in .*b/],
  ["manifest.json", '"timeLimit": 60', '"timeLimit": 5', /timeLimit: 60 in .*a, but 5 in .*b/],
  ["manifest.json", '"fingerprint": "', '"fingerprint": "0', /solver rayward-smith: code/],
  ["manifest.json", '"seeds": 2', '"seeds": 3', /gnm:.*: 2 seeds in .*a, but 3 seeds/],
])("names a conflict in %s at %s", async (file, from, to, message) => {
  const { editFile, mergeShards } = copyVersion1Fixture("a", "b");
  editFile(`b/${file}`, from, to);
  await expect(mergeShards()).rejects.toThrow(message);
});

test("names a run that an unfinished shard lacks", async () => {
  const { editFile, mergeShards } = copyVersion1Fixture("a");
  editFile("a/journal.jsonl", /.*"status":"ok".*\n/, "");
  await expect(mergeShards()).rejects.toThrow(/Missing results: 1\n +rayward-smith on /);
});
