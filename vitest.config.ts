import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { defineConfig } from "vitest/config";

// .ci/run names a directory here, and counts its last line from the reports in it.
const reports = process.env["TEST_REPORTS"];

export default defineConfig({
  // A heuristic package imports `steiner12/toolkit` and the like by the paths of its tsconfig.json.
  resolve: { tsconfigPaths: true },
  test: {
    // Only a guard against hangs: speed is measured in benchmarks.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    reporters: reports
      ? ["default", ["json", { outputFile: join(reports, `${randomUUID()}.json`) }]]
      : ["default"],
  },
});
