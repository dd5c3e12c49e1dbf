import { meanCounts } from '@epicseg/changes';
import { range, segmentBins, unpack, type CountColumn } from '@epicseg/core';
import { writeSegmentation } from '@epicseg/formats';
import { observe, type Decoder, type Observations } from '@epicseg/hmm';
import type { Condition } from './conditions.ts';
import type { Experiment } from './experiment.ts';

/** Decodes each condition from the mean counts of its replicates, in memory that serves them all in turn. */
export class Consensus {
  private readonly columns: CountColumn[];

  /** `spent` are observations that are no longer needed. */
  constructor(
    private readonly experiment: Experiment,
    private readonly decoder: Decoder,
    private spent: Observations,
  ) {
    this.columns = spent.columns.map((column) => unpack(column));
  }

  /** Fills `states`, which is in shared memory, and writes the BED file, whose path it returns. */
  async write({ name, samples }: Condition, states: Uint8Array): Promise<string> {
    const { context, to, style, model, bins, store } = this.experiment;
    context.progress.step(`Decoding the consensus of ${name}`);
    const marks = range(model.marks.length).filter((mark) =>
      samples.some((sample) => store.has(sample, mark)),
    );
    const columns = marks.map((mark, m) => {
      const readers = samples
        .filter((sample) => store.has(sample, mark))
        .map((sample) => (from: number, into: Uint32Array) => store.counts(sample, mark, from, into));
      return (this.columns[m] = meanCounts(readers, bins.count, this.columns[m]));
    });
    const levels = store.control && this.meanLevels(samples);
    this.spent = observe({ marks, columns, offsets: bins.offsets }, { levels, reuse: this.spent });
    await this.decoder.assign(this.spent, 0, states);
    const path = to.labelledPath('consensus', name, '.bed');
    writeSegmentation(context.outputs, path, segmentBins(bins, states), style);
    return path;
  }

  private meanLevels(samples: readonly number[]): Uint8Array {
    const { bins, store } = this.experiment;
    const [levels, totals] = [new Uint8Array(bins.count), new Uint32Array(bins.count)];
    for (const sample of samples)
      store.levels(sample, 0, levels).forEach((level, bin) => (totals[bin] += level));
    return levels.map((_, bin) => Math.round(totals[bin] / samples.length));
  }
}
