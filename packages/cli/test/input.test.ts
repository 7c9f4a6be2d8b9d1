import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const TABLE = "id,p,q,km,Type\n1,a,b,1,Directed\n2,b,c,2,Directed\n";

test.each(["solve", "bound"])(
  "%s takes --columns and --undirected, and says how it read",
  async (command) => {
    const flags = ["--terminals", "a,b,c", "--columns", "p,q,km", "--undirected"];
    const { stdout, stderr } = await runCommand([command, "-", ...flags], { input: TABLE });
    expect(stderr).toBe("");
    expect(stdout).toMatch(
      /read as +endpoints: columns 2 and 3; weights: column 4; first row is a header/,
    );
    expect(stdout).toMatch(/lower bound +3/);
  },
);

test("an ambiguous file is rejected with flags that the command accepts", async () => {
  const input = "from,to,km\nNA,a,1\nNA,b,1\nNA,c,1\na,b,2\n";
  const runSolve = (...flags) =>
    runCommand(["solve", "-", "--json", "--terminals", "a,b,c", ...flags], { input });
  expect(await runSolve()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--missing none"),
  });
  expect((await runSolve("--missing", "none")).stderr).toMatch("--weight km");
  expect(JSON.parse((await runSolve("--missing", "none", "--weight", "km")).stdout).cost).toBe(3);
});

test("two different lists of terminals are rejected", async () => {
  const runSolve = (...flags) => runCommand(["solve", "-", "--json", ...flags], { input: "a b\n" });
  expect(await runSolve("--terminals", "a,b", "--terminals=b")).toEqual({
    status: 2,
    stdout: "",
    stderr: "steiner12: --terminals is repeated: list all terminals in one value\n",
  });
  const { stdout } = await runSolve("--terminals", "a,b", "--terminals=a,b", "--json");
  expect(JSON.parse(stdout).cost).toBe(1);
});

test("the last value of any other flag is used, with a warning", async () => {
  const { stderr } = await runCommand(["generate", "twins", "--seed", "1", "--seed", "2"]);
  expect(stderr).toMatch('--seed is repeated, so "2" overrides "1"');
});

test("a flag that collects its values is no repeated flag", async () => {
  const flags = ["--solver", "no-such", "--solver", "mst", "--out", "out"];
  const { stderr } = await runCommand(["reproduce", ...flags], { cwd: createTempDirectory({}) });
  expect(stderr).toMatch("no-such");
  expect(stderr).not.toMatch("repeated");
});
