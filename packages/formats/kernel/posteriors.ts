// Rows of posteriors as text and as tokens at once. Whatever repeats the row above is a match, so nothing is
// searched for; and no branch depends on a posterior, since none could be predicted.
import { BLOCK, LONGEST_MATCH, matchTokens, SHORTEST_MATCH } from './deflate';

const TAB: u64 = 0x09;
const NEWLINE: u8 = 0x0a;
const ZERO: u64 = 0x30;
const EIGHT_ZEROS: u64 = (u64(0x30303030) << 32) | 0x30303030;
const SCALE: u32 = 100_000;

/** For each rounded posterior, its text and a tab. */
const FIELDS = memory.data(8 * (SCALE + 1), 16);
/** For each column of the row above: where its field starts and ends, then its number. */
const ABOVE = memory.data(8 * 1024, 16);
/** For each field that is not the one above it: the start and end of this one, then those of that one. */
const CHANGES = memory.data(8 * 0x8000, 16);

function fillFields(): void {
  store<u64>(FIELDS, ZERO | (TAB << 8));
  store<u64>(FIELDS + 8 * SCALE, (ZERO + 1) | (TAB << 8));
  for (let value: u32 = 1; value < SCALE; value++) {
    let field = TAB;
    for (let rest = value, place = 0; place < 5; place++, rest /= 10)
      if (field != TAB || rest % 10 != 0) field = (field << 8) | (ZERO + (rest % 10));
    store<u64>(FIELDS + 8 * value, (field << 16) | 0x2e30);
  }
}

/** In 64 bits, where the product is exact. The lower half of each lane gets the whole number. */
// @inline
function roundPair(values: v128): v128 {
  const scaled = f64x2.add(f64x2.mul(f64x2.promote_low_f32x4(values), f64x2.splat(SCALE)), f64x2.splat(0.5));
  return f64x2.add(f64x2.floor(scaled), f64x2.splat(2 ** 52));
}

/** Turns posteriors, four at a time, into hundred-thousandths. False unless all are from 0 to 2. */
export function roundPosteriors(from: usize, to: usize): bool {
  if (load<u64>(FIELDS) == 0) fillFields();
  let areSound = i32x4.splat(-1);
  for (let at = from; at < to; at += 16) {
    const values = v128.load(at);
    areSound = v128.and(
      areSound,
      v128.and(f32x4.ge(values, f32x4.splat(0)), f32x4.le(values, f32x4.splat(2))),
    );
    const rounded = i32x4.shuffle(roundPair(values), roundPair(v128.load64_zero(at, 8)), 0, 2, 4, 6);
    v128.store(at, i32x4.min_u(rounded, i32x4.splat(SCALE)));
  }
  return i32x4.all_true(areSound);
}

/** The eight digits of a number below 10^8, first in the lowest byte: halved into lanes three times. */
// @inline
function eightDigits(value: u32): u64 {
  const fours = u64(value / 10000) | (u64(value % 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - 100 * hundreds) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - 10 * tens) << 8);
}

/** Writes a number and a tab, and returns where they end. */
// @inline
function putPosition(at: u32, position: u32): u32 {
  const isLong = position >= 100_000_000;
  if (position >= 1_000_000_000) store<u8>(at++, ZERO + position / 1_000_000_000, BLOCK);
  if (isLong) store<u8>(at++, ZERO + ((position / 100_000_000) % 10), BLOCK);
  const digits = eightDigits(position % 100_000_000);
  const zeros = isLong ? 0 : u32(ctz(digits | (1 << 56))) >> 3;
  store<u64>(at, (digits | EIGHT_ZEROS) >> (8 * zeros), BLOCK);
  store<u8>(at + 8 - zeros, TAB, BLOCK);
  return at + 9 - zeros;
}

/** A bin starts where the one above ends, so that field is copied. */
// @inline
function copyField(field: u32, at: u32): u32 {
  v128.store(at, v128.load(field & 0xffff, BLOCK), BLOCK);
  return at + (field >> 16) - (field & 0xffff);
}

/** Takes note of a field, and returns where the next change goes. */
// @inline
function compare(column: u32, value: u32, start: u32, end: u32, change: u32): u32 {
  const field = start | (end << 16);
  store<u32>(change, field, CHANGES);
  store<u32>(change, load<u32>(column, ABOVE), CHANGES + 4);
  const isChanged = value != load<u32>(column, ABOVE + 4);
  store<u32>(column, field, ABOVE);
  store<u32>(column, value, ABOVE + 4);
  return change + 8 * u32(isChanged);
}

/** Where the block's text and its tokens have come to. The caller sets them for a new block. */
export let textEnd: u32 = 0;
export let tokensEnd: usize = 0;
let lastRowBytes: u32 = 0;

function putLiterals(from: u32, to: u32): void {
  for (let at = from; at < to; at++, tokensEnd += 2) store<u16>(tokensEnd, load<u8>(at, BLOCK));
}

/** The text from `from` to its end: the differing middles of the changed fields as literals, all else as matches. */
function putTokens(from: u32, changesEnd: u32, distance: u32): void {
  let to = tokensEnd;
  for (let change: u32 = 0; ; change += 8) {
    const isLast = change == changesEnd;
    const start = <u32>load<u16>(change, CHANGES);
    const end = <u32>load<u16>(change, CHANGES + 2);
    const startAbove = <u32>load<u16>(change, CHANGES + 4);
    const endAbove = <u32>load<u16>(change, CHANGES + 6);
    let differs = start + (u32(ctz(load<u64>(start, BLOCK) ^ load<u64>(startAbove, BLOCK))) >> 3);
    if (isLast) differs = textEnd;
    if (differs - from > LONGEST_MATCH) {
      const whole = (differs - from) / LONGEST_MATCH;
      for (const full = to + 4 * whole; to < full; to += 4)
        store<u32>(to, matchTokens(LONGEST_MATCH, distance));
      from += whole * LONGEST_MATCH;
    }
    store<u32>(to, matchTokens(differs - from, distance));
    const isMatch = differs - from >= SHORTEST_MATCH;
    to += 4 * u32(isMatch);
    const literals = select(differs, from, isMatch);
    v128.store(to, v128.load8x8_u(literals, BLOCK));
    v128.store(to, v128.load8x8_u(literals, BLOCK + 8), 16);
    if (isLast) {
      tokensEnd = to + 2 * (textEnd - literals);
      return;
    }
    from = max(differs, end - (u32(clz(load<u64>(end, BLOCK - 8) ^ load<u64>(endAbove, BLOCK - 8))) >> 3));
    to += 2 * (from - literals);
    distance = end - endAbove;
  }
}

/**
 * Appends rows of one region to the block, until its text passes `full`, and returns how many. `goesOn` if the
 * block's last row has the same `prefix`, which is the chromosome and a tab.
 */
export function putPosteriorRows(
  rounded: usize,
  rows: u32,
  nstates: u32,
  prefix: usize,
  prefixBytes: u32,
  position: u32,
  binSize: u32,
  full: u32,
  goesOn: bool,
): u32 {
  let at = textEnd;
  let from = at;
  let distance = lastRowBytes;
  let change: u32 = 0;
  let row: u32 = 0;
  for (; row < rows && at <= full; row++) {
    const rowStart = at;
    for (let i: u32 = 0; i < prefixBytes; i += 16) v128.store(at + i, v128.load(prefix + i), BLOCK);
    const start = at + prefixBytes;
    const middle = row == 0 ? putPosition(start, position) : copyField(load<u32>(ABOVE, 8), start);
    change = compare(0, position, start, middle, change);
    position += binSize;
    at = putPosition(middle, position);
    change = compare(8, position, middle, at, change);
    for (let column: u32 = 16; column < 16 + 8 * nstates; column += 8, rounded += 4) {
      const value = load<u32>(rounded);
      const field = load<u64>(8 * value, FIELDS);
      store<u64>(at, field, BLOCK);
      const end = at + 8 - (u32(clz(field)) >> 3);
      change = compare(column, value, at, end, change);
      at = end;
    }
    store<u8>(at, NEWLINE, BLOCK - 1);
    lastRowBytes = at - rowStart;
    if (row == 0 && !goesOn) {
      putLiterals(from, at);
      from = at;
      distance = lastRowBytes;
      change = 0;
    }
  }
  textEnd = at;
  putTokens(from, change, distance);
  return row;
}
