import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { createTempDirectory, STAR } from "@steiner12/test-support";
import { describe, expect, test } from "vitest";
import { listErrors } from "../../bench/quality/comparison.ts";
import { listGeneratedInstances } from "../../bench/quality/generated.ts";
import { readInstanceList } from "../../bench/quality/instance-list.ts";
import { runNodeProcess } from "../../bench/quality/run.ts";
import { createCostTable } from "../../bench/quality/tables.ts";
import { getTimeLimit, evaluateTargets } from "../../bench/quality/targets.ts";

const createComparison = (benchmarkInstance, results) => ({
  benchmarkInstance: { name: "a", path: "a.gr", isPublished: false, ...benchmarkInstance },
  results,
});

describe("errors", () => {
  const benchmarkInstance = { lower: 10, upper: 12 };

  test("results that equal or improve on the known bounds are no errors", () => {
    expect(
      listErrors(createComparison(benchmarkInstance, { exact: { cost: 12, lowerBound: 12 } })),
    ).toEqual([]);
    expect(
      listErrors(createComparison(benchmarkInstance, { exact: { cost: 10, lowerBound: 10 } })),
    ).toEqual([]);
    expect(
      listErrors(createComparison({}, { exact: { cost: 1, lowerBound: 1 }, highs: {} })),
    ).toEqual([]);
  });

  test.each([
    [
      benchmarkInstance,
      { cost: 14, lowerBound: 13 },
      "the bound of exact, 13, is above the known upper, 12",
    ],
    [
      benchmarkInstance,
      { cost: 9, lowerBound: 8 },
      "the known lower, 10, is above the cost of exact, 9",
    ],
    [{ cimat: 7 }, { lowerBound: 8 }, "the bound of exact, 8, is above the cost of cimat, 7"],
    [benchmarkInstance, { failure: "crashed" }, "exact crashed"],
  ])("%j against %j", (bounds, exact, message) => {
    expect(listErrors(createComparison(bounds, { exact }))).toEqual([`a: ${message}`]);
  });

  test("the runs check each other, and a peer may fail", () => {
    const exact = { cost: 12, lowerBound: 12 };
    expect(listErrors(createComparison(benchmarkInstance, { exact, highs: { cost: 11 } }))).toEqual(
      ["a: the bound of exact, 12, is above the cost of highs, 11"],
    );
    expect(
      listErrors(createComparison(benchmarkInstance, { exact, highs: { failure: "crashed" } })),
    ).toEqual([]);
  });
});

describe("targets", () => {
  const getStatus = (targetText, ...comparisons) =>
    evaluateTargets(comparisons).find(({ target }) => target.includes(targetText)).status;
  const createRunComparison = (benchmarkInstance, cost, lowerBound, seconds = 1) =>
    createComparison(benchmarkInstance, {
      exact: { cost, lowerBound, seconds },
      "local-search": { cost },
    });

  test.each([
    ["half the total", { proofSeconds: 2 }, [5, 5, 1], [5, 5, 1.1]],
    ["half the total", { proofSeconds: 2 }, [5, 5], [5, 4]],
    ["proves hc6u", { name: "hc6u" }, [39, 39, 60], [39, 38, 60]],
    ["on gnm_d4_n10000", { name: "gnm_d4_n10000" }, [1004, 1000], [1005, 1000]],
    ["on s3", { name: "s3" }, [1019, 1000], [1020, 1000]],
    ["proves cubic_200", { generated: { series: "cubic_200" } }, [9, 9, 5], [9, 9, 5.1]],
    ["cimat", { cimat: 20 }, [20, 0], [21, 0]],
    ["published", { isPublished: true, upper: 1000 }, [1005, 0], [1006, 0]],
  ])(
    "%s is met at its threshold and missed beyond it",
    (targetText, benchmarkInstance, passingRun, failingRun) => {
      expect(getStatus(targetText, createRunComparison(benchmarkInstance, ...passingRun))).toBe(
        "met",
      );
      expect(getStatus(targetText, createRunComparison(benchmarkInstance, ...failingRun))).toBe(
        "missed",
      );
    },
  );

  test("one tree of exact over 0.2% above that of local-search misses the target", () => {
    const compareWithLocalSearch = (cost, localSearchResult = { cost: 1000 }) =>
      createComparison({}, { exact: { cost }, "local-search": localSearchResult });
    expect(
      getStatus("exact's tree", compareWithLocalSearch(990), compareWithLocalSearch(1002)),
    ).toBe("met");
    expect(
      getStatus("exact's tree", compareWithLocalSearch(990), compareWithLocalSearch(1003)),
    ).toBe("missed");
    expect(getStatus("exact's tree", compareWithLocalSearch(990, { failure: "crashed" }))).toBe(
      "missed",
    );
  });

  test("a series may miss only as many seeds as its target allows", () => {
    const grids = listGeneratedInstances("").filter(({ name }) => name.startsWith("grid_40"));
    const listWithUnproven = (count) =>
      grids.map((benchmarkInstance, i) =>
        createRunComparison(benchmarkInstance, 9, i < count ? 8 : 9),
      );
    expect([1, 2].map((count) => getStatus("grid_40", ...listWithUnproven(count)))).toEqual([
      "met",
      "missed",
    ]);
  });

  test("each generated instance has a target, which sets the limit of exact", () => {
    const limits = listGeneratedInstances("").map((benchmarkInstance) =>
      getTimeLimit("exact", benchmarkInstance),
    );
    expect(new Set(limits)).toEqual(new Set([5, 30, 60]));
  });

  test.each([
    [2048, "met"],
    [2049, "missed"],
    [undefined, "missed"],
  ])("%s MB on a million nodes is %s", (megabytes, expected) => {
    const benchmarkInstance = { generated: { series: "million_grid" } };
    expect(getStatus("MB", createComparison(benchmarkInstance, { exact: { megabytes } }))).toBe(
      expected,
    );
  });

  test("no target is evaluated on a subset of its instances", () => {
    expect(
      getStatus(
        "cimat",
        createRunComparison({ cimat: 20 }, 20, 0),
        createComparison({ cimat: 9 }, {}),
      ),
    ).toBe("not run");
    expect(getStatus("proves hc6u", createRunComparison({}, 5, 5))).toBe("not run");
  });
});

describe("known.csv", () => {
  const readTable = (text) =>
    readInstanceList(createTempDirectory({ "a.gr": "", "known.csv": text }));

  test("an empty cell or a missing column is undefined, and not 0", async () => {
    expect(await readTable("file,lower,upper,networkx\na.gr,,73,80\n")).toMatchObject([
      { name: "a", lower: undefined, upper: 73, cimat: undefined, networkx: 80 },
    ]);
  });

  test.each([
    "file,upper\na.gr,many\n",
    "file,upper\nb.gr,1\n",
    "file,upper,networkx\na.gr,1,many\n",
  ])("%j is rejected", (text) => expect(readTable(text)).rejects.toThrow(InputError));
});

test("the table of costs has gaps to the known upper bound, and points out a better tree", async () => {
  const path = join(createTempDirectory({ "a.gr": STAR }), "a.gr");
  const results = {
    "six-phase": { cost: 6, seconds: 1 },
    exact: { cost: 5, lowerBound: 5, seconds: 1 },
    highs: {},
  };
  const { columns, rows, notes } = await createCostTable([
    createComparison({ path, upper: 6 }, results),
  ]);
  expect(Object.fromEntries(columns.map(({ name }, i) => [name, rows[0][i]]))).toMatchObject({
    "|V|": "5",
    "Best known": "6",
    "exact: Cost": { text: "5", isBold: true },
    "exact: Gap (%)": expect.stringMatching(/^[-−]16\.[67]/),
    "highs: Cost": "timeout",
  });
  expect(notes.at(-1)).toContain("exact found a verified tree of cost 5");
});

test("a process that times out or crashes has a failure and no cost", async () => {
  expect(await runNodeProcess(["-e", "for (;;);"], 0.2)).toEqual({
    failure: "was killed after 0.2 s",
  });
  expect(await runNodeProcess(["-e", "throw new RangeError('full')"], 60)).toEqual({
    failure: "crashed: RangeError: full",
  });
});
