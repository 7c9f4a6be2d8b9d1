// Interrupts a worker that is busy in a synchronous solver, and so receives no messages.
//
// Shared memory does that in Node, and in a web page that is cross-origin isolated. Any other page
// has none. There the worker polls a blob URL with a synchronous request, and the page revokes it.

/** A flag in shared memory, or a blob URL. It can be sent in a message. */
export type InterruptChannel = Int32Array | string;

/**
 * A request takes about a millisecond, so this interval keeps the polls to a few percent of a run.
 */
const URL_POLL_INTERVAL_MILLISECONDS = 50;

declare const XMLHttpRequest: new () => {
  open(method: string, url: string, isAsync: boolean): void;
  send(): void;
};

export function createInterruptChannel(): InterruptChannel {
  if (typeof SharedArrayBuffer === "undefined") return URL.createObjectURL(new Blob([]));
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** Interrupts the worker, and releases the channel. It may be called repeatedly. */
export function sendInterrupt(channel: InterruptChannel): void {
  if (typeof channel === "string") URL.revokeObjectURL(channel);
  else Atomics.store(channel, 0, 1);
}

/** Returns the function by which the worker polls `channel`. */
export function createInterruptPoll(channel: InterruptChannel): () => boolean {
  if (typeof channel !== "string") return () => Atomics.load(channel, 0) === 1;
  let nextPollTime = 0;
  return () => {
    if (Date.now() < nextPollTime) return false;
    try {
      const request = new XMLHttpRequest();
      request.open("GET", channel, false);
      request.send();
    } catch {
      return true;
    }
    nextPollTime = Date.now() + URL_POLL_INTERVAL_MILLISECONDS;
    return false;
  };
}
