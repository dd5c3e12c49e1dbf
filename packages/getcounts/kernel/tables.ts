// Huffman codes (RFC 1951 §3.2.2) as tables indexed by the next bits of the input.
import { EXTRA_CODES, LENGTH_ENDS, LONGEST_CODE, SORTED_SYMBOLS } from './layout';

// The first byte of an entry counts the bits to consume, or has these flags beside them.
export const CODE_BITS: u32 = 15;
/** One of the next three applies. */
export const RARE: u32 = 1 << 7;
/** The next two bytes give a subtable's first index. */
export const SUBTABLE: u32 = 1 << 6;
/** The second byte counts extra bits, and they and SHORTEST_MATCH add to the length. */
export const EXTRA_LENGTH: u32 = 1 << 5;
export const END_OF_BLOCK: u32 = 1 << 4;

export const SHORTEST_MATCH: u32 = 3;

export const enum Alphabet {
  /** Then come the literal, the length (1 for a literal), and the bits again if it is a literal. */
  Symbols,
  /** Then come the length of the code without its extra bits, and in two bytes the least distance. */
  Distances,
  /** As literals. */
  CodeLengths,
}

// @inline
function symbolEntry(symbol: u32, bits: u32): u32 {
  if (symbol < 256) return (bits << 24) | (1 << 16) | (symbol << 8) | bits;
  if (symbol == 256) return END_OF_BLOCK | RARE | bits;
  const index = symbol - 257;
  if (index < 8) return ((index + SHORTEST_MATCH) << 16) | bits;
  if (index >= 28) return ((258 - SHORTEST_MATCH) << 16) | EXTRA_LENGTH | RARE | bits;
  const extra = (index >> 2) - 1;
  return ((4 + (index & 3)) << (extra + 16)) | (extra << 8) | EXTRA_LENGTH | RARE | bits;
}

// @inline
function distanceEntry(symbol: u32, bits: u32): u32 {
  const extra = symbol < 4 ? 0 : (symbol >> 1) - 1;
  const least = 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << extra);
  return (least << 16) | (bits << 8) | (bits + extra);
}

/** Codes are packed from their top bit, and all else from the bottom. */
// @inline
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

/** Fills SORTED_SYMBOLS and LENGTH_ENDS. Traps unless the codes use up every bit pattern, so that no entry stays unset. */
function sortSymbols(lengths: usize, count: u32): void {
  for (let bits: u32 = 0; bits <= LONGEST_CODE; bits += 4) v128.store(4 * bits, i32x4.splat(0), LENGTH_ENDS);
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const cell = 4 * u32(load<u8>(lengths + symbol));
    store<u32>(cell, load<u32>(cell, LENGTH_ENDS) + 1, LENGTH_ENDS);
  }
  let patterns: u32 = 0;
  for (let bits: u32 = 0, start: u32 = 0; bits <= LONGEST_CODE; bits++) {
    const symbols = load<u32>(4 * bits, LENGTH_ENDS);
    if (bits > 0) patterns += symbols << (LONGEST_CODE - bits);
    store<u32>(4 * bits, start, LENGTH_ENDS);
    start += symbols;
  }
  if (patterns != 1 << LONGEST_CODE) unreachable();
  for (let symbol: u32 = 0; symbol < count; symbol++) {
    const cell = 4 * u32(load<u8>(lengths + symbol));
    const place = load<u32>(cell, LENGTH_ENDS);
    store<u16>(2 * place, symbol, SORTED_SYMBOLS);
    store<u32>(cell, place + 1, LENGTH_ENDS);
  }
}

/** Makes a table look up one more bit, which none of its codes has. */
function double(table: usize, tableBits: u32): void {
  const size: u32 = 4 << tableBits;
  if (size < 16) for (let i: u32 = 0; i < size; i += 4) store<u32>(table + size + i, load<u32>(table + i));
  else for (let i: u32 = 0; i < size; i += 16) v128.store(table + size + i, v128.load(table + i));
}

/** A length that fits a byte, and whose extra bits fit the table, gets an entry for each of their values, and is no longer rare. */
function fillLengths(table: usize, tableBits: u32, code: u32): void {
  const entry = load<u32>(table + 4 * code);
  const bits = entry & CODE_BITS;
  const extra = (entry >> 8) & 0xff;
  const least = (entry >> 16) + SHORTEST_MATCH;
  if (bits + extra > tableBits || least + (1 << extra) > 256) return;
  const plain = (least << 16) | (bits + extra);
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
  sortSymbols(lengths, count);
  const subtableBits = LONGEST_CODE - tableBits;
  let subtable = (1 << tableBits) - (1 << subtableBits);
  let linked: u32 = -1;
  let withExtra: u32 = 0;
  let place = load<u32>(LENGTH_ENDS);
  // The table grows with the codes, so that each is stored once and the rest is copying.
  for (let bits: u32 = 1, number: u32 = 0; bits <= LONGEST_CODE; bits++, number <<= 1) {
    if (bits <= tableBits) double(table, bits - 1);
    for (const end = load<u32>(4 * bits, LENGTH_ENDS); place < end; place++, number++) {
      const symbol: u32 = load<u16>(2 * place, SORTED_SYMBOLS);
      const code = reverse(number, bits);
      const entry = alphabet == Alphabet.Distances ? distanceEntry(symbol, bits) : symbolEntry(symbol, bits);
      if (bits <= tableBits) {
        store<u32>(table + 4 * code, entry);
        if (alphabet == Alphabet.Symbols && entry & EXTRA_LENGTH)
          store<u32>(4 * withExtra++, code, EXTRA_CODES);
        continue;
      }
      // Codes that share a subtable follow one another.
      const prefix = code & ((1 << tableBits) - 1);
      if (prefix != linked) {
        linked = prefix;
        subtable += 1 << subtableBits;
        store<u32>(table + 4 * prefix, SUBTABLE | RARE | (subtable << 8));
      }
      fill(table + 4 * subtable, subtableBits, code >> tableBits, bits - tableBits, entry);
    }
  }
  for (let i: u32 = 0; i < withExtra; i++) fillLengths(table, tableBits, load<u32>(4 * i, EXTRA_CODES));
}
