import { BbiFile, type Target } from './file.ts';
import { fileOrder, type Intervals } from './intervals.ts';

/** A value for each bin of the regions, in the regions' order. */
export interface BinnedSignal {
  readonly regions: Intervals;
  readonly binSize: number;
  readonly values: ArrayLike<number>;
}

const MAGIC = 0x888ffc26;
const BLOCK_ITEMS = 4096;
const SECTION_HEADER_BYTES = 24;
const [BED_GRAPH, FIXED_STEP] = [1, 3];
const BINS_IN_FINEST_ZOOM = 16;

/** Gathers one chromosome's bins into a block. */
class Section {
  private readonly starts = new Uint32Array(BLOCK_ITEMS);
  private readonly ends = new Uint32Array(BLOCK_ITEMS);
  private readonly values = new Float32Array(BLOCK_ITEMS);
  private readonly view = new DataView(new ArrayBuffer(SECTION_HEADER_BYTES + 12 * BLOCK_ITEMS));
  private count = 0;
  private chrom = 0;

  constructor(
    private readonly file: BbiFile,
    private readonly binSize: number,
  ) {}

  add(chrom: number, start: number, end: number, value: number): void {
    if (chrom !== this.chrom || this.count === BLOCK_ITEMS) this.flush();
    this.chrom = chrom;
    this.starts[this.count] = start;
    this.ends[this.count] = end;
    this.values[this.count++] = value;
  }

  flush(): void {
    const { file, view, chrom, count, starts, ends, values, binSize } = this;
    if (count === 0) return;
    // Whole bins without a gap need no coordinates.
    let isEven = true;
    for (let i = 0; i < count && isEven; i++)
      isEven = starts[i] === starts[0] + i * binSize && ends[i] === starts[i] + binSize;
    const [start, end, step] = [starts[0], ends[count - 1], isEven ? binSize : 0];
    [chrom, start, end, step, step].forEach((word, i) => view.setUint32(4 * i, word, true));
    view.setUint8(20, isEven ? FIXED_STEP : BED_GRAPH);
    view.setUint16(22, count, true);
    let at = SECTION_HEADER_BYTES;
    for (let i = 0; i < count; i++, at += 4) {
      if (!isEven) {
        view.setUint32(at, starts[i], true);
        view.setUint32(at + 4, ends[i], true);
        at += 8;
      }
      view.setFloat32(at, values[i], true);
      file.zoom.add(chrom, starts[i], ends[i], values[i]);
    }
    file.addBlock(new Uint8Array(view.buffer, 0, at), { firstChrom: chrom, start, lastChrom: chrom, end });
    this.count = 0;
  }
}

/** A base can have only one value, so where regions overlap, the one that starts later gives way. */
export function fillBigWig({ regions, binSize, values, ...target }: BinnedSignal & Target): void {
  const { chroms, ids, order } = fileOrder(regions);
  const { start, end } = regions;
  const firstBins = new Uint32Array(start.length);
  for (let i = 1; i < start.length; i++)
    firstBins[i] = firstBins[i - 1] + (end[i - 1] - start[i - 1]) / binSize;

  const finestZoom = BINS_IN_FINEST_ZOOM * binSize;
  const file = new BbiFile(target, { magic: MAGIC, chroms, blockItems: BLOCK_ITEMS, finestZoom });
  const section = new Section(file, binSize);
  let [chrom, reached] = [-1, 0];
  for (const region of order) {
    if (ids[region] !== chrom) [chrom, reached] = [ids[region], 0];
    for (let from = start[region], bin = firstBins[region]; from < end[region]; from += binSize, bin++) {
      if (from + binSize > reached) section.add(chrom, Math.max(from, reached), from + binSize, values[bin]);
    }
    reached = Math.max(reached, end[region]);
  }
  section.flush();
  file.close();
}
