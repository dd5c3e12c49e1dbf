// L(x) = Σ ln(p + i·v) over i < x, which is ln(Γ(x + p/v) / Γ(p/v)) + x ln v. It tends to x ln p as v tends to 0,
// where a difference of log-gammas would lose its digits. Every EM step runs these loops over all of a table.

/** Terms that are summed one by one. Beyond them, Stirling's series is exact to 1e-10. */
const TERMS = 32;
/** Below this, ln(1 + x/z) keeps enough digits without `log1p`, which is slower. */
const SMALL_Z = 1e4;
/** Rows with less posterior weight than this move no slope. */
const LEAST_WEIGHT = 1e-7;

const sums = new Float64Array(TERMS + 1);
const squares = new Float64Array(TERMS + 1);

/** One state's entries in some rows of a table that has a column per state. */
export interface Column {
  readonly table: Float64Array;
  /** The index of the first entry, and the distance to the next. */
  readonly first: number;
  readonly step: number;
  /** The count of each row. */
  readonly counts: Float64Array;
}

/** The first terms of Stirling's series for ln Γ(z), past its logarithms. */
function stirling(z: number): number {
  const inverse = 1 / z;
  return inverse * (1 / 12 - (inverse * inverse) / 360);
}

function logGrowth(more: number, z: number): number {
  return z < SMALL_Z ? Math.log(1 + more / z) : Math.log1p(more / z);
}

/** Adds factor · L(count) to each entry. */
export function addRisingLogs(
  { table, first, step, counts }: Column,
  factor: number,
  p: number,
  v: number,
): void {
  if (v === 0) {
    for (let row = 0; row < counts.length; row++)
      table[first + row * step] += factor * counts[row] * Math.log(p);
    return;
  }
  const z = p / v + TERMS;
  const slope = Math.log(z * v) - 1;
  const tail = stirling(z);
  for (let row = 0, known = 0; row < counts.length; row++) {
    const terms = Math.min(counts[row], TERMS) | 0;
    for (; known < terms; known++) sums[known + 1] = sums[known] + Math.log(p + known * v);
    const more = counts[row] - terms;
    const rest =
      more > 0 ? (z + more - 0.5) * logGrowth(more, z) + more * slope + stirling(z + more) - tail : 0;
    table[first + row * step] += factor * (sums[terms] + rest);
  }
}

/** The first and second derivative of a function. */
export interface Slopes {
  first: number;
  second: number;
}

/** Adds `factor` times the derivatives in v of Σ entry · L(count). */
export function addRisingSlopes(
  slopes: Slopes,
  { table, first, step, counts }: Column,
  factor: number,
  p: number,
  v: number,
): void {
  // They follow from Σ i / (a + i) and the sum of its squares, which past TERMS are integrals by the midpoint rule.
  const a = p / v;
  const z = a + TERMS - 0.5;
  let total = 0;
  let totalOfSquares = 0;
  for (let row = 0, known = 0; row < counts.length; row++) {
    const weight = table[first + row * step];
    if (weight < LEAST_WEIGHT) continue;
    const terms = Math.min(counts[row], TERMS) | 0;
    for (; known < terms; known++) {
      const term = known > 0 ? known / (a + known) : 0;
      sums[known + 1] = sums[known] + term;
      squares[known + 1] = squares[known] + term * term;
    }
    const more = counts[row] - terms;
    const log = more > 0 ? a * logGrowth(more, z) : 0;
    total += weight * (sums[terms] + more - log);
    totalOfSquares += weight * (squares[terms] + more - 2 * log + (a * a * more) / (z * (z + more)));
  }
  slopes.first += (factor * total) / v;
  slopes.second -= (factor * totalOfSquares) / (v * v);
}
