import { expect, test } from "vitest";
import { Schedule } from "../src/schedule.ts";

function listTemperatures(sweepLength, sweeps) {
  const schedule = new Schedule(sweepLength);
  return Array.from({ length: sweeps }, (_, i) =>
    schedule.getTemperature(i * sweepLength, i / sweeps),
  );
}

test("a large instance gets the full heat only with many sweeps, and always ends cold", () => {
  const runs = [
    listTemperatures(100, 100),
    listTemperatures(40_000, 100),
    listTemperatures(40_000, 10_000),
  ];
  const [small, fewSweeps, manySweeps] = runs.map((temperatures) => Math.max(...temperatures));
  expect(fewSweeps).toBeLessThan(small);
  expect(manySweeps).toBe(small);
  for (const temperatures of runs) expect(temperatures.at(-1)).toBeLessThan(small / 3);
});
