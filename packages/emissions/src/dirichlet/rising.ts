// L(x) = Σ ln(p + i·v) over i < x, which is ln(Γ(x + p/v) / Γ(p/v)) + x ln v. It tends to x ln p as v tends to 0,
// where a difference of log-gammas would lose its digits. Every EM step runs these loops over all of a table.

/** Terms that are summed one by one. Beyond them, Stirling's series is exact to 1e-10. */
const TERMS = 32;
/** Below this, ln(1 + x/z) keeps enough digits without `log1p`, which is slower. */
const SMALL_Z = 1e4;
/** Rows with less posterior weight than this move no slope. */
const LEAST_WEIGHT = 1e-7;

/** A step from one count to the next costs a fraction of a logarithm, so up to this many are taken for each row, and in all. */
const STEPS_PER_ROW = 2;
const MOST_STEPS = 4096;

const risingLogs = new Float64Array(MOST_STEPS + 1);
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

/** L(x) for every x up to `last`. Past TERMS, a term is the one before plus ln((1 + s) / (1 - s)), by its series. */
function fillRisingLogs(last: number, p: number, v: number): void {
  const twiceA = (2 * p) / v;
  let term = 0;
  for (let i = 0; i < last; i++) {
    if (i < TERMS) term = Math.log(p + i * v);
    else {
      const s = 1 / (twiceA + 2 * i - 1);
      const square = s * s;
      term += s * (2 + square * (2 / 3 + square * (2 / 5 + square * (2 / 7))));
    }
    risingLogs[i + 1] = risingLogs[i] + term;
  }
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
  let largest = 0;
  for (let row = 0; row < counts.length; row++) if (counts[row] > largest) largest = counts[row];
  const known = Math.min(largest, Math.max(STEPS_PER_ROW * counts.length, TERMS), MOST_STEPS);
  fillRisingLogs(known, p, v);
  const z = p / v + known;
  const slope = Math.log(z * v) - 1;
  const tail = stirling(z);
  for (let row = 0; row < counts.length; row++) {
    const more = counts[row] - known;
    const rest =
      more > 0 ? (z + more - 0.5) * logGrowth(more, z) + more * slope + stirling(z + more) - tail : 0;
    table[first + row * step] += factor * (risingLogs[(more > 0 ? known : counts[row]) | 0] + rest);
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
