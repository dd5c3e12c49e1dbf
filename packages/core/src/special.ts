// The special functions of jstat. It is loaded by the first call, since it would slow every start.
import { createRequire } from 'node:module';

interface JStat {
  gammaln(x: number): number;
  ibeta(x: number, a: number, b: number): number;
  lowRegGamma(a: number, x: number): number;
}

let loaded: JStat | undefined;
const jStat = (): JStat => (loaded ??= createRequire(import.meta.url)('jstat') as JStat);

export const gammaln = (x: number): number => jStat().gammaln(x);

/** The regularized incomplete beta function. */
export const ibeta = (x: number, a: number, b: number): number => jStat().ibeta(x, a, b);

/** The regularized lower incomplete gamma function. */
export const lowRegGamma = (a: number, x: number): number => jStat().lowRegGamma(a, x);
