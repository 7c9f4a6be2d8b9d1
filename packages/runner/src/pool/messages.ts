// The messages between a pool and its workers.

/** What a worker file passes to `serveTasks`. Inputs and results must be serialisable. */
export type Tasks = Readonly<Record<string, (input: never) => unknown>>;

export interface TaskRequest {
  readonly task: string;
  readonly input: unknown;
}

export type TaskReply =
  | { readonly kind: "notification" | "result"; readonly value?: unknown }
  | { readonly kind: "output"; readonly text: string | Uint8Array }
  | { readonly kind: "input-error" | "error" | "recycle"; readonly message: string };

/** Before a watchdog kills its process, it writes the violated limit to this file descriptor. */
export const VIOLATION_PIPE_FD = 4;
