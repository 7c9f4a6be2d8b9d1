/** A mistake in what the user gave. The command prints its message alone, and exits with status 2. */
export class InputError extends Error {
  override name = "InputError";
}

/** A solver answered with something that is not a Steiner tree of its instance. */
export class InvalidAnswerError extends Error {
  override name = "InvalidAnswerError";
}

/** The text of anything that was thrown. */
export function getErrorMessage(thrownValue: unknown): string {
  return thrownValue instanceof Error ? thrownValue.message : String(thrownValue);
}
