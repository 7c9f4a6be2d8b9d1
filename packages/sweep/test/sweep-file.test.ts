import { FAMILIES_MODULE, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { getParameterSetName } from "../src/plan.ts";
import { readSweepFile } from "../src/sweep-file/read.ts";

const CLEAN_SWEEP_FILE = `instances:
  - family: gnm
    nodes: [10, 20]
    seeds: 2
solvers: [mst, "robins-zelikovsky:k=4"]
timeLimit: 5
`;

async function createPlan(content) {
  return (
    await readSweepFile(new Workspace({ "s.yaml": content }).getPath("s.yaml"), FAMILIES_MODULE)
  ).plan;
}

test("lists are axes, and overlapping entries give each parameter set once", async () => {
  const { cells: parameterSets } = await createPlan(`solvers: mst
instances:
  - { family: gnm, degree: [2, 3], nodes: [10, 10.0], seeds: 4 }
  - { family: "gnm:nodes=10", degree: 2 }`);
  expect(
    parameterSets.map((parameterSet) => [getParameterSetName(parameterSet), parameterSet.seeds]),
  ).toEqual([
    ["gnm:nodes=10,degree=2,terminals=0.25", 4],
    ["gnm:nodes=10,degree=3,terminals=0.25", 4],
  ]);
});

test("ranges of seeds that overlap or touch are merged, and others stay separate", async () => {
  const { cells: parameterSets } = await createPlan(`solvers: mst
instances:
  - { family: gnm, seeds: { from: 101, count: 5 } }
  - { family: gnm, seeds: 3 }
  - { family: gnm, seeds: { from: 104, count: 7 } }
  - { family: gnm, seeds: { from: 4, count: 1 } }`);
  expect(parameterSets.map(({ from = 1, seeds }) => [from, seeds])).toEqual([
    [1, 4],
    [101, 10],
  ]);
});

test.each([
  ["a byte-order mark", `\uFEFF${CLEAN_SWEEP_FILE}`],
  ["CRLF", CLEAN_SWEEP_FILE.replaceAll("\n", "\r\n")],
  ["no-break spaces", CLEAN_SWEEP_FILE.replaceAll(" ", "\u00a0")],
  ["quoted numbers and a comment", `// saved\n${CLEAN_SWEEP_FILE.replace(/(?<= )\d$/gm, '"$&"')}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN_SWEEP_FILE}`, "utf16le")],
  ["a legacy code page", Buffer.from(`# Zoë\n${CLEAN_SWEEP_FILE}`, "latin1")],
  [
    "JSON with tabs",
    JSON.stringify(
      {
        instances: [{ family: "gnm", nodes: [10, 20], seeds: 2 }],
        solvers: ["mst", "robins-zelikovsky:k=4"],
        timeLimit: 5,
      },
      undefined,
      "\t",
    ),
  ],
])("reads a file with %s", async (_, content) => {
  expect(await createPlan(content)).toEqual(await createPlan(CLEAN_SWEEP_FILE));
});

test("rejects a value in a legacy code page, with its line", async () => {
  const content = Buffer.from(CLEAN_SWEEP_FILE.replace("mst", "./zoë.mjs"), "latin1");
  await expect(createPlan(content)).rejects.toThrow(/:5: .*save the file as UTF-8/);
});

test.each([
  ["timeLimit", "timelimit", /:6: timelimit: unknown key .*timeLimit/],
  ["solvers", "solver", /:5: solver: unknown key/],
  ["timeLimit: 5", "timeLimit: 0", /:6: timeLimit: expected seconds above 0, got 0/],
  ["timeLimit: 5", "timeLimit: 1\ntimeLimit: 2", /:7: .*unique.*timeLimit/],
  ["nodes", "nodse", /:3: instances\[0\].nodse: gnm has no option/],
  ["[10, 20]", "[10, ten]", /:3: instances\[0\].nodes: .*"ten"/],
  ["[10, 20]", "[]", /:3: instances\[0\].nodes: expected a number/],
  ["[10, 20]", "[10, 3]", /:2: instances\[0\].family: .*degree must be at most 2/],
  ["seeds: 2", "seeds: [1, 2]", /:4: instances\[0\].seeds: expected the number of seeds/],
  ["gnm", "gmn", /:2: instances\[0\].family: there is no family "gmn"/],
  ["family: gnm", "files: a.gr", /:3: instances\[0\].nodes: unknown key/],
  ["family: gnm", "file: a.gr", /:2: instances\[0\]: .*family.*files.*"file"/],
  ["solvers", "  - files: no/*.gr\nsolvers", /:5: instances\[1\].files: no file matches/],
  ["solvers", "  - files: *.stp\nsolvers", /:5: .*"- files: \*.stp".*in quotes/],
  ["solvers", "  - files: [a.gr, **/b.gr]\nsolvers", /:5: .*in quotes/],
  ["solvers", "  - files: {a,b}*.stp\nsolvers", /:5: .*in quotes/],
  ["solvers", "  - files: *\nsolvers", /:5: .*in quotes/],
  ["mst", "{ solver: mst, files: [!a.txt] }", /:5: put a value that starts with ! in quotes/],
  ["mst", "{ solver: mst, files: no.txt }", /:5: solvers\[0\]: no file matches no.txt/],
  ["mst", "{ solver: mst, file: no.txt }", /:5: solvers\[0\].file: unknown key/],
  ["mst", "{ solver: mst, grace: 3 }", /:5: solvers\[0\].grace: it is for programs/],
  [
    "seeds: 2",
    "seeds: { from: 3 }",
    /:4: instances\[0\].seeds.count: expected the number of seeds/,
  ],
  [
    "seeds: 2",
    "seeds: { from: -1, count: 2 }",
    /:4: instances\[0\].seeds.from: expected the first/,
  ],
  ["seeds: 2", "seeds: { start: 3, count: 2 }", /:4: instances\[0\].seeds.start: unknown key/],
  ["mst", "{ solver: mst, repeats: 0 }", /:5: solvers\[0\].repeats: expected an integer/],
  ["mst", "{ solver: mst, repeats: 1000000000 }", /:5: solvers\[0\]: .*more than 100000 runs/],
  ["mst", "{ solver: mst, options: { k: 3 } }", /:5: solvers\[0\].options.k: mst has no option/],
  [
    "mst",
    "{ solver: robins-zelikovsky, options: { k: [3, x] } }",
    /:5: solvers\[0\].options.k: .*"x"/,
  ],
  [
    "mst",
    "{ solver: robins-zelikovsky, options: { k: [] } }",
    /:5: solvers\[0\].options.k: expected/,
  ],
  ["mst", "{ solver: 'robins-zelikovsky:k=3', options: { k: 4 } }", /options.k: it is also given/],
  [
    "mst",
    "{ solver: 'exec:true', options: { k: 4 } }",
    /:5: solvers\[0\].options: a command takes no/,
  ],
  ["mst", "grasp:alpha=0.5,rounds=4", /:5: .*Put it in quotes: "grasp:alpha=0.5,rounds=4"$/],
  ["mst", "{ solver: g:a=1, b=2, c=3, repeats: 2 }", /:5: .*Put it in quotes: "g:a=1,b=2,c=3"$/],
  ["family: gnm", "family: [gnm:degree=2,terminals=0.5]", /:2: .*Put it in quotes/],
  ["k=4", "j=4", /:5: solvers\[1\]: .*no option "j"/],
  ["mst", "./gone.mjs", /:5: solvers\[0\]: .*gone.mjs/],
])("names the line and the key when %j becomes %j", async (from, to, message) => {
  await expect(createPlan(CLEAN_SWEEP_FILE.replace(from, to))).rejects.toThrow(message);
});

test("takes a file's name as it is, and a pattern relative to the sweep file", async () => {
  const text = `{ solvers: mst, instances: [{ files: ["./a (1) [x].gr", "*.stp"] }] }`;
  const workspace = new Workspace({ "s.yaml": text, "a (1) [x].gr": "", "c.stp": "", "b.stp": "" });
  const { plan } = await readSweepFile(workspace.getPath("s.yaml"), FAMILIES_MODULE);
  expect(plan.cells.map(getParameterSetName)).toEqual(["a (1) [x].gr", "b.stp", "c.stp"]);
});

test("says what an empty file lacks", async () => {
  await expect(createPlan("")).rejects.toThrow(/:1: expected the keys instances and solvers/);
});
