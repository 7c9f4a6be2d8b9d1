// The package's `exports` do not lead TypeScript to its declarations.
declare module "cephes" {
  export const compiled: Promise<void>;
  export function stdtri(degreesOfFreedom: number, probability: number): number;
  export function stdtr(degreesOfFreedom: number, t: number): number;
  export function ndtr(z: number): number;
}
