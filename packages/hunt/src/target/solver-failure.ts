import type { Instance } from "@steiner12/graph";

/** The error for a solver that threw, timed out or returned an invalid tree on `instance`. */
export class SolverFailure extends Error {
  readonly instance: Instance;
  readonly isTimeout: boolean;

  constructor(message: string, instance: Instance, isTimeout: boolean) {
    super(message);
    this.instance = instance;
    this.isTimeout = isTimeout;
  }
}
