// Count matrices as plain text, to and from tiles of 16-bit counts; and tables as deflated text. A tile holds
// one mark after another, `stride` counts apart. The caller lays out the memory from `firstFree` on.
export { foldBlock, RESIDUE } from './crc';
export { BLOCK, encodeTokens, tallyTokens, TOKEN_TABLE, TOKEN_WIDTHS } from './deflate';
export { formatRows } from './format';
export { matchCounts } from './match-counts';
export { parseRows } from './parse';
export { putPosteriorRows, roundPosteriors, textEnd, tokensEnd } from './posteriors';

export function firstFree(): usize {
  return (__heap_base + 63) & ~63;
}
