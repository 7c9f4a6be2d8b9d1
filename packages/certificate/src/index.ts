// Puts the checker to work on the instances of the other packages. It needs Node.
/// <reference types="node" />
import { InputError, type Instance, getErrorMessage } from "@steiner12/graph";
import * as checker from "./checker.mjs";

/** The proof of a lower bound, as docs/certificates.md specifies it. It is plain JSON. */
export interface Certificate {
  readonly formatVersion: 1;
  readonly instanceHash: string;
  readonly lowerBound: number;
  readonly steps: readonly object[];
}

/** The checker's answer. The reason names the invalid step. */
export type CertificateVerdict =
  | { readonly valid: true; readonly lowerBound: number }
  | { readonly valid: false; readonly reason: string };

/** The files that run without steiner12: the checker, and the script that checks a supplement. */
export const STANDALONE_FILES: readonly URL[] = [
  new URL("checker.mjs", import.meta.url),
  new URL("check-all.mjs", import.meta.url),
];

/** Throws `InputError` if the instance is too large for the checker. */
export function assertCertifiable({ nodeCount, edgeCount }: Instance): void {
  if (nodeCount + edgeCount <= checker.MAX_SIZE) return;
  throw new InputError(
    `certificates are limited to ${checker.MAX_SIZE} nodes and edges together, ` +
      `but the instance has ${nodeCount + edgeCount}`,
  );
}

/** Adds the version and the instance's hash to a prover's steps. It checks nothing. */
export function createCertificate(
  instance: Instance,
  { lowerBound, steps }: Pick<Certificate, "lowerBound" | "steps">,
): Certificate {
  const instanceHash = checker.computeHash(toCheckerInstance(instance));
  return { formatVersion: 1, instanceHash, lowerBound, steps };
}

/** A certificate as JSON, in chunks. Step k stands on line k + 1, where an editor can find it. */
export function* formatCertificate({ steps, ...header }: Certificate): Generator<string> {
  let chunk = `${JSON.stringify(header).slice(0, -1)},"steps":[`;
  for (const [index, step] of steps.entries()) {
    chunk += `${index === 0 ? "" : ","}\n${JSON.stringify(step)}`;
    if (chunk.length < 1 << 16) continue;
    yield chunk;
    chunk = "";
  }
  yield `${chunk}\n]}\n`;
}

/**
 * Checks a certificate. Throws `InputError` if it is malformed or is for another instance, with
 * `name` at the start of the message.
 */
export function verifyCertificate(
  instance: Instance,
  certificate: unknown,
  name = "the certificate",
): CertificateVerdict {
  try {
    return {
      valid: true,
      lowerBound: checker.checkCertificate(toCheckerInstance(instance), certificate),
    };
  } catch (error) {
    if (error instanceof checker.ProofError) return { valid: false, reason: error.message };
    if (error instanceof checker.FormatError) throw new InputError(`${name}: ${error.message}`);
    throw error;
  }
}

/** The JSON in a certificate's text, unchecked. Throws `InputError` if it is not JSON. */
export function parseCertificate(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name}: it is truncated, or is not JSON: ${getErrorMessage(error)}`);
  }
}

/** The checker numbers nodes from 1, as STP does. */
function toCheckerInstance(instance: Instance): checker.Instance {
  assertCertifiable(instance);
  const { nodeCount, offsets, neighbours, terminals } = instance;
  const graph: checker.Graph = new Map();
  for (let v = 0; v < nodeCount; v++) {
    const row = new Set<number>();
    for (let i = offsets[v]; i < offsets[v + 1]; i++) row.add(neighbours[i] + 1);
    if (row.size > 0) graph.set(v + 1, row);
  }
  return { nodeCount, graph, terminals: new Set(Array.from(terminals, (v) => v + 1)) };
}
