import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { readRows, formatStar, startRedis, startSweep, startWorker, waitUntil } from "./cluster.ts";

const GRID = `instances: [{ files: "*.gr" }]\nsolvers: [rayward-smith]\noptimumTimeLimit: 0`;

test("a file that is edited or removed during a sweep fails only until it is restored", async () => {
  const { url } = await startRedis();
  const files = { "a.gr": formatStar(3), "b.gr": formatStar(4), "c.gr": formatStar(5) };
  const cwd = createTempDirectory({ ...files, "grid.yaml": GRID });
  const first = startSweep(url, cwd);
  await first.waitForStderr("3 runs");
  writeFileSync(join(cwd, "a.gr"), formatStar(6));
  rmSync(join(cwd, "b.gr"));
  await startWorker(url);
  expect(await first.finished).toMatchObject({ status: 1 });
  expect(await readRows(cwd)).toMatchObject([
    { status: "error", reason: expect.stringContaining("a.gr has changed") },
    { status: "error", reason: expect.stringContaining("b.gr") },
    { status: "ok" },
  ]);

  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  expect(await startSweep(url, cwd).finished).toMatchObject({ status: 0 });
  expect((await readRows(cwd)).map(({ cost }) => cost)).toEqual([3, 4, 5]);
});

test("files larger than Redis pass through it, and nothing is stored permanently", async () => {
  const redis = await startRedis(["--maxmemory", "4mb", "--maxmemory-policy", "allkeys-lru"]);
  const createPaddedStar = (leafCount, bytes) =>
    formatStar(leafCount).padEnd(bytes, `${" ".repeat(999)}\n`);
  const cwd = createTempDirectory({
    "a.gr": createPaddedStar(3, 5e6),
    // Files pass through Redis in chunks, and this one ends exactly at the end of a chunk.
    "b.gr": createPaddedStar(4, 2 ** 21),
    "c.gr": createPaddedStar(5, 3e6),
    "grid.yaml": GRID,
  });
  const TMPDIR = createTempDirectory();
  const listCopies = () =>
    readdirSync(TMPDIR, { recursive: true }).filter((name) => /^steiner12-worker-.*\//.test(name));
  await startWorker(redis.url, [], { env: { TMPDIR } });
  const { status, stderr } = await startSweep(redis.url, cwd).finished;
  expect({ status, stderr }).toMatchObject({ status: 0 });
  expect(stderr).toMatch(/allkeys-lru.*should be noeviction/);
  expect(redis.runCommand("info", "stats")).toMatch(/^evicted_keys:0\s/m);
  expect((await readRows(cwd)).map(({ cost }) => cost)).toEqual([3, 4, 5]);

  const keys = redis.runCommand("keys", "*").trim().split("\n");
  expect(keys.filter((key) => Number(redis.runCommand("memory", "usage", key)) > 50_000)).toEqual(
    [],
  );
  const persistentKeys = keys.filter((key) => Number(redis.runCommand("ttl", key)) === -1);
  // BullMQ keeps one number for each queue that a worker watches.
  expect(persistentKeys.filter((key) => !key.endsWith(":meta"))).toEqual([]);

  expect(listCopies()).toHaveLength(3);
  await waitUntil(() => listCopies().length === 0);
  rmSync(join(cwd, "out"), { recursive: true });
  expect(await startSweep(redis.url, cwd).finished).toMatchObject({ status: 0 });
});

test("a worker that repeatedly finds the sweep absent fails no run", async () => {
  const redis = await startRedis();
  const cwd = createTempDirectory({ "a.gr": formatStar(3), "grid.yaml": GRID });
  const sweep = startSweep(redis.url, cwd);
  await sweep.waitForStderr("waiting for a worker");
  const presenceKeys = redis.runCommand("keys", "*:present:*").trim();
  expect(presenceKeys).toMatch(/^\S+$/);
  await startWorker(redis.url);
  redis.runCommand("-r", "1500", "-i", "0.001", "del", presenceKeys);
  expect(await sweep.finished).toMatchObject({ status: 0 });
});
