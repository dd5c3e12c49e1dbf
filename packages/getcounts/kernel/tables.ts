// Huffman codes (RFC 1951 §3.2.2) as tables indexed by the next bits of the input.
import { LONGEST_CODE, NEXT_CODE } from './layout';

// An entry of a table. Its low six bits count the bits to consume, as a 64-bit shift reads them.
export const BIT_COUNT: u32 = 63;
/** One of the next three applies. */
export const RARE: u32 = 1 << 7;
/** Bits 8 to 23 give a subtable's first index. */
export const SUBTABLE: u32 = 1 << 30;
/** Bits 8 to 15 count extra bits, which add to the length. */
export const EXTRA_LENGTH: u32 = 1 << 29;
export const END_OF_BLOCK: u32 = 1 << 28;
export const LITERAL: u32 = 1 << 27;
const MATCH: u32 = 1 << 31;

export const enum Alphabet {
  /** Bits 8 to 15: the literal. Bits 16 to 24: the length, which is 1 for a literal. */
  Symbols,
  /** Bits 8 to 15: the length of the code without its extra bits. Bits 16 to 31: the least distance. */
  Distances,
  /** As literals. */
  CodeLengths,
}

function symbolEntry(symbol: u32, bits: u32): u32 {
  if (symbol < 256) return LITERAL | (1 << 16) | (symbol << 8) | bits;
  if (symbol == 256) return END_OF_BLOCK | RARE | bits;
  const index = symbol - 257;
  if (index < 8) return MATCH | ((index + 3) << 16) | bits;
  if (index >= 28) return MATCH | (258 << 16) | bits;
  const extra = (index >> 2) - 1;
  const least = 3 + ((4 + (index & 3)) << extra);
  return MATCH | EXTRA_LENGTH | RARE | (least << 16) | (extra << 8) | bits;
}

function distanceEntry(symbol: u32, bits: u32): u32 {
  const extra = symbol < 4 ? 0 : (symbol >> 1) - 1;
  const least = 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << extra);
  return (least << 16) | (bits << 8) | (bits + extra);
}

/** Codes are packed from their top bit, and all else from the bottom. */
function reverse(code: u32, bits: u32): u32 {
  code = ((code & 0x5555) << 1) | ((code >> 1) & 0x5555);
  code = ((code & 0x3333) << 2) | ((code >> 2) & 0x3333);
  code = ((code & 0x0f0f) << 4) | ((code >> 4) & 0x0f0f);
  return (((code & 0xff) << 8) | (code >> 8)) >> (16 - bits);
}

/** Sets every entry whose index begins with the code. */
function fill(table: usize, tableBits: u32, code: u32, bits: u32, entry: u32): void {
  for (let index = code; index < 1 << tableBits; index += 1 << bits) store<u32>(table + 4 * index, entry);
}

/** Leaves the first code of each length in NEXT_CODE. Traps unless the codes use up every bit pattern, so that no entry stays unset. */
function numberCodes(lengths: usize, count: u32): void {
  memory.fill(NEXT_CODE, 0, 4 * (LONGEST_CODE + 1));
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const cell = NEXT_CODE + 4 * load<u8>(lengths + symbol);
    store<u32>(cell, load<u32>(cell) + 1);
  }
  for (let bits: u32 = 1, code: u32 = 0; bits <= LONGEST_CODE; bits++) {
    const end = code + load<u32>(NEXT_CODE + 4 * bits);
    if (end > 1 << bits || (bits == LONGEST_CODE && end != 1 << bits)) unreachable();
    store<u32>(NEXT_CODE + 4 * bits, code);
    code = end << 1;
  }
}

/** A length whose extra bits fit the table too gets an entry for each of their values, and is no longer rare. */
function fillLengths(table: usize, tableBits: u32, code: u32, bits: u32, entry: u32): void {
  const extra = (entry >> 8) & 0xff;
  const plain = (entry & ~(EXTRA_LENGTH | RARE | 0xff00)) + extra;
  for (let value: u32 = 0; value < 1 << extra; value++) {
    fill(table, tableBits, code | (value << bits), bits + extra, plain + (value << 16));
  }
}

/** `lengths` holds the length of each of `count` symbols' codes, 0 for one that is not used. */
export function buildTable(
  table: usize,
  tableBits: u32,
  alphabet: Alphabet,
  lengths: usize,
  count: u32,
): void {
  const subtableBits = LONGEST_CODE - tableBits;
  let free: u32 = 1 << tableBits;
  numberCodes(lengths, count);
  memory.fill(table, 0, 4 << tableBits);
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const bits: u32 = load<u8>(lengths + symbol);
    if (bits == 0) continue;
    const number = load<u32>(NEXT_CODE + 4 * bits);
    store<u32>(NEXT_CODE + 4 * bits, number + 1);
    const code = reverse(number, bits);
    const entry = alphabet == Alphabet.Distances ? distanceEntry(symbol, bits) : symbolEntry(symbol, bits);
    const hasExtra = alphabet == Alphabet.Symbols && (entry & EXTRA_LENGTH) != 0;
    if (bits > tableBits) {
      const link = table + 4 * (code & ((1 << tableBits) - 1));
      if (load<u32>(link) == 0) {
        store<u32>(link, SUBTABLE | RARE | (free << 8));
        free += 1 << subtableBits;
      }
      const subtable = table + 4 * ((load<u32>(link) >> 8) & 0xffff);
      fill(subtable, subtableBits, code >> tableBits, bits - tableBits, entry);
    } else if (hasExtra && bits + ((entry >> 8) & 0xff) <= tableBits)
      fillLengths(table, tableBits, code, bits, entry);
    else fill(table, tableBits, code, bits, entry);
  }
}
