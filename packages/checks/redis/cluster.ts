// A Redis server on loopback, and workers and sweeps that use it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { readRuns, type Row } from "@steiner12/sweep";
import {
  type CommandOptions,
  createTempDirectory,
  type RunningCommand,
  startCommand,
} from "@steiner12/test-support";
import { onTestFinished, vi } from "vitest";

export const PASSWORD = "s3cret-word";

export interface Redis {
  readonly port: number;
  readonly url: string;
  /** Runs a command as the administrator. */
  runCommand(...args: string[]): string;
  stop(): Promise<void>;
}

/** A server of our own that accepts connections and never answers. */
export async function listenOnFreePort(): Promise<{ port: number; close: () => void }> {
  const server = createServer((socket) => socket.on("error", () => {}).resume());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as AddressInfo).port, close: () => server.close() };
}

export async function findFreePort(): Promise<number> {
  const { port, close } = await listenOnFreePort();
  close();
  return port;
}

export async function startRedis(
  extraFlags: string[] = [],
  requestedPort?: number,
): Promise<Redis> {
  const port = requestedPort ?? (await findFreePort());
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--requirepass", PASSWORD];
  const server = spawn("redis-server", [
    ...flags,
    "--save",
    "",
    "--dir",
    createTempDirectory(),
    ...extraFlags,
  ]);
  const exitPromise = once(server, "exit");
  const stopServer = async (): Promise<void> => {
    server.kill("SIGKILL");
    await exitPromise;
  };
  onTestFinished(stopServer);
  let log = "";
  server.stdout.on("data", (text: Buffer) => (log += text.toString()));
  await Promise.race([exitPromise, waitUntil(() => log.includes("Ready to accept"))]);
  const runRedisCli = (...args: string[]): string =>
    spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, ...args], {
      env: { ...process.env, REDISCLI_AUTH: PASSWORD },
      encoding: "utf8",
    }).stdout;
  return { port, url: formatUrl(port), runCommand: runRedisCli, stop: stopServer };
}

export function formatUrl(port: number, password = PASSWORD, user = ""): string {
  return `redis://${user}:${password}@127.0.0.1:${port}`;
}

/** Starts a worker in a directory of its own, as if it were on another machine. */
export async function startWorker(
  url: string,
  flags: string[] = [],
  { cwd = createTempDirectory(), env }: CommandOptions = {},
): Promise<RunningCommand> {
  const settings = { cwd, env: { TMPDIR: createTempDirectory(), ...env } };
  const worker = startCommand(["worker", "--redis", url, "--jobs", "1", ...flags], settings);
  await worker.waitForStderr("ready");
  return worker;
}

/** Sweeps the directory's `grid.yaml` into its `out`. */
export function startSweep(url: string, cwd: string, env?: CommandOptions["env"]): RunningCommand {
  return startCommand(["sweep", "grid.yaml", "--out", "out", "--redis", url], { cwd, env });
}

export function waitUntil(condition: () => boolean): Promise<unknown> {
  return vi.waitUntil(condition, { timeout: 120_000 });
}

export function countFinishedRuns(cwd: string): number {
  const journal = join(cwd, "out", "journal.jsonl");
  return existsSync(journal) ? readFileSync(journal, "utf8").split('"ok"').length - 1 : 0;
}

export async function readRows(cwd: string, outputDirectory = "out"): Promise<Row[]> {
  const rows = [];
  for await (const row of readRuns(join(cwd, outputDirectory)))
    rows.push({ ...row, seconds: undefined });
  return rows;
}

/** Terminals 1 to `leafCount` around one centre, so that the optimum is `leafCount`. */
export function formatStar(leafCount: number): string {
  const formatLines = (line: (v: number) => string): string =>
    Array.from({ length: leafCount }, (_, i) => `${line(i + 1)}\n`).join("");
  return (
    `SECTION Graph\nNodes ${leafCount + 1}\nEdges ${leafCount}\n${formatLines((v) => `E ${v} ${leafCount + 1} 1`)}END\n` +
    `SECTION Terminals\nTerminals ${leafCount}\n${formatLines((v) => `T ${v}`)}END\nEOF\n`
  );
}
