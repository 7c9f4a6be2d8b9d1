import { expect, test } from "vitest";
import { certify, verifyCertificate } from "../src/certificates.ts";

const edges = ["a", "b", "c"].map((leaf) => [leaf, "x"]);
const terminals = ["a", "b", "c"];

test("a graph with names is solved, and its certificate is accepted after a trip through JSON", () => {
  const { certificate, ...result } = certify({ edges }, { terminals });
  expect(result).toMatchObject({ solver: "exact", cost: 3, lowerBound: 3, optimal: true });
  expect(result.nodes).toContain("x");
  const parsedCertificate = JSON.parse(JSON.stringify(certificate));
  expect(verifyCertificate({ edges }, parsedCertificate, { terminals })).toEqual({
    valid: true,
    lowerBound: 3,
  });
});

test("a raised bound is invalid, and a certificate for another graph is bad input", () => {
  const { certificate } = certify({ edges, terminals });
  const raisedResult = verifyCertificate({ edges, terminals }, { ...certificate, lowerBound: 4 });
  expect(raisedResult).toEqual({ valid: false, reason: expect.stringMatching(/^step \d+: /) });
  const otherGraph = { edges, terminals: ["a", "b"] };
  expect(() => verifyCertificate(otherGraph, certificate)).toThrow("it is for another instance");
});

test("certify rejects another solver", () => {
  expect(() => certify({ edges, terminals }, { solver: "mst" })).toThrow(
    'certify has no option "solver"',
  );
});
