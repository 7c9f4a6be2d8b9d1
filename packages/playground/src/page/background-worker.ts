import { InputError } from "@steiner12/graph";
import type { Reply } from "../workers/serve.ts";
import { getElement } from "./dom.ts";

/** A web worker that runs one job at a time. A new job cancels the one that is running. */
export class BackgroundWorker<Job, Result> {
  private readonly scriptId: string;
  private scriptUrl: Promise<string> | undefined;
  private worker: Worker | undefined;
  private pendingJob: PromiseWithResolvers<Result | undefined> | undefined;

  /** The element with the id `scriptId` holds the worker's script, compressed by the build. */
  constructor(scriptId: string) {
    this.scriptId = scriptId;
  }

  /** Returns the job's result, or undefined if it was cancelled. `job` may still be loading. */
  runJob(job: Job | Promise<Job>): Promise<Result | undefined> {
    this.cancelJob();
    const pendingJob = (this.pendingJob = Promise.withResolvers());
    this.postJob(job, pendingJob).catch(pendingJob.reject);
    return pendingJob.promise;
  }

  cancelJob(): void {
    if (this.pendingJob === undefined) return;
    this.pendingJob.resolve(undefined);
    this.pendingJob = undefined;
    this.worker?.terminate();
    this.worker = undefined;
  }

  private async postJob(
    job: Job | Promise<Job>,
    pendingJob: PromiseWithResolvers<Result | undefined>,
  ): Promise<void> {
    this.scriptUrl ??= createScriptUrl(getElement(this.scriptId, HTMLScriptElement).text);
    const [scriptUrl, message] = await Promise.all([this.scriptUrl, job]);
    if (this.pendingJob !== pendingJob) return;
    const worker = (this.worker ??= new Worker(scriptUrl));
    worker.onerror = (event) =>
      pendingJob.reject(new Error(event.message || "a worker could not start"));
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => {
      this.pendingJob = undefined;
      if ("result" in data) pendingJob.resolve(data.result);
      else
        pendingJob.reject(data.isInputError ? new InputError(data.error) : new Error(data.error));
    };
    worker.postMessage(message);
  }
}

async function createScriptUrl(base64: string): Promise<string> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const script = await new Response(stream).arrayBuffer();
  return URL.createObjectURL(new Blob([script], { type: "text/javascript;charset=utf-8" }));
}
