// Parses 16 bytes at a time, with no branch per count: every byte works out the number that would end
// just before it, and a shuffle keeps those of the bytes that are separators.

const NEWLINE: u8 = 0x0a;
const LARGEST: u32 = 9999;
/** Added to the last count of a line. It comes from the top bit of the hundreds: 128 × 100. */
const ENDS_LINE: u32 = 12800;

/** Counts wait here in text order; few enough to stay in the first cache. A row has at most 1,000. */
const BATCH_BYTES = 8192;
const BATCH = memory.data(BATCH_BYTES + 64, 16);

/** For each mask of 8 bits, the shuffle that moves the chosen 16-bit lanes to the front. */
const KEEP = memory.data(256 * 16, 16);
for (let mask = 0; mask < 256; mask++) {
  for (let lane = 0, kept = 0; lane < 8; lane++) {
    if (mask & (1 << lane)) store<u16>(KEEP + 16 * mask + 2 * kept++, 0x0100 + 0x0202 * lane);
  }
}

// @inline
function digitsAt(at: usize): v128 {
  return i8x16.sub(v128.load(at), i8x16.splat(0x30));
}

// @inline
function areDigits(digits: v128): v128 {
  return i8x16.le_u(digits, i8x16.splat(9));
}

/** Bytes have no multiplication, but a digit times ten does not carry into its neighbour. */
// @inline
function twoDigits(tens: v128, ones: v128): v128 {
  return i8x16.add(i16x8.mul(tens, i16x8.splat(10)), ones);
}

/** Appends the lanes of `mask`, each a byte of hundreds above a byte of the rest. */
// @inline
function keep(lanes: v128, mask: u32, to: usize): usize {
  const kept = i8x16.swizzle(lanes, v128.load(KEEP + 16 * mask));
  // 256 h + r - 156 h = 100 h + r
  v128.store(to, i16x8.sub(kept, i16x8.mul(i16x8.shr_u(kept, 8), i16x8.splat(156))));
  return to + 2 * popcnt(mask);
}

/** Deals `rows` rows of the batch out to the marks. False unless the lines end just where the rows do. */
function deal(rows: usize, marks: usize, tile: usize, stride: usize): bool {
  for (let mark: usize = 0; mark < marks; mark++) {
    const added = mark == marks - 1 ? ENDS_LINE : 0;
    let from = BATCH + 2 * mark;
    for (let to = tile + 2 * mark * stride, end = to + 2 * rows; to < end; to += 2, from += 2 * marks) {
      const count = <u32>load<u16>(from) - added;
      if (count > LARGEST) return false;
      store<u16>(to, count);
    }
  }
  return true;
}

/**
 * The number of rows; or -1 unless every line is `marks` counts of one to four digits, parted by `separator`.
 * A newline must stand before the text, and 16 bytes on either side must be there to read.
 */
export function parseRows(
  text: usize,
  length: usize,
  separator: u8,
  marks: usize,
  tile: usize,
  stride: usize,
): i32 {
  const end = text + length;
  let rows: usize = 0;
  let to = BATCH;
  for (let at = text; at < end;) {
    for (; at < end && to < BATCH + BATCH_BYTES; at += 16) {
      const bytes = v128.load(at);
      const newlines = i8x16.eq(bytes, i8x16.splat(NEWLINE));
      const stops = v128.or(newlines, i8x16.eq(bytes, i8x16.splat(separator)));
      const ones = digitsAt(at - 1);
      const tens = digitsAt(at - 2);
      const hundreds = digitsAt(at - 3);
      const thousands = digitsAt(at - 4);
      const hasOne = areDigits(ones);
      const hasTwo = v128.and(hasOne, areDigits(tens));
      const hasThree = v128.and(hasTwo, areDigits(hundreds));
      const hasFour = v128.and(hasThree, areDigits(thousands));
      const isGood = v128.or(v128.and(stops, hasOne), v128.andnot(areDigits(digitsAt(at)), hasFour));
      const inText = end - at < 16 ? (1 << u32(end - at)) - 1 : 0xffff;
      if (~i8x16.bitmask(isGood) & inText) return -1;

      const low = twoDigits(v128.and(tens, hasTwo), ones);
      const high = v128.or(
        twoDigits(v128.and(thousands, hasFour), v128.and(hundreds, hasThree)),
        v128.and(newlines, i8x16.splat(-128)),
      );
      const mask = i8x16.bitmask(stops) & inText;
      to = keep(
        i8x16.shuffle(low, high, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23),
        mask & 0xff,
        to,
      );
      to = keep(
        i8x16.shuffle(low, high, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
        mask >> 8,
        to,
      );
    }
    const whole = (to - BATCH) / (2 * marks);
    if (!deal(whole, marks, tile + 2 * rows, stride)) return -1;
    rows += whole;
    to -= 2 * marks * whole;
    memory.copy(BATCH, BATCH + 2 * marks * whole, to - BATCH);
  }
  return to == BATCH ? <i32>rows : -1;
}
