import { gammaln, ibeta, lowRegGamma } from '@epicseg/core';

/** A mean of zero would make some counts impossible, and their bins could have no state. */
export const LEAST_MEAN = 1e-300;
/** From here on, the difference of two log-gammas loses digits and Stirling's series is exact. */
const LARGE_R = 1e4;

const LOG_FACTORIALS = new Float64Array(4096);
for (let n = 2; n < LOG_FACTORIALS.length; n++) LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + Math.log(n);

export function logFactorial(n: number): number {
  return n < LOG_FACTORIALS.length ? LOG_FACTORIALS[n] : gammaln(n + 1);
}

/** The function n ↦ ln(Γ(n + r) / (Γ(r) · r^n)), which is 0 for Poisson. */
export function logRising(r: number): (n: number) => number {
  if (r === Infinity) return () => 0;
  if (r > LARGE_R) return (n) => (n + r - 0.5) * Math.log1p(n / r) - n - n / (12 * r * (n + r));
  const [logGammaR, logR] = [gammaln(r), Math.log(r)];
  return (n) => gammaln(n + r) - logGammaR - n * logR;
}

/** ln NB(n) = logRising(r)(n) - ln n! + intercept + slope · n. */
export function negativeBinomialLine(mean: number, r: number): { intercept: number; slope: number } {
  const damping = Math.log1p(mean / r);
  return {
    intercept: r === Infinity ? -mean : -r * damping,
    slope: Math.log(Math.max(mean, LEAST_MEAN)) - damping,
  };
}

/** Past this the negative binomial equals the Poisson more closely than its tail can be computed. */
const POISSON_DISPERSION = 1e7;

/** P(X ≥ count), for a count from 1. */
export function upperTail(count: number, mean: number, r: number): number {
  if (mean === 0) return 0;
  return r > POISSON_DISPERSION ? lowRegGamma(count, mean) : ibeta(mean / (r + mean), count, r);
}

/** P(X = count) for each mean, for counts below `limit`. */
export function probabilities(r: number, limit: number): (mean: number) => (count: number) => number {
  const rising = logRising(r);
  const constants = Array.from({ length: limit }, (_, count) => rising(count) - logFactorial(count));
  return (mean) => {
    const { intercept, slope } = negativeBinomialLine(mean, r);
    return (count) => Math.exp(constants[count] + intercept + slope * count);
  };
}
