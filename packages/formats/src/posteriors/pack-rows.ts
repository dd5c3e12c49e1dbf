import { BGZF_INPUT, copyInto, MOST_DIGITS } from '@epicseg/io';
import { packBlocks, takeBlock, type TokenBlock } from '../deflate/blocks.ts';
import { kernelWithRoom, MARGIN } from '../kernel.ts';
import { coordinateBytes, type RowCoordinates } from '../regions/spans.ts';

export const LONGEST_FIELD = '0.12345\t'.length;
const LONGEST_PREFIX = 1024;

/**
 * The rows of `formatPosteriorRows` as BGZF blocks, at the start of `into`. Undefined if the kernel does not take
 * them: for a number that is no probability, or an outlandish name.
 */
export function packPosteriorRows(
  posteriors: Float32Array,
  nstates: number,
  coordinates: RowCoordinates,
  into: Uint8Array,
): Uint8Array | undefined {
  const { spans, binSize } = coordinates;
  const valueBytes = 16 * Math.ceil(posteriors.length / 4);
  const tokenBytes = 2 * (LONGEST_FIELD * posteriors.length + coordinateBytes(coordinates));
  const { kernel, bytes, free } = kernelWithRoom(valueBytes + LONGEST_PREFIX + MARGIN + tokenBytes);
  const prefixAt = free + valueBytes;
  bytes.fill(0, prefixAt - 16, prefixAt);
  copyInto(new Float32Array(bytes.buffer, free, posteriors.length), posteriors);
  if (!kernel.roundPosteriors(free, prefixAt)) return undefined;

  const { textEnd, tokensEnd } = kernel;
  const blocks: TokenBlock[] = [];
  let tokens = prefixAt + LONGEST_PREFIX + MARGIN;
  [textEnd.value, tokensEnd.value] = [0, tokens];
  const endBlock = (): void => {
    blocks.push(takeBlock(kernel, textEnd.value, tokens, tokensEnd.value));
    [textEnd.value, tokens] = [0, tokensEnd.value];
  };
  let rounded = free;
  let longestRow = 0;
  let lastPrefix: string | undefined;
  for (const { prefix, start, rows } of spans) {
    if (Buffer.byteLength(prefix) > LONGEST_PREFIX) return undefined;
    const prefixBytes = bytes.write(prefix, prefixAt);
    longestRow = Math.max(longestRow, prefixBytes + 2 * (MOST_DIGITS + 1) + LONGEST_FIELD * nstates);
    const full = BGZF_INPUT - longestRow;
    for (let row = 0; row < rows;) {
      if (textEnd.value > full) endBlock();
      const goesOn = textEnd.value > 0 && prefix === lastPrefix;
      const position = start + row * binSize;
      const put = kernel.putPosteriorRows(
        rounded,
        rows - row,
        nstates,
        prefixAt,
        prefixBytes,
        position,
        binSize,
        full,
        goesOn,
      );
      [row, rounded, lastPrefix] = [row + put, rounded + 4 * nstates * put, prefix];
    }
  }
  endBlock();
  return packBlocks(kernel, blocks, into, longestRow);
}
