// The bin of each fragment waits on disk, by group, so that memory grows with neither the groups nor the fragments.
import { appendFileSync, closeSync, openSync, readSync } from 'node:fs';
import { withFile } from '@epicseg/io';

const BLOCK_BINS = 1 << 13;

interface Block {
  /** In bytes. */
  readonly offset: number;
  readonly length: number;
  /** In a sorted file these lie close, so a stretch of the genome needs few blocks. */
  readonly least: number;
  readonly most: number;
}

export interface ScratchFile {
  readonly path: string;
  /** The output that messages name in its place. */
  readonly shownAs: string;
}

/** The bins of one group's fragments in one file. */
export interface Spill {
  readonly scratch: ScratchFile;
  readonly blocks: readonly Block[];
}

export class SpillWriter {
  /** Whose bins `add` is given. */
  group = 0;
  private readonly waiting: Uint32Array;
  private readonly lengths: Int32Array;
  private readonly blocks: Block[][];
  private offset = 0;

  constructor(
    private readonly scratch: ScratchFile,
    groups: number,
  ) {
    this.waiting = new Uint32Array(groups * BLOCK_BINS);
    this.lengths = new Int32Array(groups);
    this.blocks = Array.from({ length: groups }, () => []);
  }

  add(bin: number): void {
    const { group, lengths } = this;
    this.waiting[group * BLOCK_BINS + lengths[group]] = bin;
    if (++lengths[group] === BLOCK_BINS) this.flush(group);
  }

  /** One for each group. */
  finish(): Spill[] {
    return this.blocks.map((blocks, group) => {
      if (this.lengths[group] > 0) this.flush(group);
      return { scratch: this.scratch, blocks };
    });
  }

  private flush(group: number): void {
    const bins = this.waiting.subarray(group * BLOCK_BINS, group * BLOCK_BINS + this.lengths[group]);
    let [least, most] = [bins[0], bins[0]];
    for (let i = 1; i < bins.length; i++) {
      if (bins[i] < least) least = bins[i];
      if (bins[i] > most) most = bins[i];
    }
    withFile('write', this.scratch.shownAs, () =>
      appendFileSync(this.scratch.path, Buffer.from(bins.buffer, bins.byteOffset, bins.byteLength)),
    );
    this.blocks[group].push({ offset: this.offset, length: bins.length, least, most });
    this.offset += bins.byteLength;
    this.lengths[group] = 0;
  }
}

/** The blocks that may hold bins from `from` up to `to`. Each lasts until the next. */
export function* readSpill({ scratch, blocks }: Spill, from = 0, to = Infinity): Generator<Uint32Array> {
  const bins = new Uint32Array(BLOCK_BINS);
  const file = withFile('write', scratch.shownAs, () => openSync(scratch.path, 'r'));
  try {
    for (const { offset, length, least, most } of blocks) {
      if (most < from || least >= to) continue;
      const bytes = length * bins.BYTES_PER_ELEMENT;
      if (withFile('write', scratch.shownAs, () => readSync(file, bins, 0, bytes, offset)) < bytes)
        throw new Error(`${scratch.path} is shorter than what was written to it`);
      yield bins.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}
