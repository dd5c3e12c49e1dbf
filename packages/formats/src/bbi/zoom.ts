// Zoom levels: summaries of ever longer stretches, from which a browser draws a wide view.
import { deflateBlock, type Block } from './block.ts';

export const ZOOM_BLOCK_ITEMS = 512;
const RECORD_BYTES = 32;
export const ZOOM_BLOCK_BYTES = ZOOM_BLOCK_ITEMS * RECORD_BYTES;
const MOST_LEVELS = 10;
const FACTOR = 4;

/** Of the values of the bases that have one. */
export class Summary {
  bases = 0;
  least = Infinity;
  most = -Infinity;
  sum = 0;
  squares = 0;

  add(bases: number, value: number): void {
    this.bases += bases;
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
    this.sum += bases * value;
    this.squares += bases * value * value;
  }

  join(other: Summary): void {
    this.bases += other.bases;
    this.least = Math.min(this.least, other.least);
    this.most = Math.max(this.most, other.most);
    this.sum += other.sum;
    this.squares += other.squares;
  }
}

/** A record starts where the data does, and is at most `reduction` bases long. */
export class ZoomLevel {
  readonly blocks: Block[] = [];
  records = 0;
  private readonly bytes = Buffer.alloc(ZOOM_BLOCK_BYTES);
  private readonly view = new DataView(this.bytes.buffer, this.bytes.byteOffset);
  private filled = 0;
  private chrom = -1;
  private start = 0;
  private end = 0;
  private open = new Summary();

  /** Each finished record goes into the next level, or from the last into the summary of the file. */
  constructor(
    readonly reduction: number,
    private readonly above: ZoomLevel | Summary,
  ) {}

  /** Stretches come in order and do not overlap. */
  add(chrom: number, start: number, end: number, value: number): void {
    for (let from = start; from < end; from = this.end) {
      if (chrom !== this.chrom || from >= this.start + this.reduction) this.begin(chrom, from);
      this.end = Math.min(end, this.start + this.reduction);
      this.open.add(this.end - from, value);
    }
  }

  close(): void {
    this.begin(-1, 0);
    this.endBlock();
    if (this.above instanceof ZoomLevel) this.above.close();
  }

  private join(chrom: number, start: number, end: number, summary: Summary): void {
    if (chrom !== this.chrom || end > this.start + this.reduction) this.begin(chrom, start);
    this.end = end;
    this.open.join(summary);
  }

  private begin(chrom: number, start: number): void {
    if (this.open.bases > 0) this.endRecord();
    this.chrom = chrom;
    this.start = start;
    this.open = new Summary();
  }

  private endRecord(): void {
    const { view, filled: at, chrom, start, end, open, above } = this;
    view.setUint32(at, chrom, true);
    view.setUint32(at + 4, start, true);
    view.setUint32(at + 8, end, true);
    view.setUint32(at + 12, open.bases, true);
    view.setFloat32(at + 16, open.least, true);
    view.setFloat32(at + 20, open.most, true);
    view.setFloat32(at + 24, open.sum, true);
    view.setFloat32(at + 28, open.squares, true);
    this.records++;
    this.filled += RECORD_BYTES;
    if (this.filled === ZOOM_BLOCK_BYTES) this.endBlock();
    if (above instanceof ZoomLevel) above.join(chrom, start, end, open);
    else above.join(open);
  }

  private endBlock(): void {
    const { bytes, filled } = this;
    if (filled === 0) return;
    const last = filled - RECORD_BYTES;
    const [firstChrom, start, lastChrom, end] = [0, 4, last, last + 8].map((at) => bytes.readUInt32LE(at));
    this.blocks.push(deflateBlock(bytes.subarray(0, filled), { firstChrom, start, lastChrom, end }));
    this.filled = 0;
  }
}

/** From the finest level, which takes the data, to one that sums up the longest chromosome in a few records. */
export function zoomLevels(finest: number, longest: number, total: Summary): ZoomLevel[] {
  const reductions = [Math.max(Math.min(Math.round(finest), longest), 1)];
  while (reductions.length < MOST_LEVELS && reductions[0] * FACTOR < longest)
    reductions.unshift(reductions[0] * FACTOR);
  const levels: ZoomLevel[] = [];
  for (const reduction of reductions) levels.unshift(new ZoomLevel(reduction, levels[0] ?? total));
  return levels;
}
