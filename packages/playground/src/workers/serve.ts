import { InputError, getErrorMessage } from "@steiner12/graph";

export type Reply<Result> =
  { readonly result: Result } | { readonly error: string; readonly isInputError: boolean };

/** Makes this worker reply to each message with the result of `runJob`, or with its error. */
export function serveJobs<Job, Result>(runJob: (job: Job) => Result | Promise<Result>): void {
  const handleJob = async (job: Job): Promise<void> => {
    let reply: Reply<Result>;
    try {
      reply = { result: await runJob(job) };
    } catch (error) {
      reply = { error: getErrorMessage(error), isInputError: error instanceof InputError };
    }
    self.postMessage(reply);
  };
  self.addEventListener("message", ({ data }: MessageEvent<Job>) => void handleJob(data));
}
