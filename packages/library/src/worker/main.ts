// The entry point of the worker thread of `solveAsync`, in Node and in browsers.
import { type Progress, runSolverAsync } from "@steiner12/graph";
import { loadSolver } from "../select-solver.ts";
import { createInterruptPoll, type InterruptChannel } from "./interrupt.ts";
import type { WorkerRequest, WorkerResponse } from "./messages.ts";

type RequestMessage = WorkerRequest & { readonly interruptChannel: InterruptChannel };

interface Port {
  addEventListener(type: "message", listener: (event: { data: RequestMessage }) => void): void;
  postMessage(response: WorkerResponse): void;
}

const nodePort = globalThis.process?.getBuiltinModule("node:worker_threads").parentPort;
const port = (nodePort ?? globalThis) as unknown as Port;
port.addEventListener("message", ({ data }) => void handleRequest(data));

async function handleRequest(request: RequestMessage): Promise<void> {
  const { source, instance, settings, interruptChannel, isInterruptible, reportsProgress } =
    request;
  const pollInterrupt = createInterruptPoll(interruptChannel);
  let wasInterrupted = false;
  const isInterrupted = (): boolean => (wasInterrupted ||= isInterruptible && pollInterrupt());
  const onProgress = reportsProgress
    ? (update: Progress) => port.postMessage({ update })
    : undefined;
  try {
    const run = await runSolverAsync(loadSolver(source), instance, {
      ...settings,
      isInterrupted,
      onProgress,
    });
    port.postMessage({ run, wasInterrupted });
  } catch (error) {
    port.postMessage({ error, errorName: error instanceof Error ? error.name : undefined });
  }
}
