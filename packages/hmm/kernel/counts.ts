import { IS_DOUBLE, REAL_BYTES } from './real';
import { rowBytes } from './rows';

// @inline
function loadFour(at: usize, isWide: bool, bin: usize): v128 {
  return isWide ? v128.load(at + bin * 4) : v128.load16x4_u(at + bin * 2);
}

/** Counts are below 2^31, so the signed conversion, which is one instruction, serves. */
// @inline
function storeAsReals(to: usize, integers: v128): void {
  if (IS_DOUBLE) {
    v128.store(to, f64x2.convert_low_i32x4_s(integers));
    v128.store(to, f64x2.convert_low_i32x4_s(i32x4.shuffle(integers, integers, 2, 3, 0, 1)), 16);
  } else {
    v128.store(to, f32x4.convert_i32x4_s(integers));
  }
}

/**
 * Turns four columns of counts into four neighbouring reals of each bin's row of `marks` reals.
 * Bit i of `wide` says that column i has 32 bits, not 16. Up to three bins past the last are written.
 */
export function interleave(
  to: usize,
  marks: usize,
  bins: usize,
  wide: u32,
  first: usize,
  second: usize,
  third: usize,
  fourth: usize,
): void {
  const step = marks * REAL_BYTES;
  for (let bin: usize = 0; bin < bins; bin += 4, to += 4 * step) {
    const a = loadFour(first, (wide & 1) != 0, bin),
      b = loadFour(second, (wide & 2) != 0, bin);
    const c = loadFour(third, (wide & 4) != 0, bin),
      d = loadFour(fourth, (wide & 8) != 0, bin);
    const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5),
      abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
    const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5),
      cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
    storeAsReals(to, i64x2.shuffle(abLow, cdLow, 0, 2));
    storeAsReals(to + step, i64x2.shuffle(abLow, cdLow, 1, 3));
    storeAsReals(to + 2 * step, i64x2.shuffle(abHigh, cdHigh, 0, 2));
    storeAsReals(to + 3 * step, i64x2.shuffle(abHigh, cdHigh, 1, 3));
  }
}

/** Counts below this are their own row of a mark's table. */
const DIRECT: u32 = 256;

/** The index of `count` among the ascending `values`, past the direct ones. */
function search(values: usize, length: u32, count: u32): u32 {
  let low = DIRECT,
    high = length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (load<u32>(values + middle * 4) < count) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Turns one column of counts into each bin's entry in `to`, which has `marks` entries a bin: the byte offset of
 * the count's row in a table where this mark's `length` rows, for the counts in `values`, start at `firstRow`.
 */
export function locate(
  to: usize,
  marks: usize,
  bins: usize,
  column: usize,
  isWide: bool,
  firstRow: u32,
  values: usize,
  length: u32,
): void {
  const step = <u32>rowBytes;
  for (let bin: usize = 0; bin < bins; bin++, to += marks * 4) {
    const count = isWide ? load<u32>(column + bin * 4) : <u32>load<u16>(column + bin * 2);
    store<u32>(to, (firstRow + (count < DIRECT ? count : search(values, length, count))) * step);
  }
}
