import { corrupt, truncated, type BinaryFile } from '../binary-file.ts';
import { MAX_CHROMOSOMES, type Chromosome } from '../reads.ts';
import { BgzfReader, requireEndMarker, type Span, type VirtualOffset } from './bgzf.ts';

export const BAM_MAGIC = 'BAM\x01';
const MAX_NAME_LENGTH = 10_000;

export interface BamHeader {
  readonly chromosomes: readonly Chromosome[];
  /** Where the records lie. */
  readonly records: Span;
}

/** Reads the inflated content from the start, one block in memory at a time. */
class Cursor {
  private data: Buffer = Buffer.alloc(0);
  private at = 0;
  private blockPosition = 0;
  private next = 0;

  constructor(private readonly reader: BgzfReader) {}

  get offset(): VirtualOffset {
    return { blockPosition: this.blockPosition, dataPosition: this.at };
  }

  skip(length: number): void {
    for (let left = length; left > 0;) left -= this.takeAtMost(left).length;
  }

  take(length: number): Buffer {
    const first = this.takeAtMost(length);
    const pieces = [first];
    for (let left = length - first.length; left > 0; left -= pieces[pieces.length - 1].length)
      pieces.push(this.takeAtMost(left));
    return pieces.length === 1 ? first : Buffer.concat(pieces);
  }

  /** A 32-bit field that must lie from `least` to `most`. */
  number(field: string, least: number, most: number): number {
    const value = this.take(4).readUInt32LE();
    if (value < least || value > most)
      throw corrupt(this.reader.file.path, `its header gives ${value} as ${field}`);
    return value;
  }

  private takeAtMost(length: number): Buffer {
    while (this.at === this.data.length) {
      const { file } = this.reader;
      if (this.next === file.size) throw truncated(file.path, 'it ends within its header');
      [this.blockPosition, this.at] = [this.next, 0];
      ({ data: this.data, next: this.next } = this.reader.block(this.next));
    }
    const piece = this.data.subarray(this.at, this.at + length);
    this.at += piece.length;
    return piece;
  }
}

/** SAMv1 §4.2. Records refer to the binary table of chromosomes, so the header's text is passed over. */
export function readBamHeader(file: BinaryFile): BamHeader {
  requireEndMarker(file);
  const cursor = new Cursor(new BgzfReader(file));
  if (cursor.take(4).toString('latin1') !== BAM_MAGIC)
    throw corrupt(file.path, 'it does not begin as a BAM file');
  cursor.skip(cursor.number('the length of its text', 0, 2 ** 31));
  const chromosomes: Chromosome[] = [];
  for (let left = cursor.number('the number of chromosomes', 0, MAX_CHROMOSOMES); left > 0; left--) {
    const name = cursor.take(cursor.number('the length of a name', 1, MAX_NAME_LENGTH));
    const length = cursor.take(4).readUInt32LE();
    chromosomes.push({ name: name.toString('utf8', 0, name.length - 1), length });
  }
  return { chromosomes, records: { from: cursor.offset, to: { blockPosition: file.size, dataPosition: 0 } } };
}
