import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { BigWig } from '@gmod/bbi';
import { UserError } from '@epicseg/core';
import { withFile } from '../file-errors.ts';
import type { RunBatcher } from './runs.ts';

type FileHandle = NonNullable<ConstructorParameters<typeof BigWig>[0]['filehandle']>;

const MAGIC = { bigWig: 0x888ffc26, bigBed: 0x8789f2eb };
/** Bases read at a time, which bounds memory where every base has its own value. */
const WINDOW = 1 << 23;
/** Writers make blocks of some kilobytes. */
const LARGEST_BLOCK = 1 << 24;
/** @gmod/bbi holds positions as signed 32-bit numbers. */
const LONGEST_CHROMOSOME = 2 ** 31 - 1;
const MOST_REREADS = 100;

function readAt(file: number, length: number, position: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, position));
}

/** By content. A pipe is left unread: a bigWig could not be read from one. */
export function isBigWig(path: string): boolean {
  return withFile('read', path, () => {
    if (!statSync(path).isFile()) return false;
    const file = openSync(path, 'r');
    const head = Buffer.from(readAt(file, 4, 0));
    closeSync(file);
    const magic = head.length === 4 ? head.readUInt32LE() : 0;
    if (magic === MAGIC.bigBed) {
      throw new UserError('this is a bigBed, which holds features. Give a bigWig or a bedGraph.', {
        file: path,
      });
    }
    return magic === MAGIC.bigWig;
  });
}

/** @gmod/bbi trusts every offset. This stops it at the file's end, and in an index that leads in a circle. */
class GuardedFile {
  private readonly size: number;
  private readonly visits = new Map<number, number>();

  constructor(private readonly file: number) {
    this.size = fstatSync(file).size;
  }

  /** One query reads each place once, or nearly. */
  beginQuery(): void {
    this.visits.clear();
  }

  read(length: number, position: number): Promise<Uint8Array<ArrayBuffer>> {
    const visits = (this.visits.get(position) ?? 0) + 1;
    this.visits.set(position, visits);
    if (visits > MOST_REREADS) return Promise.reject(new Error('its index leads in a circle'));
    if (position >= this.size) return Promise.reject(new Error('it points past its own end'));
    return Promise.resolve(readAt(this.file, Math.min(length, this.size - position), position));
  }
}

async function readChromosome(
  bigWig: BigWig,
  guard: GuardedFile,
  name: string,
  length: number,
  batcher: RunBatcher,
): Promise<void> {
  for (let from = 0; from < length; from += WINDOW) {
    const to = Math.min(from + WINDOW, length);
    guard.beginQuery();
    const { starts, ends, scores } = await bigWig.getFeaturesAsArrays(name, from, to);
    let chrom: number | undefined;
    for (let i = 0; i < starts.length; i++) {
      const [start, end] = [Math.max(starts[i], from), Math.min(ends[i], to)];
      // NaN is how a bigWig says that it has no data there.
      if (start < end && !Number.isNaN(scores[i]))
        batcher.add((chrom ??= batcher.indexOf(name)), start, end, scores[i], 0);
    }
  }
}

/** Reads the full-resolution data, and returns the lengths of the header's chromosomes. */
export async function readBigWig(batcher: RunBatcher): Promise<Map<string, number>> {
  const { BigWig } = await import('@gmod/bbi');
  const file = withFile('read', batcher.file, () => openSync(batcher.file, 'r'));
  try {
    const guard = new GuardedFile(file);
    // The library calls nothing of a file handle but `read`.
    const bigWig = new BigWig({ filehandle: guard as unknown as FileHandle });
    const { refsByNumber, uncompressBufSize } = await bigWig.getHeader();
    const lengths = new Map(Object.values(refsByNumber).map(({ name, length }) => [name, length]));
    if (uncompressBufSize > LARGEST_BLOCK) throw new Error(`it claims blocks of ${uncompressBufSize} bytes`);
    for (const [name, length] of lengths) {
      if (length > LONGEST_CHROMOSOME) throw new Error(`it claims a chromosome of ${length} bases`);
      await readChromosome(bigWig, guard, name, length, batcher);
    }
    return lengths;
  } catch (error) {
    if (error instanceof UserError) throw error;
    const detail = error instanceof Error ? error.message : String(error);
    const fault = `the bigWig is damaged or cut short (${detail}). Copy or make the file again.`;
    throw new UserError(fault, { file: batcher.file, cause: error });
  } finally {
    closeSync(file);
  }
}
