import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createRandom, randomBelow } from "@steiner12/graph";
import { type Row, writeRuns } from "@steiner12/sweep";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

// Debian's package is only for Debian's Python, which need not be the first on the path.
const pythonExecutable = ["/usr/bin/python3", "python3"].find(
  (program) => spawnSync(program, ["-c", "import scipy"]).status === 0,
);
const SCRIPT = fileURLToPath(new URL("versus.py", import.meta.url));

const SIZES = [4, 7, 12, 30, 50, 51, 70, 400];
/** With few distinct optima and costs, most differences are zero or equal to others. */
const KINDS = [
  { optima: 1, spread: 2, repeats: 1 },
  { optima: 3, spread: 3, repeats: 3 },
  { optima: 5000, spread: 900, repeats: 2 },
];

function* generateRows(): Generator<Row> {
  const random = createRandom("scipy");
  for (const [kind, { optima, spread, repeats }] of KINDS.entries()) {
    for (const size of SIZES) {
      const family = `kind${kind}-size${size}`;
      for (let seed = 1; seed <= size; seed++) {
        const optimum = 10 * (1 + randomBelow(random, optima));
        const metadata = { instance: `${family} seed ${seed}`, family, parameters: "", optimum };
        for (const solver of ["B", ...Array.from({ length: repeats }, () => "A")]) {
          const cost = optimum + randomBelow(random, solver === "A" ? spread : spread + 1);
          const outcome = { status: "ok", cost, seconds: 0.001 + random() } as const;
          const hasFailed = seed > 3 && random() < 0.03;
          yield { ...metadata, solver, ...(hasFailed ? { status: "timeout" } : outcome) };
        }
      }
    }
  }
}

test("the figures of versus equal SciPy's, with many ties, repeats and failed runs", async () => {
  expect(pythonExecutable, "install python3-scipy").toBeDefined();
  const directory = createTempDirectory();
  await writeRuns(directory, generateRows());
  const actual = JSON.parse((await runCommand(["versus", directory, "A", "B", "--json"])).stdout);
  const scipy = spawnSync(pythonExecutable, [SCRIPT, directory, "A", "B"], { encoding: "utf8" });
  expect(scipy.status, scipy.stderr).toBe(0);
  const reference = JSON.parse(scipy.stdout);

  expect(reference.families).toHaveLength(SIZES.length * KINDS.length);
  const entries = [...actual.families, actual.overall];
  for (const [i, expected] of [...reference.families, reference.overall].entries()) {
    for (const [key, value] of Object.entries(expected)) {
      [value].flat().forEach((number: number, end) => {
        const error = Math.abs([entries[i][key]].flat()[end] - number);
        const tolerance = key.startsWith("p")
          ? 1e-9 * number
          : 1e-7 * Math.max(Math.abs(number), 1);
        expect(error, `${key} of ${entries[i].family}`).toBeLessThanOrEqual(tolerance);
      });
    }
  }
});
