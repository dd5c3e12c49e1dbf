import jStat from 'jstat';

/** A mean of zero would make some counts impossible, and their bins could have no state. */
export const LEAST_MEAN = 1e-300;
/** From here on, the difference of two log-gammas loses digits and Stirling's series is exact. */
const LARGE_R = 1e4;

const LOG_FACTORIALS = new Float64Array(4096);
for (let n = 2; n < LOG_FACTORIALS.length; n++) LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + Math.log(n);

export function logFactorial(n: number): number {
  return n < LOG_FACTORIALS.length ? LOG_FACTORIALS[n] : jStat.gammaln(n + 1);
}

/** The function n ↦ ln(Γ(n + r) / (Γ(r) · r^n)), which is 0 for Poisson. */
export function logRising(r: number): (n: number) => number {
  if (r === Infinity) return () => 0;
  if (r > LARGE_R) return (n) => (n + r - 0.5) * Math.log1p(n / r) - n - n / (12 * r * (n + r));
  const [logGammaR, logR] = [jStat.gammaln(r), Math.log(r)];
  return (n) => jStat.gammaln(n + r) - logGammaR - n * logR;
}

/** ln NB(n) = logRising(r)(n) - ln n! + intercept + slope · n. */
export function negativeBinomialLine(mean: number, r: number): { intercept: number; slope: number } {
  const damping = Math.log1p(mean / r);
  return {
    intercept: r === Infinity ? -mean : -r * damping,
    slope: Math.log(Math.max(mean, LEAST_MEAN)) - damping,
  };
}

/** The symmetrized Kullback-Leibler divergence of two negative multinomials with one dispersion. */
export function divergence(a: readonly number[], b: readonly number[], r: number): number {
  let [perMark, totalA, totalB] = [0, 0, 0];
  for (let m = 0; m < a.length; m++) {
    perMark += (a[m] - b[m]) * Math.log(Math.max(a[m], LEAST_MEAN) / Math.max(b[m], LEAST_MEAN));
    totalA += a[m];
    totalB += b[m];
  }
  return perMark - (totalA - totalB) * (Math.log1p(totalA / r) - Math.log1p(totalB / r));
}
