import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startProgress } from "../../src/progress/index.ts";

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

function captureProgress(total: number | undefined, isTTY: boolean) {
  const chunks: string[] = [];
  const output = { isTTY, columns: 60, write: (text: string) => chunks.push(text) };
  return { chunks, progress: startProgress("job", total, output) };
}

test("a short job without a total prints nothing", () => {
  const { chunks, progress } = captureProgress(undefined, false);
  progress.setStatus("cost 5");
  progress.stop();
  expect(chunks).toEqual([]);
});

test("a log gets lines at growing intervals, and a last one", () => {
  const { chunks, progress } = captureProgress(100, false);
  progress.advance(25);
  vi.advanceTimersByTime(8000);
  progress.stop();
  progress.stop();
  expect(chunks).toEqual([
    "job: 25/100, 6s left\n",
    "job: 25/100, 12s left\n",
    "job: 25/100, 24s left\n",
    "job: 25/100 in 8s\n",
  ]);
});

test("a terminal gets a bar that fits, and is cleared before a message", () => {
  const { chunks, progress } = captureProgress(2, true);
  progress.advance();
  progress.setStatus("x".repeat(100));
  vi.advanceTimersByTime(250);
  progress.log("message");
  const [bar, ...rest] = chunks;
  expect(bar).toContain(`job: ${"█".repeat(10)}${"░".repeat(10)} 1/2, 0s left`);
  expect(bar.replace("\r\x1b[K", "")).toHaveLength(59);
  expect(rest).toEqual(["\r\x1b[K", "message\n"]);
});
