// The codes of the kernel's tokens, and the header that tells them to a reader (RFC 1951 §3.2.5 and §3.2.7).
import { range } from '@epicseg/core';
import { huffmanCodes, type Code } from './huffman.ts';

// As in kernel/deflate.ts.
export const END_OF_BLOCK = 256;
const LENGTH = 256;
const DISTANCE = LENGTH + 258;
export const FARTHEST_MATCH = 32768;
export const TOKENS = DISTANCE + FARTHEST_MATCH + 1;

const LONGEST_CODE = 15;

/** It stands for the tokens from `first` up to `end`, which its extra bits tell apart. */
interface DeflateSymbol {
  readonly first: number;
  readonly end: number;
  readonly extraBits: number;
}

const single = (token: number): DeflateSymbol => ({ first: token, end: token + 1, extraBits: 0 });

/** Symbols that double in width after every `group`, from the second group on. */
function widening(count: number, group: number, first: number, limit: number): DeflateSymbol[] {
  return range(count).map((i) => {
    const extraBits = Math.max(0, Math.floor(i / group) - 1);
    const symbol = { first, end: Math.min(first + (1 << extraBits), limit), extraBits };
    first = symbol.end;
    return symbol;
  });
}

const LITERALS_AND_LENGTHS = [
  ...range(END_OF_BLOCK + 1).map(single),
  ...widening(28, 4, LENGTH + 3, LENGTH + 258),
  single(LENGTH + 258),
];
const DISTANCES = widening(30, 2, DISTANCE + 1, TOKENS);

export interface TokenTables {
  /** How often each token occurs; then its code. */
  readonly table: Uint32Array;
  readonly widths: Uint8Array;
  /** Only some tokens were tallied, so every one needs a code. */
  readonly isSample: boolean;
  /** No match has a greater distance. */
  readonly farthest: number;
}

function assignCodes({ table, widths, isSample }: TokenTables, alphabet: readonly DeflateSymbol[]): Code[] {
  const frequencies = alphabet.map(({ first, end }) => {
    let total = Number(isSample);
    for (let token = first; token < end; token++) total += table[token];
    return total;
  });
  const codes = huffmanCodes(frequencies, LONGEST_CODE);
  alphabet.forEach(({ first, end, extraBits }, i) => {
    const { bits, length } = codes[i];
    if (length === 0) return;
    for (let token = first; token < end; token++) table[token] = bits | ((token - first) << length);
    widths.fill(length + extraBits, first, end);
  });
  return codes;
}

const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const NO_BITS: Code = { bits: 0, length: 0 };

/** The lengths of the codes, with runs of zeros in one symbol. */
function shorten(codes: readonly Code[]): { symbol: number; extra: Code }[] {
  const symbols = [];
  for (let at = 0; at < codes.length;) {
    let zeros = 0;
    while (zeros < 138 && codes[at + zeros]?.length === 0) zeros++;
    if (zeros >= 11) symbols.push({ symbol: 18, extra: { bits: zeros - 11, length: 7 } });
    else if (zeros >= 3) symbols.push({ symbol: 17, extra: { bits: zeros - 3, length: 3 } });
    else symbols.push({ symbol: codes[at].length, extra: NO_BITS });
    at += zeros >= 3 ? zeros : 1;
  }
  return symbols;
}

export interface BlockHeader {
  /** The last one is not full, and may be empty. */
  readonly bytes: Uint8Array;
  readonly usedOfLast: number;
}

function toHeader(fields: readonly Code[]): BlockHeader {
  const bytes: number[] = [];
  let [pending, used] = [0, 0];
  for (const { bits, length } of fields) {
    pending |= bits << used;
    for (used += length; used >= 8; used -= 8, pending >>= 8) bytes.push(pending & 0xff);
  }
  return { bytes: Uint8Array.from([...bytes, pending]), usedOfLast: used };
}

/** Fills the tables with codes. The header is that of a stream's only block. */
export function codeTokens(tables: TokenTables): BlockHeader {
  const distances = DISTANCES.filter(({ first }) => first <= DISTANCE + tables.farthest);
  // Each list is shortened by itself, since some readers take no run from one into the next.
  const symbols = [LITERALS_AND_LENGTHS, distances].flatMap((alphabet) =>
    shorten(assignCodes(tables, alphabet)),
  );
  const frequencies = LENGTH_ORDER.map(() => 0);
  for (const { symbol } of symbols) frequencies[symbol]++;
  const codes = huffmanCodes(frequencies, 7);
  const isLastAndDynamic = { bits: 0b101, length: 3 };
  return toHeader([
    isLastAndDynamic,
    { bits: LITERALS_AND_LENGTHS.length - 257, length: 5 },
    { bits: distances.length - 1, length: 5 },
    { bits: LENGTH_ORDER.length - 4, length: 4 },
    ...LENGTH_ORDER.map((symbol) => ({ bits: codes[symbol].length, length: 3 })),
    ...symbols.flatMap(({ symbol, extra }) => [codes[symbol], extra]),
  ]);
}
