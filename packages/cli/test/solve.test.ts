import { linkSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, formatPace, runCommand, STAR } from "@steiner12/test-support";
import { expect, test } from "vitest";

test("the text output shows the cost, the bound, the proof, the tree and the phases", async () => {
  const { status, stdout, stderr } = await runCommand(["solve", "-"], { input: STAR });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/cost +5\n +lower bound +5\n +optimal +yes, proven/);
  expect(stdout).toMatch(/edges +1-5 2-5 3-5\n +non-edges +\d-4\n/);
  expect(stdout).toMatch(/phase 1[^]*phase 6/);
});

test("a cost above the bound is not called optimal", async () => {
  const { stdout } = await runCommand(["solve", "-", "--solver", "mst"], { input: STAR });
  expect(stdout).toMatch(/optimal +not proven: the cost is at most 20% above/);
});

test("--json prints a line for each file in order, and a bad file costs only its own", async () => {
  const cwd = createTempDirectory({ "a.gr": STAR, "bad.gr": STAR.replace("E 1", "E 9") });
  const { status, stdout, stderr } = await runCommand(
    ["solve", "a.gr", "bad.gr", "no.gr", "-", "--json"],
    {
      cwd,
      input: formatPace(2, "", [1, 2]),
    },
  );
  const lines = stdout.trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: "a.gr", solver: "six-phase", cost: 5, lowerBound: 5, optimal: true },
    { file: "-", cost: 2, nodes: [1, 2], edges: [[1, 2, 2]] },
  ]);
  expect(stderr).toMatch(/^steiner12: bad.gr.*\nsteiner12: .*no.gr.*\n$/);
  expect(status).toBe(2);
});

test("names come back as given, with the one non-edge marked", async () => {
  const args = ["solve", "-", "--terminals", "a,b,007,Zoë", "--json"];
  const { cost, nodes, edges } = JSON.parse(
    (await runCommand(args, { input: "a b\n007 Zoë\n" })).stdout,
  );
  expect([cost, nodes.toSorted()]).toEqual([4, ["007", "Zoë", "a", "b"]]);
  expect(edges.filter((edge: unknown[]) => edge[2] === 2)).toHaveLength(1);
});

test("verify accepts what --out writes, and --draw draws it", async () => {
  const cwd = createTempDirectory({ "a.gr": STAR });
  await runCommand(["solve", "a.gr", "--out", "t.sol", "--draw", "t.svg"], { cwd });
  expect(readFileSync(join(cwd, "t.svg"), "utf8")).toContain("<svg");
  expect(await runCommand(["verify", "a.gr", "t.sol"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^valid.* 5\n$/),
  });
  expect(
    await runCommand(["verify", "a.gr", "-"], { cwd, input: "VALUE 2\n1 5\n2 5\n" }),
  ).toMatchObject({
    status: 1,
    stdout: "invalid: terminal 3 is not joined to 1\n",
  });
});

test.each([
  ["a.txt --out t.xyz", /extension/],
  ["a.txt --draw t.png", /\.svg or \.html/],
  ["a.txt --out a.txt/t.json", /a.txt is not a directory/],
  ["a.txt --out link.txt", /would overwrite the input a.txt/],
  ["a.txt big.gr --out t.json", /holds one tree, but 2 files/],
  ["big.gr --draw t.svg", /too large to draw/],
  ["- -", /only once/],
  ["a.txt --time-limit soon", /number of seconds/],
  ["a.txt --solver six-phase:phase5=best", /phase5 must be one of/],
  ["a.txt --solver sixphase", /Known: .*six-phase/],
])("solve %s is rejected before any solving", async (line, message) => {
  const cwd = createTempDirectory({ "a.txt": STAR, "big.gr": formatPace(10_000, "", [1]) });
  linkSync(join(cwd, "a.txt"), join(cwd, "link.txt"));
  const { status, stdout, stderr } = await runCommand(["solve", ...line.split(" ")], { cwd });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("    at ");
  expect(readdirSync(cwd)).toHaveLength(3);
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe(STAR);
});
