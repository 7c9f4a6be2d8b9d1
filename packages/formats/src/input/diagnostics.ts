/** Collects the warnings about a file. */
export class Diagnostics {
  /** Every message, the doubts included. */
  readonly warnings: string[] = [];
  /** The messages about data that was read exactly as written and looks mistaken. */
  readonly doubts: string[] = [];
  private readonly onWarning?: (message: string) => void;

  constructor(onWarning?: (message: string) => void) {
    this.onWarning = onWarning;
  }

  addWarning(message: string): void {
    this.warnings.push(message);
    this.onWarning?.(message);
  }

  addDoubt(message: string): void {
    this.doubts.push(message);
    this.addWarning(message);
  }
}
