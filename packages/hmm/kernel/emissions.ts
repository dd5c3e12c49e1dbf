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

/**
 * V8 loads all of a turn's vectors before it adds one. With more than seven sums, one of them leaves its register,
 * and every turn waits for memory. Six keep the adders busy.
 */
const STRIP_VECTORS = 6;

/** Up to seven vectors of `emitLookup`'s sum, held in registers. Returns the lanes' maxima. */
// @inline
function sumStrip(vectors: i32, out: usize, start: usize, table: usize, offsets: usize, end: usize): v128 {
  let a = v128.load(start);
  let b = vectors > 1 ? v128.load(start, 16) : a;
  let c = vectors > 2 ? v128.load(start, 32) : a;
  let d = vectors > 3 ? v128.load(start, 48) : a;
  let e = vectors > 4 ? v128.load(start, 64) : a;
  let f = vectors > 5 ? v128.load(start, 80) : a;
  let g = vectors > 6 ? v128.load(start, 96) : a;
  do {
    const row = table + load<u32>(offsets);
    a = add(a, v128.load(row));
    if (vectors > 1) b = add(b, v128.load(row, 16));
    if (vectors > 2) c = add(c, v128.load(row, 32));
    if (vectors > 3) d = add(d, v128.load(row, 48));
    if (vectors > 4) e = add(e, v128.load(row, 64));
    if (vectors > 5) f = add(f, v128.load(row, 80));
    if (vectors > 6) g = add(g, v128.load(row, 96));
    if (vectors <= 4) {
      const second = table + load<u32>(offsets, 4);
      a = add(a, v128.load(second));
      if (vectors > 1) b = add(b, v128.load(second, 16));
      if (vectors > 2) c = add(c, v128.load(second, 32));
      if (vectors > 3) d = add(d, v128.load(second, 48));
    }
    offsets += vectors <= 4 ? 8 : 4;
  } while (offsets < end);
  v128.store(out, a);
  if (vectors > 1) a = larger(a, stored(out + 16, b));
  if (vectors > 2) a = larger(a, stored(out + 32, c));
  if (vectors > 3) a = larger(a, stored(out + 48, d));
  if (vectors > 4) a = larger(a, stored(out + 64, e));
  if (vectors > 5) a = larger(a, stored(out + 80, f));
  return vectors > 6 ? larger(a, stored(out + 96, g)) : a;
}

// @inline
function stored(at: usize, value: v128): v128 {
  v128.store(at, value);
  return value;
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
  // The last strip takes what is left: two to seven vectors, unless the row has only one.
  const strip = STRIP_VECTORS * VECTOR_BYTES;
  const last = ((max(step, 2 * VECTOR_BYTES) - 2 * VECTOR_BYTES) / strip) * strip,
    vectors = (step - last) / VECTOR_BYTES;
  for (let first: usize = 0; first < bins; first += tile) {
    const end = min(first + tile, bins);
    for (let t = first; t < end; t++) {
      const out = emissions + t * step,
        start = byClass + <usize>load<u32>(classes + t * 4) * step;
      const from = rows + t * rowsWidth * 4,
        to = from + 4 * load<u32>(lengths + 4 * t);
      const lastOut = out + last,
        lastStart = start + last,
        table = byCount + last;
      let maxima: v128;
      if (vectors == 4) maxima = sumStrip(4, lastOut, lastStart, table, from, to);
      else if (vectors == 3) maxima = sumStrip(3, lastOut, lastStart, table, from, to);
      else if (vectors == 2) maxima = sumStrip(2, lastOut, lastStart, table, from, to);
      else if (vectors == 5) maxima = sumStrip(5, lastOut, lastStart, table, from, to);
      else if (vectors == 6) maxima = sumStrip(6, lastOut, lastStart, table, from, to);
      else if (vectors == 7) maxima = sumStrip(7, lastOut, lastStart, table, from, to);
      else maxima = sumStrip(1, lastOut, lastStart, table, from, to);
      for (let at: usize = 0; at < last; at += strip)
        maxima = larger(maxima, sumStrip(STRIP_VECTORS, out + at, start + at, byCount + at, from, to));
      storeFirstLane(tops + t * REAL_BYTES, largestLane(maxima));
    }
    exponentiate(emissions + first * step, tops + first * REAL_BYTES, end - first);
  }
}
