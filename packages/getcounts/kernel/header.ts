// The header of a deflate block (RFC 1951 §3.2.3 to §3.2.7).
import {
  CODE_LENGTHS,
  DISTANCE_BITS,
  DISTANCE_TABLE,
  INPUT,
  IS_LAST_BLOCK,
  IS_STOPPED,
  LENGTH_CODE_BITS,
  LENGTH_CODE_TABLE,
  MOST_DISTANCES,
  MOST_SYMBOLS,
  OUTPUT,
  SYMBOL_BITS,
  SYMBOL_TABLE,
} from './layout';
import { Alphabet, buildTable, CODE_BITS } from './tables';

const enum BlockType {
  Stored,
  FixedCodes,
  DynamicCodes,
}

const LENGTH_CODES: u32 = 19;
const LENGTH_CODE_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);

/** In the input, in bits. */
let position: u32 = 0;

// @inline
function peek(count: u32): u32 {
  return (load<u32>(position >> 3) >> (position & 7)) & ((1 << count) - 1);
}

// @inline
function take(count: u32): u32 {
  const value = peek(count);
  position += count;
  return value;
}

function readCodeLengths(count: u32): void {
  const stated = take(4) + 4;
  for (let i: u32 = 0; i < LENGTH_CODES; i++) {
    store<u8>(CODE_LENGTHS + load<u8>(LENGTH_CODE_ORDER + i), i < stated ? take(3) : 0);
  }
  buildTable(LENGTH_CODE_TABLE, LENGTH_CODE_BITS, Alphabet.CodeLengths, CODE_LENGTHS, LENGTH_CODES);
  for (let i: u32 = 0; i < count;) {
    const entry = load<u32>(LENGTH_CODE_TABLE + 4 * peek(LENGTH_CODE_BITS));
    const symbol = (entry >> 8) & 0xff;
    position += entry & CODE_BITS;
    if (symbol < 16) store<u8>(CODE_LENGTHS + i++, symbol);
    else {
      const repeats: u32 = symbol == 16 ? 3 + take(2) : symbol == 17 ? 3 + take(3) : 11 + take(7);
      const run = i8x16.splat(symbol == 16 ? load<i8>(CODE_LENGTHS + i - 1) : 0);
      for (let done: u32 = 0; done < repeats; done += 16) v128.store(CODE_LENGTHS + i + done, run);
      i += repeats;
    }
  }
}

function buildTables(lane: usize, symbols: u32, distances: u32): void {
  buildTable(lane + SYMBOL_TABLE, SYMBOL_BITS, Alphabet.Symbols, CODE_LENGTHS, symbols);
  buildTable(lane + DISTANCE_TABLE, DISTANCE_BITS, Alphabet.Distances, CODE_LENGTHS + symbols, distances);
}

function useFixedCodes(lane: usize): void {
  memory.fill(CODE_LENGTHS, 8, MOST_SYMBOLS);
  memory.fill(CODE_LENGTHS + 144, 9, 256 - 144);
  memory.fill(CODE_LENGTHS + 256, 7, 280 - 256);
  memory.fill(CODE_LENGTHS + MOST_SYMBOLS, 5, MOST_DISTANCES);
  buildTables(lane, MOST_SYMBOLS, MOST_DISTANCES);
}

function useDynamicCodes(lane: usize): void {
  const symbols = take(5) + 257;
  const distances = take(5) + 1;
  readCodeLengths(symbols + distances);
  buildTables(lane, symbols, distances);
}

function copyStored(lane: usize): void {
  const start = (position + 7) >> 3;
  const length: u32 = load<u16>(start);
  const out = load<u32>(lane + OUTPUT);
  memory.copy(out, start + 4, length);
  position = (start + 4 + length) << 3;
  store<u32>(lane + OUTPUT, out + length);
}

/** Readies a lane to decode its next block. A stored block is copied whole, and leaves the lane stopped. */
export function startBlock(lane: usize): void {
  position = load<u32>(lane + INPUT);
  store<u32>(lane + IS_LAST_BLOCK, take(1));
  const type = i32(take(2));
  store<bool>(lane + IS_STOPPED, type == BlockType.Stored);
  if (type == BlockType.Stored) copyStored(lane);
  else if (type == BlockType.FixedCodes) useFixedCodes(lane);
  else if (type == BlockType.DynamicCodes) useDynamicCodes(lane);
  else unreachable();
  store<u32>(lane + INPUT, position);
}
