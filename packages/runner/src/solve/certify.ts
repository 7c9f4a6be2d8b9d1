// The worker's tasks that write a certificate. They are loaded only when one is requested.
import { type Certificate, createCertificate, formatCertificate } from "@steiner12/certificate";
import { exact, proveBound, type RecordedProof } from "@steiner12/exact";
import { createContext, type Instance, type Run, type RunSettings } from "@steiner12/graph";
import { certifyRun, solveAndCertify } from "@steiner12/library/certified-run";

/** A certificate in a message from the worker. Text is faster to send than many small arrays. */
export interface SerializedProof extends Pick<RecordedProof, "lowerBound" | "stoppedBy"> {
  readonly text: readonly string[];
}

/** Certifies a bound for `heuristicRun`, or runs `exact` and certifies it if that is undefined. */
export function certifySolution(
  instance: Instance,
  heuristicRun: Run | undefined,
  settings: RunSettings,
): { run: Run; proof: SerializedProof; solverBound: number } {
  const { run, certificate, stoppedBy, solverBound } = heuristicRun
    ? certifyRun(instance, heuristicRun, settings)
    : solveAndCertify(instance, settings);
  return { run, proof: serializeProof(certificate, stoppedBy), solverBound };
}

export function certifyRootBound(instance: Instance, settings: RunSettings): SerializedProof {
  const proof = proveBound(instance, createContext(exact, settings), { shouldBranch: false });
  return serializeProof(createCertificate(instance, proof), proof.stoppedBy);
}

function serializeProof(
  certificate: Certificate,
  stoppedBy: SerializedProof["stoppedBy"],
): SerializedProof {
  return {
    lowerBound: certificate.lowerBound,
    stoppedBy,
    text: [...formatCertificate(certificate)],
  };
}
