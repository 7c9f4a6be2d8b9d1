// The distributions come from the Cephes library, compiled to WebAssembly.
// oxlint-disable-next-line typescript/triple-slash-reference -- declares the untyped module
/// <reference path="./cephes.d.ts" />
import * as cephes from "cephes";

await cephes.compiled;

/**
 * The value that Student's t, with `degreesOfFreedom`, stays below with this probability.
 */
export function computeStudentQuantile(probability: number, degreesOfFreedom: number): number {
  return cephes.stdtri(degreesOfFreedom, probability);
}

/** The probability that Student's t, with `degreesOfFreedom`, is at most t. */
export function computeStudentCdf(t: number, degreesOfFreedom: number): number {
  return cephes.stdtr(degreesOfFreedom, t);
}

/** The probability that a standard normal variable is at most z. */
export function computeNormalCdf(z: number): number {
  return cephes.ndtr(z);
}
