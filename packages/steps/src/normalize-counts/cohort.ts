import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import {
  joinAdjacent,
  plural,
  SILENT,
  sum,
  UserError,
  type CountColumn,
  type CountMatrix,
  type Region,
} from '@epicseg/core';
import { readCounts, readRegions, regionsPathOf, type CountsFile } from '@epicseg/formats';
import type { Context } from '../step.ts';

/** A fact that all samples must share, and the file that first stated it. */
interface Stated<T> {
  readonly value: T;
  readonly file: string;
}

/** `chr1` and `1` are the same place, and a region may come in one piece or in several. */
function digestOf(regions: readonly Region[]): string {
  const rows = joinAdjacent(regions).map(
    ({ chrom, start, end }) => `${chrom.replace(/^chr/i, '')}\t${start}\t${end}\n`,
  );
  return createHash('sha256').update(rows.join('')).digest('hex');
}

/** The samples' matrices, read when asked for into memory that they share. */
export class Cohort {
  /** A cohort up to this size stays in memory between the two passes; a larger one is read twice. */
  static keptBytes = 600e6;

  bins?: Stated<number>;
  regionsDigest?: Stated<string>;
  /** Whether every matrix stays in memory once it is read. */
  keepsAll = false;
  private readonly loaded = new Map<number, CountsFile>();
  private readonly checked = new Set<number>();
  private spare: readonly CountColumn[] = [];

  /** `comparesBins`: the method compares samples bin by bin, so other regions are an error, not a warning. */
  constructor(
    readonly paths: readonly string[],
    private readonly context: Context,
    private readonly comparesBins: boolean,
  ) {}

  /** The result lasts until the next call. */
  async load(sample: number): Promise<CountsFile> {
    const loaded = this.loaded.get(sample);
    if (loaded) return loaded;
    if (!this.keepsAll) for (const [earlier, { matrix }] of this.loaded) this.release(earlier, matrix);
    const reuse = { marks: [], columns: this.spare, bins: 0 };
    const file = await readCounts(this.paths[sample], { ...this.context, reuse });
    const { columns } = file.matrix;
    this.spare = this.spare.slice(columns.length);
    if (this.checked.size === 0)
      this.keepsAll = this.paths.length * sum(columns.map((column) => column.byteLength)) <= Cohort.keptBytes;
    if (!this.checked.has(sample)) await this.check(this.paths[sample], file);
    this.checked.add(sample);
    this.loaded.set(sample, file);
    return file;
  }

  /** Gives up a sample. `matrix` is what became of it, since normalizing may have widened some columns. */
  release(sample: number, matrix: CountMatrix): void {
    this.loaded.delete(sample);
    this.spare = [...matrix.columns, ...this.spare];
  }

  private async check(file: string, { matrix, bins }: CountsFile): Promise<void> {
    const remedy = 'Count all samples on the same regions, with the same bin size.';
    this.bins ??= { value: matrix.bins, file };
    if (matrix.bins !== this.bins.value) {
      const fault = `the matrix has ${plural(matrix.bins, 'bin')}, but ${this.bins.file} has ${plural(this.bins.value, 'bin')}.`;
      throw new UserError(`${fault} ${remedy}`, { file });
    }
    const regionsPath = regionsPathOf(file);
    const regions =
      bins?.regions ?? (existsSync(regionsPath) ? await readRegions(regionsPath, SILENT) : undefined);
    if (!regions) return;
    const digest = digestOf(regions);
    this.regionsDigest ??= { value: digest, file };
    if (digest === this.regionsDigest.value) return;
    const fault = `its regions are not those of ${this.regionsDigest.file}. ${remedy}`;
    if (this.comparesBins) throw new UserError(fault, { file });
    this.context.progress.warn(`${file}: ${fault}`);
  }
}
