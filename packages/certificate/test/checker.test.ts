import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bruteForceOptimum } from "@steiner12/conformance";
import { expect, onTestFinished, test } from "vitest";
import * as checker from "../src/checker.mjs";
import { createCertificate, STANDALONE_FILES, verifyCertificate } from "../src/index.ts";
import {
  INVALID_FILES,
  FORGERIES,
  MALFORMED_CASES,
  PROOFS,
  SAME_FILES,
  INVALID_STEPS,
} from "./cases.ts";
import { parseInstance, toCheckerInstance } from "./instances.ts";

const toNamedCases = (cases) => cases.map((item) => [item.name, item]);
const source = readFileSync(STANDALONE_FILES[0], "utf8");

test.each(toNamedCases(FORGERIES))("it rejects %s, and names the step", (_, forgery) => {
  const { instance, certificate, message } = forgery;
  expect(certificate.lowerBound).toBeGreaterThan(bruteForceOptimum(instance));
  const reason = expect.stringContaining(message);
  expect(verifyCertificate(instance, certificate)).toEqual({ valid: false, reason });
});

test.each(toNamedCases(INVALID_STEPS))(
  "it rejects %s, although the bound is true",
  (_, invalidStep) => {
    expect(verifyCertificate(invalidStep.instance, invalidStep.certificate).reason).toContain(
      invalidStep.message,
    );
  },
);

test.each(toNamedCases(PROOFS))("it accepts a proof of the optimum with %s", (_, proof) => {
  const lowerBound = bruteForceOptimum(proof.instance);
  expect(verifyCertificate(proof.instance, proof.certificate)).toEqual({ valid: true, lowerBound });
});

test.each(toNamedCases(MALFORMED_CASES))(
  "it calls %s bad input",
  (_, { instance, certificate, message }) => {
    const error = { name: "InputError", message: expect.stringContaining(message) };
    expect(() => verifyCertificate(instance, certificate)).toThrow(expect.objectContaining(error));
  },
);

test("a search tree of 20,000 levels needs no stack", () => {
  const levels = 20_000;
  const instance = parseInstance(1, levels + 1);
  const branches = Array.from({ length: levels }, (_, i) => ({ rule: "branch", node: i + 2 }));
  const leaves = Array(levels + 1).fill({ rule: "bound", groups: [], links: [], cuts: [] });
  const certificate = createCertificate(instance, {
    lowerBound: 0,
    steps: [...branches, ...leaves],
  });
  expect(verifyCertificate(instance, certificate)).toEqual({ valid: true, lowerBound: 0 });
});

test.each(SAME_FILES)("it reads %j as the instance that it is", (text) => {
  expect(checker.parseStp(text)).toEqual(toCheckerInstance(parseInstance(1, 3, "1-2")));
});

test.each(INVALID_FILES)("it rejects the instance %j", (text, message) => {
  expect(() => checker.parseStp(text)).toThrow(message);
});

test("the checker stays short, and imports only from Node", () => {
  expect(source.split("\n").length).toBeLessThan(450);
  const imports = [...source.matchAll(/^import .* from "(.*)"|\bimport\(/gm)];
  expect(imports.map(([, name]) => name)).toEqual(["node:crypto", "node:fs", "node:url"]);
});

test("a copy of the checker runs alone, with the status 0, 1 or 2", () => {
  const cwd = mkdtempSync(join(tmpdir(), "steiner12 checker "));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  copyFileSync(STANDALONE_FILES[0], join(cwd, "copy.mjs"));
  const graph = "Nodes 6\nE 4 1 1\nE 4 2 1\nE 4 3 1";
  const terminals = "SECTION Terminals\nT 1\nT 2\nT 3\nEND";
  writeFileSync(join(cwd, "a.stp"), `SECTION Graph\n${graph}\nEND\n${terminals}\nEOF\n`);
  const runCheckerProcess = (text, files = ["a.stp", "proof.json"]) => {
    writeFileSync(join(cwd, "proof.json"), text);
    const options = { cwd, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, ["copy.mjs", ...files], options);
    return `${status} ${stdout}${stderr}`;
  };
  const proof = JSON.stringify(PROOFS.find(({ name }) => name === "a bound at once").certificate);
  expect(runCheckerProcess(proof)).toBe(
    "0 certified: every tree on all terminals costs at least 3\n",
  );
  expect(runCheckerProcess(JSON.stringify(FORGERIES[0].certificate))).toBe(
    `1 proof.json: ${FORGERIES[0].message}\n`,
  );
  expect(runCheckerProcess(proof.slice(0, -9))).toMatch(
    /^2 proof.json: it is truncated, or is not JSON: .*\n$/,
  );
  expect(runCheckerProcess(proof, ["b.stp", "proof.json"])).toMatch(
    /^2 b.stp: .*no such file.*\n$/,
  );
  expect(runCheckerProcess(proof, ["a.stp"])).toMatch(/^2 usage/);
});
