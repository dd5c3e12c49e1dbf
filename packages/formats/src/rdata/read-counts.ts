// R stores a matrix's size and names after its values. So one pass finds them, and a second puts the
// values straight into the columns: the archive is never held in memory.
import { MAX_NARROW_COUNT, quote, quoteList, UserError, type CountMatrix } from '@epicseg/core';
import { GrowingColumns } from '../counts/columns.ts';
import type { ReadCountsOptions } from '../counts/counts-file.ts';
import { countFault } from '../counts/marks.ts';
import { withArchive } from './archive.ts';
import { findMatrix, type StoredMatrix } from './find-matrix.ts';
import type { Input } from './input.ts';
import type { Numbers } from './item.ts';

const VALUES_PER_BATCH = 1 << 16;

/** The values in batches of at most `size`, none of which crosses a multiple of `run`. */
async function* batches(
  input: Input,
  { type, length, source }: Numbers,
  size: number,
  run: number,
): AsyncGenerator<Float64Array> {
  const buffer = new Float64Array(size);
  if ('offset' in source) await input.window.skipTo(source.offset);
  for (let done = 0; done < length;) {
    const values = buffer.subarray(0, Math.min(size, run - (done % run)));
    if ('offset' in source) await input.numbers(type, values);
    else values.forEach((_, i) => (values[i] = source.first + (done + i) * source.step));
    yield values;
    done += values.length;
  }
}

class Filler {
  constructor(
    private readonly stored: StoredMatrix,
    private readonly counts: GrowingColumns,
    private readonly file: string,
  ) {}

  /** `first` is the number of values before these. */
  add(values: Float64Array, first: number): void {
    const { marks, bins, isByBin } = this.stored;
    if (isByBin)
      marks.forEach((_, mark) => this.fill(mark, first / marks.length, values.subarray(mark), marks.length));
    else this.fill(Math.floor(first / bins), first % bins, values, 1);
  }

  private fill(mark: number, firstBin: number, values: Float64Array, step: number): void {
    let column = this.counts.columns[mark];
    for (let i = 0, bin = firstBin; i < values.length; i += step, bin++) {
      const count = values[i];
      if ((count & MAX_NARROW_COUNT) === count) column[bin] = count;
      else {
        this.check(count, mark, bin);
        this.counts.setLarge(bin, mark, count, bin);
        column = this.counts.columns[mark];
      }
    }
  }

  private check(count: number, mark: number, bin: number): void {
    const fault = countFault(count, Number.isNaN(count) ? 'NA' : String(count));
    if (!fault) return;
    throw new UserError(`the count of ${quote(this.stored.marks[mark])} in bin ${bin + 1} ${fault}`, {
      file: this.file,
    });
  }
}

export async function readArchiveCounts(path: string, options: ReadCountsOptions): Promise<CountMatrix> {
  const { progress } = options;
  progress.step(`Reading ${path}`);
  const stored = await findMatrix(path);
  const { marks, bins, parts, isByBin, remarks } = stored;
  if (remarks.length > 0) progress.note(`${path}: left out the text in ${quoteList(remarks)}.`);
  const counts = new GrowingColumns(marks, path, options);
  counts.reserve(bins, bins);
  const filler = new Filler(stored, counts, path);
  const total = bins * marks.length;
  const size = Math.ceil(VALUES_PER_BATCH / marks.length) * marks.length;
  await withArchive(path, async (input) => {
    let done = 0;
    for (const part of parts) {
      for await (const values of batches(input, part, size, isByBin ? total : bins)) {
        filler.add(values, done);
        done += values.length;
        progress.step(`Reading ${path}`, done / total);
      }
    }
  });
  return counts.finish(bins);
}
