/** In characters. This is enough to reach back past a long stack trace. */
const MAX_BUFFER_LENGTH = 2 ** 14;
const MAX_LINES = 5;
/** In characters. A row of a sweep keeps 500 characters of a reason, including the prefix. */
const MAX_SUMMARY_LENGTH = 440;
const SEPARATOR = " | ";

/** A frame of a stack trace, as Node, Java and .NET print it. */
const STACK_FRAME_PATTERN = /^\s+at /;

/** The end of what a program has written to standard error. */
export class StderrTail {
  private text = "";

  add(text: string): void {
    this.text = (this.text + text).slice(-MAX_BUFFER_LENGTH);
  }

  /** The latest line, to show as progress. */
  get lastLine(): string {
    const text = this.text.trimEnd();
    const start = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    return text.slice(start, start + MAX_SUMMARY_LENGTH).trim();
  }

  /**
   * The last few lines, joined into one, to explain a failure. The very last line rarely does that:
   * Node ends with its version, and Rust with a hint about backtraces. Of a stack trace only the
   * first frame is kept, since the others would push out the message above them.
   */
  get summary(): string {
    const allLines = this.text.split(/[\r\n]+/);
    const lines = allLines
      .filter(
        (line, i) =>
          line.trim() !== "" &&
          !(STACK_FRAME_PATTERN.test(line) && STACK_FRAME_PATTERN.test(allLines[i - 1])),
      )
      .slice(-MAX_LINES)
      .map((line) => line.trim());
    // The longest lines are truncated until all of them fit.
    const truncateLines = (width: number): string =>
      lines
        .map((line) => (line.length > width ? `${line.slice(0, width)}…` : line))
        .join(SEPARATOR);
    let width = MAX_SUMMARY_LENGTH;
    while (truncateLines(width).length > MAX_SUMMARY_LENGTH) width--;
    return truncateLines(width);
  }
}
