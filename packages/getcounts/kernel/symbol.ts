// Literals and matches (RFC 1951 §3.2.5). A lane's positions stay in memory, which leaves the registers
// to one step at a time, and an entry's fields are loaded singly, which takes fewer steps than shifting.
import {
  DISTANCE_BITS,
  DISTANCE_TABLE,
  INPUT,
  LONGEST_CODE,
  LOW_BITS,
  OUTPUT,
  SYMBOL_BITS,
  SYMBOL_TABLE,
} from './layout';
import { CODE_BITS, END_OF_BLOCK, EXTRA_LENGTH, RARE, SHORTEST_MATCH, SUBTABLE } from './tables';

/** At least 57 bits. */
// @inline
function bitsAt(position: u32): u64 {
  return load<u64>(position >> 3) >> (position & 7);
}

// @inline
function indexOf(bits: u64, tableBits: u32): u32 {
  return (u32(bits) & ((1 << tableBits) - 1)) << 2;
}

// @inline
function lookUp(table: usize, tableBits: u32, bits: u64): u32 {
  const entry = load<u32>(table + indexOf(bits, tableBits));
  if (!(entry & SUBTABLE)) return entry;
  return load<u32>(table + ((entry >> 8) << 2) + indexOf(bits >> tableBits, LONGEST_CODE - tableBits));
}

// @inline
function lowBits(bits: u64, count: u32): u32 {
  return u32(bits) & load<u32>(count << 2, LOW_BITS);
}

/** May write up to 15 bytes too many. */
// @inline
function copy(out: u32, from: u32, length: u32): void {
  v128.store(out, v128.load(from));
  if (from + length <= out) {
    if (length > 16) for (let i: u32 = 16; i < length; i += 16) v128.store(out + i, v128.load(from + i));
  } else if (from + 1 == out) {
    const run = v128.load8_splat(from);
    for (let i: u32 = 0; i < length; i += 16) v128.store(out + i, run);
  } else {
    for (let i: u32 = 0; i < length; i++) store<u8>(out + i, load<u8>(from + i));
  }
}

// @inline
function moveTo(lane: usize, position: u32, out: u32): void {
  store<u32>(lane, position, INPUT);
  store<u32>(lane, out, OUTPUT);
}

/** Decodes any one symbol. False at the end of the block. */
function decodePlainly(lane: usize, position: u32, out: u32): bool {
  const entry = lookUp(lane + SYMBOL_TABLE, SYMBOL_BITS, bitsAt(position));
  position += entry & CODE_BITS;
  if (entry & END_OF_BLOCK) {
    moveTo(lane, position, out);
    return false;
  }
  let length = (entry >> 16) & 0xff;
  if (entry >> 24) store<u8>(out, entry >> 8);
  else {
    if (entry & EXTRA_LENGTH) {
      const extra = (entry >> 8) & 0xff;
      length += SHORTEST_MATCH + lowBits(bitsAt(position), extra);
      position += extra;
    }
    const bits = bitsAt(position);
    const code = lookUp(lane + DISTANCE_TABLE, DISTANCE_BITS, bits);
    copy(out, out - (code >> 16) - (lowBits(bits, code & 0xff) >> (code >> 8)), length);
    position += code & 0xff;
  }
  moveTo(lane, position, out + length);
  return true;
}

/**
 * Decodes a literal, if one comes next, and then one literal or match. False at the end of the block.
 * In sequence data nothing predicts which comes next, so there is no branch on it: the second literal
 * is a match of length 1 whose source is the table of all bytes at address 0.
 */
// @inline
export function decodeStep(lane: usize): bool {
  let position = load<u32>(lane, INPUT);
  let out = load<u32>(lane, OUTPUT);
  // Two lookups of symbols and a distance take at most 50 bits.
  let bits = bitsAt(position);

  const first = lane + indexOf(bits, SYMBOL_BITS);
  const literalBits: u32 = load<u8>(first, SYMBOL_TABLE + 3);
  store<u8>(out, load<u8>(first, SYMBOL_TABLE + 1));
  out += (literalBits + CODE_BITS) >> 4;
  position += literalBits;
  bits >>= literalBits;

  const second = lane + indexOf(bits, SYMBOL_BITS);
  const symbolBits: u32 = load<u8>(second, SYMBOL_TABLE);
  const ifMatch = u32((i32(load<u8>(second, SYMBOL_TABLE + 3)) - 1) >> 31);
  bits >>= symbolBits;
  const code = lane + indexOf(bits, DISTANCE_BITS);
  const distanceBits = u32(load<u8>(code, DISTANCE_TABLE)) & ifMatch;
  const allBits = symbolBits + distanceBits;
  if (allBits >= RARE) return decodePlainly(lane, position, out);

  const extra = lowBits(bits, distanceBits) >> u32(load<u8>(code, DISTANCE_TABLE + 1));
  const source = (out - u32(load<u16>(code, DISTANCE_TABLE + 2)) - extra) & ifMatch;
  const length: u32 = load<u8>(second, SYMBOL_TABLE + 2);
  moveTo(lane, position + allBits, out + length);
  copy(out, source + u32(load<u8>(second, SYMBOL_TABLE + 1)), length);
  return true;
}
