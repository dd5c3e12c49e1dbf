import {
  add,
  FLOOR,
  IS_DOUBLE,
  larger,
  largestLane,
  loadSplat,
  mul,
  pinned,
  REAL_BYTES,
  splat,
  storeFirstLane,
  sub,
  VECTOR_BYTES,
} from './real';
import { Form, rowBytes, weigh } from './rows';

/** `emit` takes as many bins in a step as have this many bytes of rows, which stay in the first-level cache. */
const TILE_BYTES: usize = 8192;
const LOG2_FLOOR = Math.log2(FLOOR);

/** Adds the integer in the lowest bits of `exponent` to the exponent bits of `x`. */
// @inline
function timesPowerOfTwo(x: v128, exponent: v128): v128 {
  return IS_DOUBLE ? i64x2.add(x, i64x2.shl(exponent, 52)) : i32x4.add(x, i32x4.shl(exponent, 23));
}

// @inline
function horner(higher: v128, x: v128, coefficient: v128): v128 {
  return add(mul(higher, x), coefficient);
}

/** The coefficient of f^power in the Taylor series of 2^f, which is (ln 2)^power / power!. */
// @inline
function taylor(power: i32): v128 {
  return pinned(load<f64>(TAYLOR + power * 8));
}

const TAYLOR = memory.data(12 * 8, 8);
for (let power = 0, term = 1.0; power < 12; power++, term *= Math.LN2 / power)
  store<f64>(TAYLOR + power * 8, term);

/** Replaces each entry by 2^(entry - top) = 2^n · 2^f, with n the nearest integer. No result is below FLOOR. */
function exponentiate(rows: usize, tops: usize, bins: usize): void {
  // Adding this rounds to an integer and leaves that integer in the lowest bits.
  const rounder = pinned(IS_DOUBLE ? 6755399441055744 : 12582912);
  const lowest = pinned(LOG2_FLOOR);
  // prettier-ignore
  const c0 = taylor(0), c1 = taylor(1), c2 = taylor(2), c3 = taylor(3), c4 = taylor(4), c5 = taylor(5),
    c6 = taylor(6), c7 = taylor(7), c8 = taylor(8), c9 = taylor(9), c10 = taylor(10), c11 = taylor(11);
  const step = rowBytes;
  const end = tops + bins * REAL_BYTES;
  for (let column = rows; column < rows + step; column += VECTOR_BYTES) {
    for (let at = column, top = tops; top < end; at += step, top += REAL_BYTES) {
      const x = larger(sub(v128.load(at), loadSplat(top)), lowest);
      const rounded = add(x, rounder);
      const f = sub(x, sub(rounded, rounder));
      const square = mul(f, f);
      // Even and odd powers apart, for two short chains of operations in place of a long one.
      const highEven = IS_DOUBLE ? horner(horner(c10, square, c8), square, c6) : c6;
      const highOdd = IS_DOUBLE ? horner(horner(horner(c11, square, c9), square, c7), square, c5) : c5;
      const even = horner(horner(horner(highEven, square, c4), square, c2), square, c0);
      const power = horner(horner(horner(highOdd, square, c3), square, c1), f, even);
      v128.store(at, timesPowerOfTwo(power, rounded));
    }
  }
}

/**
 * Emission probabilities, from log2 e(t, k) = byClass(class(t), k) + Σ counts(m, t) · logShares(m, k).
 * Each row is divided by its largest entry, whose log2 goes to `tops`, so high counts cannot underflow.
 */
export function emitLinear(
  emissions: usize,
  tops: usize,
  bins: usize,
  counts: usize,
  countsWidth: usize,
  marks: usize,
  logShares: usize,
  classes: usize,
  byClass: usize,
): void {
  const step = rowBytes,
    tile = max<usize>(TILE_BYTES / step, 16);
  const unused = splat(0);
  for (let first: usize = 0; first < bins; first += tile) {
    const last = min(first + tile, bins);
    for (let t = first; t < last; t++) {
      const classRow = byClass + <usize>load<u32>(classes + t * 4) * step;
      const maxima = weigh(
        Form.LogEmission,
        emissions + t * step,
        counts + t * countsWidth * REAL_BYTES,
        logShares,
        marks,
        classRow,
        unused,
        unused,
      );
      storeFirstLane(tops + t * REAL_BYTES, largestLane(maxima));
    }
    exponentiate(emissions + first * step, tops + first * REAL_BYTES, last - first);
  }
}

/** Up to four vectors of `emitLookup`'s sum, held in registers. Returns the lanes' maxima. */
// @inline
function sumStrip(vectors: i32, out: usize, start: usize, table: usize, offsets: usize, end: usize): v128 {
  let a = v128.load(start);
  let b = vectors > 1 ? v128.load(start, 16) : a;
  let c = vectors > 2 ? v128.load(start, 32) : a;
  let d = vectors > 3 ? v128.load(start, 48) : a;
  do {
    const first = table + load<u32>(offsets),
      second = table + load<u32>(offsets, 4);
    a = add(add(a, v128.load(first)), v128.load(second));
    if (vectors > 1) b = add(add(b, v128.load(first, 16)), v128.load(second, 16));
    if (vectors > 2) c = add(add(c, v128.load(first, 32)), v128.load(second, 32));
    if (vectors > 3) d = add(add(d, v128.load(first, 48)), v128.load(second, 48));
    offsets += 8;
  } while (offsets < end);
  v128.store(out, a);
  if (vectors > 1) v128.store(out, b, 16);
  if (vectors > 2) v128.store(out, c, 32);
  if (vectors > 3) v128.store(out, d, 48);
  if (vectors > 3) c = larger(c, d);
  if (vectors > 1) a = larger(a, b);
  return vectors > 2 ? larger(a, c) : a;
}

/** As `sumStrip`, for eight vectors. */
// @inline
function sumTwoStrips(out: usize, start: usize, table: usize, offsets: usize, end: usize): v128 {
  // prettier-ignore
  let a = v128.load(start), b = v128.load(start, 16), c = v128.load(start, 32), d = v128.load(start, 48),
    e = v128.load(start, 64), f = v128.load(start, 80), g = v128.load(start, 96), h = v128.load(start, 112);
  for (; offsets < end; offsets += 4) {
    const row = table + load<u32>(offsets);
    a = add(a, v128.load(row));
    b = add(b, v128.load(row, 16));
    c = add(c, v128.load(row, 32));
    d = add(d, v128.load(row, 48));
    e = add(e, v128.load(row, 64));
    f = add(f, v128.load(row, 80));
    g = add(g, v128.load(row, 96));
    h = add(h, v128.load(row, 112));
  }
  return larger(storeStrip(out, a, b, c, d), storeStrip(out + 64, e, f, g, h));
}

// @inline
function storeStrip(out: usize, a: v128, b: v128, c: v128, d: v128): v128 {
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
  return larger(larger(a, b), larger(c, d));
}

/** As `emitLinear`, from log2 e(t, k) = byClass(class(t), k) + Σ byCount(row(t, m), k). `locate` gives the rows,
 * `lengths` of them in each bin's `rowsWidth`. They are taken in pairs, so a row of zeros follows an odd one. */
export function emitLookup(
  emissions: usize,
  tops: usize,
  bins: usize,
  rows: usize,
  rowsWidth: usize,
  lengths: usize,
  byCount: usize,
  classes: usize,
  byClass: usize,
): void {
  const step = rowBytes,
    tile = max<usize>(TILE_BYTES / step, 16);
  // Only the last strip can be narrow.
  const last = (step - 1) & ~63,
    width = step - last;
  for (let first: usize = 0; first < bins; first += tile) {
    const end = min(first + tile, bins);
    for (let t = first; t < end; t++) {
      const out = emissions + t * step,
        start = byClass + <usize>load<u32>(classes + t * 4) * step;
      const from = rows + t * rowsWidth * 4,
        to = from + 4 * load<u32>(lengths + 4 * t);
      let maxima: v128;
      if (width == 64) maxima = sumStrip(4, out + last, start + last, byCount + last, from, to);
      else if (width == 48) maxima = sumStrip(3, out + last, start + last, byCount + last, from, to);
      else if (width == 32) maxima = sumStrip(2, out + last, start + last, byCount + last, from, to);
      else maxima = sumStrip(1, out + last, start + last, byCount + last, from, to);
      let at: usize = 0;
      for (; at + 128 <= last; at += 128)
        maxima = larger(maxima, sumTwoStrips(out + at, start + at, byCount + at, from, to));
      if (at < last) maxima = larger(maxima, sumStrip(4, out + at, start + at, byCount + at, from, to));
      storeFirstLane(tops + t * REAL_BYTES, largestLane(maxima));
    }
    exponentiate(emissions + first * step, tops + first * REAL_BYTES, end - first);
  }
}
