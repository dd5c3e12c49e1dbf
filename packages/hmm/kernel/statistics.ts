// Sums over bins. Totals are 64-bit, so rounding does not grow with the length of the genome.
import { add, addToTotals, loadSplat, loadTwoAsDoubles, mul, REAL_BYTES, splat, VECTOR_BYTES } from './real';
import { rowBytes, STATE_BITS, states } from './rows';

/** Bins summed in registers before the totals take over. */
const TILE: usize = 128;
/** Bytes of totals for each byte of reals. */
const WIDENING: usize = 8 / REAL_BYTES;

/**
 * totals(i, k) += Σ left(t, i) · right(t, k), in blocks of four values of i by two vectors of k.
 * `lefts` is a multiple of four. What a block adds past the end of a row lands in the padding of `totals`.
 */
export function addOuterProducts(
  totals: usize,
  totalsRowBytes: usize,
  left: usize,
  lefts: usize,
  right: usize,
  bins: usize,
): void {
  const step = rowBytes,
    leftBinStep = lefts * REAL_BYTES;
  for (let first: usize = 0; first < bins; first += TILE) {
    const end = right + min(first + TILE, bins) * step;
    for (let i: usize = 0; i < lefts; i += 4) {
      for (let column: usize = 0; column < step; column += 2 * VECTOR_BYTES) {
        let a0 = splat(0),
          a1 = a0,
          b0 = a0,
          b1 = a0,
          c0 = a0,
          c1 = a0,
          d0 = a0,
          d1 = a0;
        let weights = left + first * leftBinStep + i * REAL_BYTES;
        for (let row = right + first * step + column; row < end; row += step, weights += leftBinStep) {
          const low = v128.load(row);
          const high = v128.load(row, 16);
          const a = loadSplat(weights);
          a0 = add(a0, mul(a, low));
          a1 = add(a1, mul(a, high));
          const b = loadSplat(weights + REAL_BYTES);
          b0 = add(b0, mul(b, low));
          b1 = add(b1, mul(b, high));
          const c = loadSplat(weights + 2 * REAL_BYTES);
          c0 = add(c0, mul(c, low));
          c1 = add(c1, mul(c, high));
          const d = loadSplat(weights + 3 * REAL_BYTES);
          d0 = add(d0, mul(d, low));
          d1 = add(d1, mul(d, high));
        }
        const out = totals + i * totalsRowBytes + column * WIDENING;
        addPair(out, a0, a1);
        addPair(out + totalsRowBytes, b0, b1);
        addPair(out + 2 * totalsRowBytes, c0, c1);
        addPair(out + 3 * totalsRowBytes, d0, d1);
      }
    }
  }
}

// @inline
function addPair(at: usize, low: v128, high: v128): void {
  addToTotals(at, low);
  addToTotals(at + VECTOR_BYTES * WIDENING, high);
}

/** totals(class(t), k) += posteriors(t, k). */
export function addByClass(totals: usize, classes: usize, posteriors: usize, from: usize, to: usize): void {
  const step = rowBytes;
  for (let t = from; t < to; t++) {
    const out = totals + <usize>load<u32>(classes + t * 4) * step * WIDENING;
    const row = posteriors + t * step;
    for (let at: usize = 0; at < step; at += VECTOR_BYTES)
      addToTotals(out + at * WIDENING, v128.load(row + at));
  }
}

/** Up to eight posteriors of one bin, widened once and added to the row of each of its marks. */
// @inline
function addToRows(states: i32, totals: usize, posteriors: usize, offsets: usize, end: usize): void {
  const a = loadTwoAsDoubles(posteriors),
    b = loadTwoAsDoubles(posteriors + 2 * REAL_BYTES);
  const c = states > 4 ? loadTwoAsDoubles(posteriors + 4 * REAL_BYTES) : a,
    d = states > 4 ? loadTwoAsDoubles(posteriors + 6 * REAL_BYTES) : a;
  for (; offsets < end; offsets += 4) {
    const row = totals + load<u32>(offsets) * WIDENING;
    v128.store(row, f64x2.add(v128.load(row), a));
    v128.store(row, f64x2.add(v128.load(row, 16), b), 16);
    if (states > 4) v128.store(row, f64x2.add(v128.load(row, 32), c), 32);
    if (states > 4) v128.store(row, f64x2.add(v128.load(row, 48), d), 48);
  }
}

/** totals(row(t, m), k) += posteriors(t, k), for the rows that `locate` gave. */
export function addByCount(
  totals: usize,
  rows: usize,
  rowsWidth: usize,
  marks: usize,
  posteriors: usize,
  from: usize,
  to: usize,
): void {
  const step = rowBytes,
    eight = 8 * REAL_BYTES;
  for (let t = from; t < to; t++) {
    const row = posteriors + t * step,
      offsets = rows + t * rowsWidth * 4,
      end = offsets + marks * 4;
    let at: usize = 0;
    for (; at + eight <= step; at += eight) addToRows(8, totals + at * WIDENING, row + at, offsets, end);
    if (at < step) addToRows(4, totals + at * WIDENING, row + at, offsets, end);
  }
}

/**
 * Moves the entries of `count` rows of totals that are not zero to the front, and leaves the rest at zero. Their
 * places go to `cells`, as row · 256 + state. Returns how many there are.
 */
export function packTotals(cells: usize, totals: usize, count: u32): u32 {
  let used: u32 = 0;
  for (let id: u32 = 0, at = totals; id < count; id++) {
    for (let four: u32 = 0; four < <u32>states; four += 4, at += 32) {
      if (!v128.any_true(v128.or(v128.load(at), v128.load(at, 16)))) continue;
      for (let lane: u32 = 0; lane < 4; lane++) {
        const value = load<f64>(at + 8 * lane);
        store<f64>(at + 8 * lane, 0);
        if (value == 0 || four + lane >= <u32>states) continue;
        store<f64>(totals + 8 * used, value);
        store<u32>(cells + 4 * used++, (id << STATE_BITS) + four + lane);
      }
    }
  }
  return used;
}
