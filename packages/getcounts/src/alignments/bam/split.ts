// Cuts a BAM file between records, with no index. A cut is a good guess, and reading proves it: the
// span before it starts at a true record, and is accepted only if it ends exactly at the cut.
import { UserError } from '@epicseg/core';
import type { BinaryFile } from '../binary-file.ts';
import { BgzfReader, type Span, type VirtualOffset } from './bgzf.ts';
import { BLOCK_MAGIC, blockSizeAt, MAX_BLOCK_SIZE } from './blocks.ts';
import { recordSize, viewOf } from './records.ts';

const CONVINCING_RECORDS = 3;

/** Whether valid records follow one another from `start`, to the end of the view. */
function startsRecords(view: DataView, start: number, chromosomeCount: number): boolean {
  for (let at = start, records = 0; ; records++) {
    const size = recordSize(view, at, view.byteLength, chromosomeCount);
    if (size <= 0) return size === 0 && records >= CONVINCING_RECORDS;
    at += size;
  }
}

function nextBlock(file: BinaryFile, position: number): number | undefined {
  const bytes = file.read(position, Buffer.allocUnsafe(MAX_BLOCK_SIZE));
  for (let at = bytes.indexOf(BLOCK_MAGIC); at >= 0; at = bytes.indexOf(BLOCK_MAGIC, at + 1)) {
    if (blockSizeAt(bytes, at) > 0) return position + at;
  }
  return undefined;
}

function guessCut(reader: BgzfReader, position: number, chromosomeCount: number): VirtualOffset | undefined {
  const blockPosition = nextBlock(reader.file, position);
  if (blockPosition === undefined) return undefined;
  try {
    const view = viewOf(reader.block(blockPosition).data);
    for (let dataPosition = 0; dataPosition < view.byteLength; dataPosition++) {
      if (startsRecords(view, dataPosition, chromosomeCount)) return { blockPosition, dataPosition };
    }
  } catch (error) {
    // Bytes that only look like a block. If it is a damaged one, reading the span will say so.
    if (!(error instanceof UserError)) throw error;
  }
  return undefined;
}

/** The same records in spans of about `bytes` of the file. */
export function splitSpans(
  file: BinaryFile,
  spans: readonly Span[],
  bytes: number,
  chromosomeCount: number,
): Span[] {
  const reader = new BgzfReader(file);
  return spans.flatMap(({ from, to }) => {
    const cuts = [from];
    for (let position = from.blockPosition + bytes; position < to.blockPosition; position += bytes) {
      const cut = guessCut(reader, position, chromosomeCount);
      const previous = cuts[cuts.length - 1];
      if (cut && cut.blockPosition > previous.blockPosition && cut.blockPosition < to.blockPosition)
        cuts.push(cut);
    }
    return cuts.map((cut, i) => ({ from: cut, to: cuts[i + 1] ?? to }));
  });
}
