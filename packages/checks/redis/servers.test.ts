import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, connect } from "node:net";
import { join } from "node:path";
import { createServer } from "node:tls";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, onTestFinished, test } from "vitest";
import {
  findFreePort,
  listenOnFreePort,
  PASSWORD,
  countFinishedRuns,
  formatStar,
  startRedis,
  startSweep,
  startWorker,
  formatUrl,
} from "./cluster.ts";

const MANUAL = new URL("../../../docs/sweeps.md", import.meta.url);
const FILES = {
  "star.gr": formatStar(3),
  "grid.yaml": `instances: [{ family: gnm, nodes: 20 }, { files: star.gr }]\nsolvers: [mst]`,
};

/** Both commands end with status 2 and one line about Redis. */
async function expectRedisError(url, message, cwd) {
  const outcomes = await Promise.all([
    runCommand(["worker", "--redis", url], { cwd }),
    startSweep(url, cwd).finished,
  ]);
  for (const { status, stderr } of outcomes) {
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(new RegExp(`${PASSWORD}|\\n +at `));
  }
}

function createUser(redis, rules) {
  redis.runCommand("acl", "setuser", "ann", "reset", "on", `>${PASSWORD}`, ...rules.split(" "));
  return formatUrl(redis.port, PASSWORD, "ann");
}

test("a Redis that cannot be reached gets a clear error, without the password", async () => {
  const [closedPort, unresponsiveServer, { port }] = [
    await findFreePort(),
    await listenOnFreePort(),
    await startRedis(),
  ];
  onTestFinished(unresponsiveServer.close);
  const cwd = createTempDirectory(FILES);
  await Promise.all([
    expectRedisError(formatUrl(closedPort), /Redis at 127.0.0.1:\d+: connect ECONNREFUSED/, cwd),
    expectRedisError(formatUrl(unresponsiveServer.port), /no answer in 4 s/, cwd),
  ]);
  await expectRedisError(formatUrl(port, `${PASSWORD}-not`), /WRONGPASS/, cwd);
  await expectRedisError(`${formatUrl(port)}/99`, /DB index is out of range/, cwd);
  await expectRedisError(`${formatUrl(port)}/first`, /expected redis:\/\//, cwd);
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("a user needs neither INFO nor CLIENT, and a worker stops when it loses a right", async () => {
  const redis = await startRedis();
  const url = createUser(redis, "~* +@all -@dangerous -client");
  const cwd = createTempDirectory(FILES);
  const [stoppedWorker, deniedWorker] = await Promise.all([startWorker(url), startWorker(url)]);
  const withoutPassword = url.replace(`:${PASSWORD}`, "");
  const sweep = startSweep(withoutPassword, cwd, { REDIS_PASSWORD: PASSWORD });
  expect(await sweep.finished).toMatchObject({ status: 0 });
  expect(countFinishedRuns(cwd)).toBe(2);

  stoppedWorker.child.kill("SIGTERM");
  expect(await stoppedWorker.finished).toMatchObject({ status: 0 });
  redis.runCommand("acl", "setuser", "ann", "-@scripting");
  expect(await deniedWorker.finished).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("NOPERM"),
  });
});

test("the ACL that the manual recommends runs a sweep with no warning", async () => {
  const [, rules] = /^ACL SETUSER \S+ on \S+ (.*)/m.exec(readFileSync(MANUAL, "utf8"));
  const url = createUser(await startRedis(), rules);
  await startWorker(url);
  expect(await startSweep(url, createTempDirectory(FILES)).finished).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining("noeviction"),
  });
});

test.each(["~* +@all -@scripting", "~other:* +@all"])(
  "a user with %s gets a clear error",
  async (rules) => {
    await expectRedisError(
      createUser(await startRedis(), rules),
      /NOPERM/,
      createTempDirectory(FILES),
    );
  },
);

test("a sweep and a worker survive a Redis that is full for a while", async () => {
  const redis = await startRedis();
  const cwd = createTempDirectory(FILES);
  const worker = await startWorker(redis.url);
  redis.runCommand("config", "set", "maxmemory", "1");
  const sweep = startSweep(redis.url, cwd);
  await Promise.all([worker.waitForStderr("OOM"), sweep.waitForStderr("OOM")]);
  redis.runCommand("config", "set", "maxmemory", "0");
  expect(await sweep.finished).toMatchObject({ status: 0 });
});

test("rediss:// names the server, and checks its certificate", async () => {
  const cwd = createTempDirectory(FILES);
  const [key, cert] = [join(cwd, "key.pem"), join(cwd, "cert.pem")];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test";
  const names = ["-addext", "subjectAltName=DNS:localhost,IP:127.0.0.1"];
  execFileSync("openssl", [...request.split(" "), ...names, "-keyout", key, "-out", cert], {
    stdio: "pipe",
  });
  const tlsPort = await findFreePort();
  const tls = ["--tls-port", `${tlsPort}`, "--tls-auth-clients", "no"];
  const redis = await startRedis([...tls, "--tls-key-file", key, "--tls-cert-file", cert]);
  // Like a hosted service, it finds the database by the name that the client sends.
  const router = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) => {
    socket.on("error", () => {});
    if (socket.servername !== "localhost") return void socket.destroy();
    socket.pipe(connect(redis.port, "127.0.0.1").on("error", () => {})).pipe(socket);
  });
  await once(router.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void router.close());
  const routedUrl = `rediss://:${PASSWORD}@localhost:${(router.address() as AddressInfo).port}`;
  const directUrl = `rediss://:${PASSWORD}@127.0.0.1:${tlsPort}`;

  await expectRedisError(directUrl, /self-signed certificate/, cwd);
  const env = { NODE_EXTRA_CA_CERTS: cert };
  await startWorker(routedUrl, [], { env });
  const { status, stderr } = await startSweep(directUrl, cwd, env).finished;
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.not.stringMatching(/Warning|noeviction/),
  });
});
