import { execSync } from "node:child_process";
import { runCommand, startCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

test("generate is seeded, and solve reads what it prints", async () => {
  const [first, sameSeedOutput, otherSeedOutput] = await Promise.all(
    ["1", "1", "2"].map(
      async (seed) => (await runCommand(["generate", "gnm", "--seed", seed])).stdout,
    ),
  );
  expect(sameSeedOutput).toBe(first);
  expect(otherSeedOutput.replace("seed 2", "seed 1")).not.toBe(first);
  const input = (await runCommand(["generate", "twins:blocks=50"])).stdout;
  expect(input).toContain("optimum 199");
  expect(JSON.parse((await runCommand(["solve", "-", "--json"], { input })).stdout).cost).toBe(248);
});

test("list shows the solvers' claims and options, and the families' parameters", async () => {
  expect((await runCommand(["list"])).stdout).toMatch(
    /rayward-smith \(claimed ratio 4\/3\)[^]*blocks=/,
  );
  const { solvers, families } = JSON.parse((await runCommand(["list", "--json"])).stdout);
  expect(solvers.find(({ name }: { name: string }) => name === "six-phase")).toMatchObject({
    claimedRatio: 1.25,
    options: { phase5: { default: "exchange" } },
  });
  expect(families).toContainEqual(expect.objectContaining({ name: "crossed" }));
});

test("a closed pipe is no error", async () => {
  const { child, finished } = startCommand(["generate", "gnm:nodes=50000"]);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await finished).toMatchObject({ status: 0, stderr: "" });
});

test.each(["solve", "bound", "verify", "generate", "list"])(
  "%s --help has examples",
  async (name) => {
    expect((await runCommand([name, "--help"])).stdout).toMatch(
      new RegExp(`Examples[^]*steiner12 ${name}`),
    );
  },
);

test.each(["--help", "solve --help", "help solve", ""])(
  "the help of `steiner12 %s` ends with a command that starts the program",
  async (line) => {
    const { stdout, stderr } = await runCommand(line.split(" ").filter(Boolean));
    const [, command = "steiner12"] = /instead: (.*)\n$/.exec(line ? stdout : stderr) ?? [];
    expect(execSync(`${command} --version`, { encoding: "utf8" })).toMatch(/^\d+\.\d+\.\d+\n$/);
  },
);

test("the version is printed, and bad usage has status 2", async () => {
  expect((await runCommand(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  for (const args of [[], ["slove"], ["solve"], ["generate", "twins:blocks=0"]]) {
    expect(await runCommand(args)).toMatchObject({ status: 2, stdout: "" });
  }
});
