// This directory holds what differs between Linux, macOS and Windows.
export { formatCommandLine, formatCliCommand } from "./command-line.ts";
export { catchInterrupt } from "./interrupt.ts";
export { toPosixPath } from "./paths.ts";
export { isRunning } from "./processes.ts";
