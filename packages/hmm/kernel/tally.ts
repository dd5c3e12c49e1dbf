// Sums over columns of counts, which no model enters.
import { loadFour } from './counts';

/** Counts from here on share the last cell of a histogram. */
const LAST_CELL = memory.data<u32>([65535]);

// @inline
function increment(at: usize): void {
  store<u32>(at, load<u32>(at) + 1);
}

/** Each cell has four counters, for the bins in turn: most neighbours have the same count, and would wait for each other. */
export function addToHistogram(histogram: usize, column: usize, isWide: bool, bins: usize): void {
  const last = v128.load32_splat(LAST_CELL);
  let bin: usize = 0;
  for (; bin + 4 <= bins; bin += 4) {
    const cells = i32x4.shl(i32x4.min_u(loadFour(column, isWide, bin), last), 4);
    increment(histogram + i32x4.extract_lane(cells, 0));
    increment(histogram + i32x4.extract_lane(cells, 1) + 4);
    increment(histogram + i32x4.extract_lane(cells, 2) + 8);
    increment(histogram + i32x4.extract_lane(cells, 3) + 12);
  }
  for (; bin < bins; bin++)
    increment(histogram + 16 * i32x4.extract_lane(i32x4.min_u(loadFour(column, isWide, bin), last), 0));
}

/** totals(t) += column(t), in 64 bits. Up to three bins past the last are written. */
export function addToBinTotals(totals: usize, column: usize, isWide: bool, bins: usize): void {
  for (let bin: usize = 0; bin < bins; bin += 4, totals += 32) {
    const counts = loadFour(column, isWide, bin);
    const high = i32x4.shuffle(counts, counts, 2, 3, 0, 1);
    v128.store(totals, f64x2.add(v128.load(totals), f64x2.convert_low_i32x4_s(counts)));
    v128.store(totals, f64x2.add(v128.load(totals, 16), f64x2.convert_low_i32x4_s(high)), 16);
  }
}
