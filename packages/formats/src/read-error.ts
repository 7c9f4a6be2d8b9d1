import { InputError } from "@steiner12/graph";

/** The rejection of a file. Its `message` is `reason`, followed by `hint` if there is one. */
export class ReadError extends InputError {
  /** The file, the line, and what is wrong there. It names no command-line flag. */
  readonly reason: string;
  /** How to fix it, usually with a command-line flag. */
  readonly hint: string | undefined;

  constructor(reason: string, hint?: string) {
    super(hint === undefined ? reason : `${reason}; ${hint}`);
    this.reason = reason;
    this.hint = hint;
  }
}
