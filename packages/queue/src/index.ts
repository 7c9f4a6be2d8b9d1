export { QueueExecutor } from "./executor.ts";
export { runWorker, type WorkerSettings } from "./worker.ts";
