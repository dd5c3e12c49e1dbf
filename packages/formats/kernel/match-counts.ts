// Counts as the cheapest series of tokens. They are noise in a few values, so short matches abound and cost
// nearly as much as their literals: taking the longest each time, as zlib does, is both slower and larger.
import { BLOCK, FARTHEST_MATCH, LONGEST_MATCH, matchTokens } from './deflate';

const ZERO: u32 = 0x30;

// A way through the text is its cost, in half bits, above two bits that name its last step.
const LITERALS: u32 = 0;
const SHORT_MATCH: u32 = 1;
const LONG_MATCH: u32 = 2;
const STEP: u32 = 3;
const HALF_BIT: u32 = 4;
const LITERAL_COST = 7 * HALF_BIT;
/** Beside the bits of its distance. */
const MATCH_COST = 9 * HALF_BIT;
const NO_WAY: u8 = 0x3f;
const BARRED: u32 = 1 << 29;

/** Three and five counts of one digit. More lengths would save a hundredth, for half as much time again. */
const SHORT: u32 = 6;
const LONG: u32 = 10;

/** For each field's end, the cheapest way there. */
const WAYS = memory.data(4 * (16 + 0x10000), 16) + 4 * 16;
/** For each field's end, the distances of its short and of its long match. */
const DISTANCES = memory.data(4 * 0x10000, 16);

const GOLDEN_RATIO = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const HASH_BITS: u32 = 14;
const TABLE_BYTES: u32 = 2 << HASH_BITS;
/** For both lengths, by the hash of so many bytes: where they last ended. */
const LAST_ENDS = memory.data(2 * TABLE_BYTES, 16);

const TOKENS_END = memory.data(2 * 0x10000, 16) + 2 * 0x10000;

// @inline
function cellOf(key: u64): u32 {
  return 2 * u32((key * GOLDEN_RATIO) >> (64 - HASH_BITS));
}

/** `before` is the way to the match's start. */
// @inline
function byMatch(before: u32, distance: u32, differences: u64, step: u32): u32 {
  const way = (before & ~STEP) + (MATCH_COST + 2 * HALF_BIT * 31 + step) - 2 * HALF_BIT * clz(distance);
  return select(way, BARRED, (differences | (distance / FARTHEST_MATCH)) == 0);
}

function findWays(length: u32): void {
  memory.fill(LAST_ENDS, 0, 2 * TABLE_BYTES);
  memory.fill(WAYS + 4, NO_WAY, 4 * length);
  let way: u32 = 0;
  for (let end: u32 = 2; end <= length; end += 2) {
    way = (way & ~STEP) + 2 * LITERAL_COST;
    while (load<u8>(end, BLOCK - 1) >= ZERO) {
      way += LITERAL_COST;
      end++;
    }
    const last = load<u64>(end, BLOCK - 8);
    const first = load<u64>(end, BLOCK - LONG);
    const shortCell = cellOf(last >> (64 - 8 * SHORT));
    const longCell = cellOf(last ^ (first << 4));
    const shortEnd = <u32>load<u16>(shortCell, LAST_ENDS);
    const longEnd = <u32>load<u16>(longCell, LAST_ENDS + TABLE_BYTES);
    store<u16>(shortCell, end, LAST_ENDS);
    store<u16>(longCell, end, LAST_ENDS + TABLE_BYTES);
    store<u16>(4 * end, end - shortEnd, DISTANCES);
    store<u16>(4 * end, end - longEnd, DISTANCES + 2);
    const inShort = (last ^ load<u64>(shortEnd, BLOCK - 8)) >> (64 - 8 * SHORT);
    const inLong = (last ^ load<u64>(longEnd, BLOCK - 8)) | (first ^ load<u64>(longEnd, BLOCK - LONG));
    const byShort = byMatch(load<u32>(4 * end, WAYS - 4 * SHORT), end - shortEnd, inShort, SHORT_MATCH);
    const byLong = byMatch(load<u32>(4 * end, WAYS - 4 * LONG), end - longEnd, inLong, LONG_MATCH);
    way = min(way, min(byShort, byLong));
    store<u32>(4 * end, way, WAYS);
  }
}

/** In a run of empty bins, a match goes on much further back than the lengths that were tried. */
function extend(end: u32, length: u32, distance: u32): u32 {
  let longest = length;
  for (let reach = length + 8; reach <= LONGEST_MATCH && reach + distance <= end; reach += 8) {
    if (load<u64>(end - reach, BLOCK) != load<u64>(end - reach - distance, BLOCK)) break;
    if (load<u8>(end - reach, BLOCK - 1) < ZERO) longest = reach;
  }
  return longest;
}

/** Puts the tokens of the block at `tokens`, and returns where they end. It is whole counts, each with its separator. */
export function matchCounts(length: u32, tokens: usize): usize {
  findWays(length);
  let to = TOKENS_END;
  for (let end = length; end > 0;) {
    const step = load<u32>(4 * end, WAYS) & STEP;
    if (step == LITERALS) {
      do {
        to -= 2;
        store<u16>(to, load<u8>(--end, BLOCK));
      } while (load<u8>(end, BLOCK - 1) >= ZERO);
    } else {
      const distance = <u32>load<u16>(4 * end + 2 * (step - SHORT_MATCH), DISTANCES);
      const matched = extend(end, select(SHORT, LONG, step == SHORT_MATCH), distance);
      to -= 4;
      store<u32>(to, matchTokens(matched, distance));
      end -= matched;
    }
  }
  memory.copy(tokens, to, TOKENS_END - to);
  return tokens + TOKENS_END - to;
}
