import erfc from '@stdlib/math-base-special-erfc';
import { ibeta } from '@epicseg/core';

/** P(Z ≥ z) for a standard normal Z. */
export function normalTail(z: number): number {
  return erfc(z / Math.SQRT2) / 2;
}

/** Below this, one minus a sum of probabilities has lost too many digits. */
const SMALLEST_SUMMED_TAIL = 1e-5;

/** P(X ≥ k) / P(X ≥ 1) for a negative binomial X, with k from 1. */
export function truncatedNegativeBinomialTail(k: number, size: number, p: number): number {
  const logZero = size * Math.log(p);
  const aboveZero = -Math.expm1(logZero);
  // A few terms are quicker than the incomplete beta function, which also loses digits at tiny sizes.
  if (k <= (size < 0.1 ? 1000 : 32)) {
    let tail = 1;
    let term = Math.exp(logZero) / aboveZero;
    for (let count = 1; count < k; count++) tail -= term *= ((count - 1 + size) * (1 - p)) / count;
    if (tail > SMALLEST_SUMMED_TAIL) return tail;
  }
  return ibeta(1 - p, k, size) / aboveZero;
}
