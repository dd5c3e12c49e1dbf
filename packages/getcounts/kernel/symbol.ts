import { DISTANCE_BITS, DISTANCE_TABLE, LONGEST_CODE, STOPPED, SYMBOL_BITS, SYMBOL_TABLE } from './layout';
import { BIT_COUNT, END_OF_BLOCK, EXTRA_LENGTH, LITERAL, RARE, SUBTABLE } from './tables';

// @inline
function lookUp(table: usize, tableBits: u32, bits: u32): u32 {
  return load<u32>(table + ((bits & ((1 << tableBits) - 1)) << 2));
}

// @inline
function followLink(table: usize, tableBits: u32, bits: u32, link: u32): u32 {
  return lookUp(table + (((link >> 8) & 0xffff) << 2), LONGEST_CODE - tableBits, bits >> tableBits);
}

/** May write up to 15 bytes too many. */
// @inline
function copy(out: u32, from: u32, length: u32): void {
  v128.store(out, v128.load(from));
  if (from + length <= out) {
    for (let i: u32 = 16; i < length; i += 16) v128.store(out + i, v128.load(from + i));
  } else if (from + 1 == out) {
    const run = v128.load8_splat(from);
    for (let i: u32 = 0; i < length; i += 16) v128.store(out + i, run);
  } else {
    for (let i: u32 = 0; i < length; i++) store<u8>(out + i, load<u8>(from + i));
  }
}

/**
 * Decodes one literal or match, and returns the new state. In sequence data nothing predicts which of
 * the two comes next, so they share one path without a branch: a literal is a match of length 1 whose
 * source is the table of all bytes at address 0.
 */
// @inline
export function decodeSymbol(state: u64, lane: usize): u64 {
  // At least 57 bits, and the longest match takes 48.
  const bits = load<u64>(u32(state) >> 3) >> (state & 7);
  let entry = lookUp(lane + SYMBOL_TABLE, SYMBOL_BITS, u32(bits));
  if (entry & RARE) {
    if (entry & SUBTABLE) entry = followLink(lane + SYMBOL_TABLE, SYMBOL_BITS, u32(bits), entry);
    if (entry & END_OF_BLOCK) return (state + (entry & BIT_COUNT)) | STOPPED;
    if (entry & EXTRA_LENGTH) {
      const extra = (entry >> 8) & 0xff;
      entry = (entry & ~(0xff00 | RARE)) + extra + ((u32(bits >> entry) & ((1 << extra) - 1)) << 16);
    }
  }
  const ifMatch = u32(i32(entry) >> 31);
  const next = u32(bits >> entry);
  let code = lookUp(lane + DISTANCE_TABLE, DISTANCE_BITS, next) & ifMatch;
  if (code & RARE) code = followLink(lane + DISTANCE_TABLE, DISTANCE_BITS, next, code);
  const distance = (code >> 16) + ((next & ~(-1 << code)) >> (code >> 8));
  const out = u32(state >> 32);
  const length = (entry >> 16) & 0x1ff;
  copy(out, (out & ifMatch) + ((entry >> 8) & 0xff) - distance, length);
  return state + ((entry + code) & 0xff) + (u64(length) << 32);
}

/** Takes the next symbol only if it is a literal, as most are. That is a quarter of the work, and has no branch either. */
// @inline
export function decodeLiteral(state: u64, lane: usize): u64 {
  const bits = load<u32>(u32(state) >> 3) >> (u32(state) & 7);
  const entry = lookUp(lane + SYMBOL_TABLE, SYMBOL_BITS, bits);
  const ifLiteral = u64(i64(u64(entry) << (32 + clz(LITERAL))) >> 63);
  store<u8>(u32(state >> 32), entry >> 8);
  return state + ((u64(entry & BIT_COUNT) | (1 << 32)) & ifLiteral);
}
