// Sums the JSON reports in a directory. A step that failed without a failing test still counts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [directory, failedSteps] = process.argv.slice(2);
const reports = readdirSync(directory).map((file) =>
  JSON.parse(readFileSync(join(directory, file), "utf8")),
);
const sum = (key) => reports.reduce((total, report) => total + report[key], 0);
const passed = sum("numPassedTests");
const failed = Math.max(sum("numFailedTests"), Number(failedSteps));

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
