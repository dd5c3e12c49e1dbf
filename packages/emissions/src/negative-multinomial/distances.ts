import { sum, type Emission } from '@epicseg/core';
import { LEAST_MEAN } from '../negative-binomial.ts';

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

/** The Bhattacharyya distance of two negative multinomials over `marks`, at the wider dispersion of the two. */
export function bhattacharyya(a: Emission, b: Emission, marks: readonly number[]): number {
  const r = Math.min(a.r, b.r);
  const [totalA, totalB] = [a, b].map(({ means }) => sum(marks.map((mark) => means[mark])));
  const common = sum(marks.map((mark) => Math.sqrt(a.means[mark] * b.means[mark])));
  if (r === Infinity) return (totalA + totalB) / 2 - common;
  // r ln(√((1 + A/r)(1 + B/r)) - C/r), in a form that keeps its digits when r is large.
  return r * Math.log1p(Math.expm1((Math.log1p(totalA / r) + Math.log1p(totalB / r)) / 2) - common / r);
}
