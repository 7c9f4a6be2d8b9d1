// The two outcomes of auditing one optimum.
import type { Certificate } from "@steiner12/certificate";
import type { Instance, Run } from "@steiner12/graph";

/** The run's tree has been verified, and its lower bound has been accepted by the checker. */
export interface CertifiedRun {
  readonly instance: Instance;
  readonly run: Run;
  readonly certificate: Certificate;
}

export interface UncertifiedOptimum {
  readonly instance: string;
  /** As the directory states it. */
  readonly optimum: number;
  /** Whether it is proven wrong. Otherwise it may well be right. */
  readonly refuted: boolean;
  readonly reason: string;
}
