import { TestRunner } from "vitest";

export const isWindows = process.platform === "win32";

const SKIP_REASONS = {
  programs: "programs cannot be solvers on Windows",
  signals: "on Windows a test cannot send a signal that a process may catch",
  links: "on Windows a symbolic link needs special rights",
  shell: "it needs a POSIX shell and its tools",
  modes: "Windows has no POSIX file modes",
};

/** Call it in a test, or in `beforeEach`, with what the test needs and Windows lacks. */
export function skipOnWindows(requirement: keyof typeof SKIP_REASONS): void {
  if (isWindows) TestRunner.getCurrentTest()?.context.skip(SKIP_REASONS[requirement]);
}
