// What `steiner12/certificate` exports. Unlike the rest of the library it needs Node, because the
// checker hashes with node:crypto.
import * as checker from "@steiner12/certificate";
import type { Certificate, CertificateVerdict } from "@steiner12/certificate";
import { exact } from "@steiner12/exact";
import type { Instance } from "@steiner12/graph";
import { solveAndCertify } from "./certified-run.ts";
import { toInstance } from "./graphs/to-instance.ts";
import type { Graph, GraphOptions } from "./graphs/types.ts";
import { type SolveOptions, validateOptions } from "./options.ts";
import { type SolveResult, toResult } from "./result.ts";

export type { Certificate, CertificateVerdict };

/**
 * The options of `certify`. They are those of `solve`, except that the solver is always `exact`.
 */
export type CertifyOptions<Name> = Omit<SolveOptions<Name>, "solver" | "options">;

/** What `solve` returns, with the proof of its lower bound. */
export interface CertifyResult<Name> extends SolveResult<Name> {
  /** The proof of `lowerBound`, as plain JSON. */
  readonly certificate: Certificate;
  /** The graph as the certificate numbers it. `stpText` writes it for the standalone checker. */
  readonly instance: Instance;
}

/**
 * Solves a graph with `exact`, and proves the lower bound by a certificate. If the time limit
 * stops it, the certificate proves the bound that was reached.
 *
 * @example
 * const star = { edges: [["a", "x"], ["b", "x"], ["c", "x"]], terminals: ["a", "b", "c"] };
 * verifyCertificate(star, certify(star).certificate); // { valid: true, lowerBound: 3 }
 */
export function certify<Name = string>(
  graph: Graph<Name>,
  options?: CertifyOptions<NoInfer<Name>>,
): CertifyResult<Name> {
  const settings = validateOptions("certify", options);
  const numberedGraph = toInstance<Name>(graph, settings);
  const { instance } = numberedGraph;
  const { run, certificate } = solveAndCertify(instance, {
    ...settings,
    isInterrupted: settings.shouldStop,
  });
  return { ...toResult(numberedGraph, exact.name, run), certificate, instance };
}

/**
 * Checks a certificate, as `certify` returns it or as parsed from its file. The graph must list
 * its nodes in the same order as when it was certified. Throws `InputError` if the certificate is
 * malformed, or is for another graph.
 */
export function verifyCertificate<Name = string>(
  graph: Graph<Name>,
  certificate: unknown,
  options?: GraphOptions<NoInfer<Name>>,
): CertificateVerdict {
  const { instance } = toInstance(graph, validateOptions("verifyCertificate", options));
  return checker.verifyCertificate(instance, certificate);
}
