// Lets a child process report its own peak memory.

/**
 * This expression gives the peak in kilobytes. On Linux, `maxRSS` starts from the size of the parent,
 * which in a benchmark can be far above the child's. The kernel's VmHWM starts from zero.
 */
export const PEAK_KILOBYTES_EXPRESSION =
  process.platform === "linux"
    ? 'parseInt(process.getBuiltinModule("fs").readFileSync("/proc/self/status", "utf8").split("VmHWM:")[1])'
    : "process.resourceUsage().maxRSS";

/** Returns a flag for Node that makes the process run `code` at exit. */
export function createExitHookFlag(code: string): string {
  const module = `process.on("exit", () => ${code})`;
  return `--import=data:text/javascript,${encodeURIComponent(module)}`;
}
