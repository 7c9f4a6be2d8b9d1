import cliProgress from "cli-progress";

/** Progress of one long job. It never keeps the process alive. */
export interface ProgressDisplay {
  /** Adds `count` to the completed work. */
  advance(count?: number): void;
  /** Replaces the text after the counts, such as the best cost so far. */
  setStatus(text: string): void;
  /** Prints a permanent line, without corrupting the bar. */
  log(line: string): void;
  /** Clears the bar. A job with a total leaves one line that says how much was done. */
  stop(): void;
}

interface OutputStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

// Without a terminal, the interval between two lines doubles up to `MAX_LINE_INTERVAL_MS`, so that
// a night's log stays short.
const REDRAW_INTERVAL_MS = 250;
const FIRST_LINE_DELAY_MS = 2000;
const MAX_LINE_INTERVAL_MS = 60_000;

const CLEAR_LINE = "\r\x1b[K";
const BAR_OPTIONS = {
  barsize: 20,
  barCompleteString: "█".repeat(20),
  barIncompleteString: "░".repeat(20),
};

/**
 * Shows progress on standard error: a bar with the time left on a terminal, and an occasional line
 * of text elsewhere.
 */
export function startProgress(
  label: string,
  total?: number,
  output: OutputStream = process.stderr,
): ProgressDisplay {
  const isTerminal = output.isTTY === true && process.env["TERM"] !== "dumb";
  const startTime = Date.now();
  let nextUpdateMs = isTerminal ? REDRAW_INTERVAL_MS : FIRST_LINE_DELAY_MS;
  let completedCount = 0;
  let status = "";
  let isBarDrawn = false;

  const clearBar = (): void => {
    if (isBarDrawn) output.write(CLEAR_LINE);
    isBarDrawn = false;
  };
  // `advance` and `setStatus` call this too, since the timer cannot fire while the caller is in a
  // busy loop.
  const renderIfDue = (): void => {
    const elapsedMs = Date.now() - startTime;
    if (elapsedMs < nextUpdateMs) return;
    nextUpdateMs =
      elapsedMs + (isTerminal ? REDRAW_INTERVAL_MS : Math.min(elapsedMs, MAX_LINE_INTERVAL_MS));
    const text = [formatCounts(completedCount, total, elapsedMs), status]
      .filter(Boolean)
      .join(", ");
    if (isTerminal) {
      const line = `${label}: ${total ? `${formatBar(completedCount / total)} ` : ""}${text}`;
      output.write(CLEAR_LINE + line.slice(0, (output.columns || 80) - 1));
      isBarDrawn = true;
    } else output.write(`${label}: ${text}\n`);
  };
  const timer = setInterval(renderIfDue, REDRAW_INTERVAL_MS).unref();

  return {
    advance(count = 1) {
      completedCount += count;
      renderIfDue();
    },
    setStatus(text) {
      status = text;
      renderIfDue();
    },
    log(line) {
      clearBar();
      output.write(`${line}\n`);
    },
    stop() {
      clearInterval(timer);
      clearBar();
      if (total && nextUpdateMs < Infinity) {
        output.write(
          `${label}: ${Math.floor(completedCount)}/${total} in ${formatDuration(Date.now() - startTime)}\n`,
        );
      }
      nextUpdateMs = Infinity;
    },
  };
}

function formatCounts(
  completedCount: number,
  total: number | undefined,
  elapsedMs: number,
): string {
  if (total === undefined) return formatDuration(elapsedMs);
  const count = `${Math.floor(completedCount)}/${total}`;
  return completedCount === 0
    ? count
    : `${count}, ${formatDuration((elapsedMs * Math.max(total - completedCount, 0)) / completedCount)} left`;
}

function formatBar(fraction: number): string {
  return cliProgress.Format.BarFormat(Math.min(fraction, 1), { ...BAR_OPTIONS, barGlue: "" });
}

function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${seconds % 60}s` : `${seconds}s`;
}
