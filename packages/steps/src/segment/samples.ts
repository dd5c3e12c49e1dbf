import { hasReads, quote, selectMarks, UserError, type Bins, type CountMatrix } from '@epicseg/core';
import { readCountMarks, readCounts, type CountsFile } from '@epicseg/formats';
import { controlLevels, observe, type Datasets, type Observations } from '@epicseg/hmm';
import { labelInputs } from '../labels.ts';
import type { LabelledPath } from '../step-options.ts';
import type { Context } from '../step.ts';
import { checkBins, locateBins } from './locate.ts';
import { settleMarks, warnOfEmptyMarks, type MarkedFile, type ModelFile } from './marks.ts';
import { DEFAULTS, type CountsOptions } from './options.ts';

/** Samples stay in memory if they take less than this together; otherwise each is read when it is needed. */
const RESIDENT_BYTES = 600e6;

export type SampleFile = LabelledPath & MarkedFile;

interface Loaded {
  readonly matrix: CountMatrix;
  readonly data: Observations;
}

/** The count matrices of one run, on common bins and with their marks matched to the model's. */
export class Samples implements Datasets {
  readonly length: number;
  private readonly loaded = new Map<number, Loaded>();
  private readonly checked = new Set<number>();

  private constructor(
    private readonly context: Context,
    private readonly options: CountsOptions,
    readonly files: readonly SampleFile[],
    readonly marks: readonly string[],
    readonly bins: Bins,
  ) {
    this.length = files.length;
  }

  /** Reads the first matrix, and the headers of the rest. */
  static async open(
    context: Context,
    options: CountsOptions,
    model: ModelFile | undefined,
  ): Promise<Samples> {
    const { pool, progress } = context;
    const inputs = labelInputs(options.counts?.length ? options.counts : [DEFAULTS.counts], '--counts');
    context.outputs.protect([options.regions, ...inputs.map(({ path }) => path)]);
    // The first is read only once, so it may be a pipe.
    const first = await readCounts(inputs[0].path, { pool, progress });
    const files: SampleFile[] = [{ ...inputs[0], columns: first.matrix.marks }];
    for (const file of inputs.slice(1)) files.push({ ...file, columns: await readCountMarks(file.path) });
    const marks = settleMarks(files, model, options, progress);
    const bins = await locateBins(files[0].path, first, options.regions, progress);
    const samples = new Samples(context, options, files, marks, bins);
    await samples.admit(0, first);
    return samples;
  }

  get sequences(): number {
    return this.length * this.bins.regions.length;
  }

  async load(index: number): Promise<Observations> {
    const known = this.loaded.get(index);
    if (known) return known.data;
    const bytes = 2 * this.length * this.bins.count * (this.marks.length + 2);
    const [spent] = bytes > RESIDENT_BYTES ? this.loaded.values() : [];
    if (spent) this.loaded.clear();
    const { pool, progress } = this.context;
    return this.admit(
      index,
      await readCounts(this.files[index].path, { pool, progress, reuse: spent?.matrix }),
      spent?.data,
    );
  }

  private async admit(index: number, file: CountsFile, reuse?: Observations): Promise<Observations> {
    const { bins, options } = this;
    const { progress } = this.context;
    const { path } = this.files[index];
    const { matrix } = file;
    const present = this.marks.filter((mark) => matrix.marks.includes(mark));
    const modelled = selectMarks(matrix, present);
    const isNew = !this.checked.has(index);
    if (isNew) await checkBins(path, file, bins, options.regions, progress);
    const levels = this.levelsOf(matrix, path);
    if (isNew) warnOfEmptyMarks(path, modelled, progress);
    this.checked.add(index);
    const marks = present.map((mark) => this.marks.indexOf(mark));
    const data = observe({ marks, columns: modelled.columns, offsets: bins.offsets }, { levels, reuse });
    this.loaded.set(index, { matrix, data });
    return data;
  }

  private levelsOf(matrix: CountMatrix, path: string): Uint8Array | undefined {
    const { control } = this.options;
    if (control === undefined || !matrix.marks.includes(control)) return undefined;
    const [column] = selectMarks(matrix, [control]).columns;
    if (hasReads(column)) return controlLevels(column, this.bins.offsets);
    throw new UserError(
      `the control ${quote(control)} has no reads. Check its BAM file, or leave out --control.`,
      { file: path },
    );
  }
}
