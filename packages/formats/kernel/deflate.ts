// The part of deflate (RFC 1951) that is the same for every table: tokens to bits. A token has 16 bits, and is
// a byte of text, the end of a block, or the length of a match, which the token of its distance follows.

/** Plus the length. A length of 0 ends the block. */
export const LENGTH: u32 = 256;
export const SHORTEST_MATCH: u32 = 3;
export const LONGEST_MATCH: u32 = 258;
/** Plus the distance. */
export const DISTANCE: u32 = LENGTH + LONGEST_MATCH;
export const FARTHEST_MATCH: u32 = 32768;

const TOKENS = DISTANCE + FARTHEST_MATCH + 1;
/** 32 bits for each token: first how often it occurs; then, from the caller, its code. */
export const TOKEN_TABLE = memory.data(4 * TOKENS, 16);
/** A byte for each token, from the caller: the bits of its code, at most 28. */
export const TOKEN_WIDTHS = memory.data(TOKENS, 16);

const ZEROS = 4096;
/** The text of one block. Zeros lie before it, which match no text, and spare bytes after it. */
export const BLOCK = memory.data(ZEROS + 0x10000 + 64, 64) + ZEROS;

/** The two tokens of a match, as one word. */
// @inline
export function matchTokens(length: u32, distance: u32): u32 {
  return (LENGTH | (DISTANCE << 16)) + length + (distance << 16);
}

export function tallyTokens(from: usize, to: usize): void {
  for (let at = from; at < to; at += 2) {
    const cell = TOKEN_TABLE + 4 * <usize>load<u16>(at);
    store<u32>(cell, load<u32>(cell) + 1);
  }
}

// @inline
function codeOf(token: u32): u64 {
  return <u64>load<u32>(4 * token, TOKEN_TABLE);
}

// @inline
function widthOf(token: u32): u64 {
  return <u64>load<u8>(token, TOKEN_WIDTHS);
}

/** Appends the tokens and the block's end to the `used` bits at `out`, and returns where the bytes end. */
export function encodeTokens(from: usize, to: usize, out: usize, usedBits: u32): usize {
  let bits = <u64>load<u8>(out);
  let used = <u64>usedBits;
  for (let at = from; at < to;) {
    const first = <u32>load<u16>(at);
    bits |= codeOf(first) << used;
    used += widthOf(first);
    const second = <u32>load<u16>(at, 2);
    const third = <u32>load<u16>(at, 4);
    const fourth = <u32>load<u16>(at, 6);
    const atThird = used + widthOf(second);
    const atFourth = atThird + widthOf(third);
    const end = atFourth + widthOf(fourth);
    // Nearly always, four tokens fit one word.
    if (end < 64 && at + 8 <= to) {
      bits |= (codeOf(second) << used) | (codeOf(third) << atThird) | (codeOf(fourth) << atFourth);
      used = end;
      at += 8;
    } else at += 2;
    store<u64>(out, bits);
    out += usize(used >> 3);
    bits >>= used & ~7;
    used &= 7;
  }
  store<u64>(out, bits | (codeOf(LENGTH) << used));
  return out + usize((used + widthOf(LENGTH) + 7) >> 3);
}
