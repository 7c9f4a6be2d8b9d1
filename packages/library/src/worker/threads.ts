// Starts the worker of `solveAsync` in each environment.
import { createInterruptChannel, sendInterrupt } from "./interrupt.ts";
import type { WorkerRequest, WorkerResponse } from "./messages.ts";
import { workerScript } from "./script.ts";

/** A worker that is running one request. */
export interface Thread {
  /** Makes the solver stop and return its best tree. It may be called repeatedly. */
  interrupt(): void;
  terminate(): void;
}

export interface ThreadListener {
  onResponse(response: WorkerResponse): void;
  onError(error: unknown): void;
}

// These are the parts of a browser's API that this file uses.
interface WebPort {
  addEventListener(
    type: string,
    listener: (event: { data: never; message?: string }) => void,
  ): void;
  postMessage(message: unknown): void;
}
declare const Worker: new (url: string) => WebPort & { terminate(): void };
declare const MessageChannel: new () => Record<
  "port1" | "port2",
  WebPort & { start(): void; close(): void }
>;
declare const document: {
  readonly URL: string;
  readonly documentElement: { append(element: unknown): void };
  createElement(name: "iframe"): {
    readonly contentWindow: {
      postMessage(message: unknown, origin: string, transfer: unknown[]): void;
    };
    addEventListener(type: "load", listener: () => void): void;
    remove(): void;
  };
};

/** The script of the frame in `startFramedThread`. It does what `startWebThread` does. */
const RELAY_SCRIPT = `onmessage = ({ data: { workerScript, request }, ports: [port] }) => {
  const interruptChannel = URL.createObjectURL(new Blob([]));
  const worker = new Worker(URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" })));
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.onerror = ({ message }) => port.postMessage({ error: new Error(message ?? "the worker did not start") });
  worker.postMessage({ ...request, interruptChannel });
  port.onmessage = () => URL.revokeObjectURL(interruptChannel);
  port.postMessage("started");
};`;
/** A frame that has not answered by then was blocked by the page's Content-Security-Policy. */
const FRAME_TIMEOUT_MILLISECONDS = 30_000;

export function startThread(request: WorkerRequest, listener: ThreadListener): Thread {
  if (globalThis.process?.getBuiltinModule !== undefined) return startNodeThread(request, listener);
  const isFilePage = typeof document !== "undefined" && document.URL.startsWith("file:");
  return isFilePage && request.isInterruptible
    ? startFramedThread(request, listener)
    : startWebThread(request, listener);
}

function startNodeThread(request: WorkerRequest, listener: ThreadListener): Thread {
  const interruptChannel = createInterruptChannel();
  const workerThreads = process.getBuiltinModule("node:worker_threads");
  const worker = new workerThreads.Worker(workerScript, { eval: true })
    .on("message", (response) => listener.onResponse(response))
    .on("error", (error) => listener.onError(error))
    .on("exit", (code) =>
      listener.onError(new Error(`the solver's thread exited with code ${code}`)),
    );
  worker.postMessage({ ...request, interruptChannel });
  return {
    interrupt: () => sendInterrupt(interruptChannel),
    terminate: () => void worker.terminate(),
  };
}

function startWebThread(request: WorkerRequest, listener: ThreadListener): Thread {
  const interruptChannel = createInterruptChannel();
  const scriptUrl = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
  const worker = new Worker(scriptUrl);
  URL.revokeObjectURL(scriptUrl);
  worker.addEventListener("message", ({ data }) => listener.onResponse(data));
  worker.addEventListener("error", ({ message }) => {
    listener.onError(
      message === undefined ? createPolicyError("worker-src blob:") : new Error(message),
    );
  });
  worker.postMessage({ ...request, interruptChannel });
  return {
    interrupt: () => sendInterrupt(interruptChannel),
    terminate() {
      worker.terminate();
      sendInterrupt(interruptChannel);
    },
  };
}

/**
 * In a page that is opened from a file, Chromium gives a worker another origin than the page's, so
 * the worker cannot poll the page's blob URL. A sandboxed frame and its worker do share an origin.
 */
function startFramedThread(request: WorkerRequest, listener: ThreadListener): Thread {
  const { port1: port, port2: framePort } = new MessageChannel();
  const timer = setTimeout(
    () => listener.onError(createPolicyError("script-src 'unsafe-inline'")),
    FRAME_TIMEOUT_MILLISECONDS,
  );
  port.addEventListener("message", ({ data }) => {
    if (data === "started") clearTimeout(timer);
    else listener.onResponse(data);
  });
  port.start();
  // The tags are joined at run time, because they would end a script element that holds this code.
  const srcdoc = ["<", `script>${RELAY_SCRIPT}<`, "/script>"].reduce((html, part) => html + part);
  const frame = Object.assign(document.createElement("iframe"), {
    sandbox: "allow-scripts",
    hidden: true,
    srcdoc,
  });
  frame.addEventListener("load", () =>
    frame.contentWindow.postMessage({ workerScript, request }, "*", [framePort]),
  );
  document.documentElement.append(frame);
  return {
    interrupt: () => port.postMessage("interrupt"),
    terminate() {
      clearTimeout(timer);
      port.close();
      frame.remove();
    },
  };
}

export function createPolicyError(directive: string): Error {
  return new Error(`solveAsync needs \`${directive}\` in the page's Content-Security-Policy`);
}
