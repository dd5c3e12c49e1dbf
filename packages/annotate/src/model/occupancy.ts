import { range, type Model } from '@epicseg/core';

/** Long enough to forget the start, short enough that a state without exits does not take everything. */
const DOUBLINGS = 16;

function multiply(a: readonly Float64Array[], b: readonly Float64Array[]): Float64Array[] {
  return a.map((row) => {
    const product = new Float64Array(b.length);
    row.forEach((weight, via) => {
      for (let to = 0; to < product.length; to++) product[to] += weight * b[via][to];
    });
    return product;
  });
}

/** The share of bins that the transitions give each state in the long run. It needs no segmentation. */
export function expectedShares({ transitions }: Model): number[] {
  const states = range(transitions.length);
  // Staying put half of the time changes no share, and lets a chain that cycles settle.
  let steps: Float64Array[] = transitions.map((row, from) =>
    Float64Array.from(row, (p, to) => (p + +(from === to)) / 2),
  );
  for (let i = 0; i < DOUBLINGS; i++) steps = multiply(steps, steps);
  const totals = states.map((to) => steps.reduce((total, row) => total + row[to], 0));
  const all = totals.reduce((a, b) => a + b);
  return totals.map((total) => total / all);
}
