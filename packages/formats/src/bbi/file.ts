// What bigWig and bigBed share (Kent et al. 2010, supplement): header, indexes and zoom levels.
import { closeSync, openSync, writeSync } from 'node:fs';
import { ByteWriter, withFile } from '@epicseg/io';
import { deflateBlock, type Block } from './block.ts';
import { pack } from './fields.ts';
import type { Chromosome } from './intervals.ts';
import { formatBlockTree, formatChromosomeTree, type Extent, type IndexedBlock } from './trees.ts';
import { Summary, ZOOM_BLOCK_BYTES, ZOOM_BLOCK_ITEMS, zoomLevels, type ZoomLevel } from './zoom.ts';

/** `aside` is what `Outputs.stage(path)` gave. */
export interface Target {
  readonly path: string;
  readonly aside: string;
}

export interface Layout {
  readonly magic: number;
  /** Sorted by name. */
  readonly chroms: readonly Chromosome[];
  /** The most items in a block. */
  readonly blockItems: number;
  /** The bases of a record of the first zoom level. */
  readonly finestZoom: number;
  /** Only a bigBed has them. */
  readonly columns?: { readonly count: number; readonly autoSql: string };
}

const VERSION = 4;
const BYTES = { header: 64, zoomHeader: 24, summary: 40, itemCount: 8 };

function formatSummary({ bases, least, most, sum, squares }: Summary): Buffer {
  const bytes = Buffer.concat([pack([8, bases])], BYTES.summary);
  if (bases > 0) [least, most, sum, squares].forEach((value, i) => bytes.writeDoubleLE(value, 8 + 8 * i));
  return bytes;
}

/** Data goes to the disk block by block. Only the index and the deflated zoom levels wait for the end. */
export class BbiFile {
  /** Takes every stretch that has a value. */
  readonly zoom: ZoomLevel;
  private readonly levels: readonly ZoomLevel[];
  private readonly total = new Summary();
  private readonly writer: ByteWriter;
  private readonly blocks: IndexedBlock[] = [];
  private readonly offsets: Readonly<Record<'autoSql' | 'summary' | 'chromosomes' | 'data', number>>;
  private position = 0;
  private largestBlock = ZOOM_BLOCK_BYTES;

  constructor(
    private readonly target: Target,
    private readonly layout: Layout,
  ) {
    const { chroms, finestZoom, columns } = layout;
    const longest = chroms.reduce((most, { length }) => Math.max(most, length), 0);
    this.levels = zoomLevels(finestZoom, longest, this.total);
    this.zoom = this.levels[0];
    this.writer = new ByteWriter(target.path, target.aside, false);
    this.append(Buffer.alloc(BYTES.header + this.levels.length * BYTES.zoomHeader));
    this.offsets = {
      autoSql: columns ? this.append(Buffer.from(`${columns.autoSql}\0`)) : 0,
      summary: this.append(Buffer.alloc(BYTES.summary)),
      chromosomes: this.append(formatChromosomeTree(chroms, this.position)),
      data: this.append(Buffer.alloc(BYTES.itemCount)),
    };
  }

  /** Blocks come by chromosome and start. */
  addBlock(bytes: Uint8Array, extent: Extent): void {
    this.largestBlock = Math.max(this.largestBlock, bytes.length);
    this.blocks.push(this.appendBlock(deflateBlock(bytes, extent)));
  }

  /** A bigBed counts its features; a bigWig its blocks. */
  close(items = this.blocks.length): void {
    const { target, offsets } = this;
    const { magic, blockItems, columns } = this.layout;
    const index = this.append(formatBlockTree(this.blocks, blockItems, this.position));
    this.zoom.close();
    const zoomHeaders = this.levels.filter(({ records }) => records > 0).map((one) => this.appendZoom(one));
    this.append(pack([4, magic]));
    this.writer.close();

    const header = pack(
      [4, magic],
      [2, VERSION],
      [2, zoomHeaders.length],
      [8, offsets.chromosomes],
      [8, offsets.data],
      [8, index],
      [2, columns?.count ?? 0],
      [2, columns?.count ?? 0],
      [8, offsets.autoSql],
      [8, offsets.summary],
      [4, this.largestBlock],
      [8, 0],
    );
    withFile('write', target.path, () => {
      const file = openSync(target.aside, 'r+');
      const put = (at: number, bytes: Buffer): number => writeSync(file, bytes, 0, bytes.length, at);
      try {
        put(0, Buffer.concat([header, ...zoomHeaders]));
        put(offsets.summary, formatSummary(this.total));
        put(offsets.data, pack([8, items]));
      } finally {
        closeSync(file);
      }
    });
  }

  /** Returns the level's header. */
  private appendZoom({ reduction, records, blocks }: ZoomLevel): Buffer {
    const data = this.append(pack([4, records]));
    const indexed = blocks.map((block) => this.appendBlock(block));
    const index = this.append(formatBlockTree(indexed, ZOOM_BLOCK_ITEMS, this.position));
    return pack([4, reduction], [4, 0], [8, data], [8, index]);
  }

  private appendBlock({ deflated, ...extent }: Block): IndexedBlock {
    return { ...extent, offset: this.append(deflated), size: deflated.length };
  }

  /** Returns where the bytes start. */
  private append(bytes: Uint8Array): number {
    this.writer.bytes(bytes);
    this.position += bytes.length;
    return this.position - bytes.length;
  }
}
