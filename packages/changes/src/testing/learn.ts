// Learns one mark's trend and noise at every width.
import { lowerBound, sharedArray, sum, type Bins } from '@epicseg/core';
import type { CountSource, MarkDesign } from './design.ts';
import { fitNoise } from './noise.ts';
import { fitSpread } from './spread.ts';
import { fitTrend } from './trend.ts';
import { WindowSample, type WindowCounts } from './window-sample.ts';
import { WindowSums } from './window-sums.ts';
import { WindowTest, type WindowModel } from './window-test.ts';
import { forEachRow } from './windows.ts';

/** The counts of all libraries that are learned from, and the fewest bins. */
const SAMPLE = { values: 1 << 22, leastBins: 1 << 18 };
const WINDOWS_PER_KNOT = 100;
/** The bins that are summed at a time. */
const STRETCH = 1 << 15;

export interface LearningJob {
  readonly design: MarkDesign;
  readonly widths: readonly number[];
  /** Per library: blocks from all over the genome, one after another. */
  readonly columns: readonly Uint32Array[];
  /** Where each block, or each sequence within one, starts; and the end. */
  readonly offsets: Uint32Array;
}

/** Evenly spaced stretches of the genome, as pairs of bins; all of it if it is small. */
function sampleBlocks({ count }: Bins, libraries: number, widest: number): [number, number][] {
  const wanted = Math.max(SAMPLE.values / libraries, SAMPLE.leastBins);
  if (count <= wanted) return [[0, count]];
  const length = 2 * widest;
  const blocks = Math.floor(wanted / length);
  return Array.from({ length: blocks }, (_, i) => Math.floor((i * count) / blocks)).map((from) => [
    from,
    from + length,
  ]);
}

/** `spare` has the columns of an earlier job, whose memory serves again. */
export function learningJob(
  source: CountSource,
  bins: Bins,
  design: MarkDesign,
  widths: readonly number[],
  spare: Uint32Array[],
): LearningJob {
  const blocks = sampleBlocks(bins, design.samples.length, widths.at(-1)!);
  const offsets = [0];
  const places = blocks.map(([from, to]) => {
    const at = offsets.at(-1)!;
    const seams = bins.offsets.subarray(lowerBound(bins.offsets, from + 1), lowerBound(bins.offsets, to));
    for (const seam of [...seams, to]) offsets.push(at + seam - from);
    return at;
  });
  const length = offsets.at(-1)!;
  const columns = design.samples.map((sample, i) => {
    if (!(spare[i]?.length >= length)) spare[i] = sharedArray(Uint32Array, length);
    blocks.forEach(([from, to], b) =>
      source.counts(sample, design.mark, from, spare[i].subarray(places[b], places[b] + to - from)),
    );
    return spare[i];
  });
  return { design, widths, columns, offsets: Uint32Array.from(offsets) };
}

export interface Learned {
  /** Per width; null where too few windows have reads. */
  readonly models: readonly (WindowModel | null)[];
  /** The reads of an average library in a bin of the median widest window. */
  readonly background: number;
}

/** Visits the windows that lie side by side; those of each width in order. */
function forEachWindow(
  { design, widths, columns, offsets }: LearningJob,
  visit: (counts: WindowCounts, scale: number) => void,
): void {
  const counts = new Float64Array(columns.length);
  const end = offsets.at(-1)!;
  for (let from = 0; from < end; from += STRETCH) {
    const to = Math.min(from + STRETCH, end);
    const parts = columns.map((column) => column.subarray(from, to + widths.at(-1)!));
    const sums = new WindowSums(parts, design.groups).libraries;
    widths.forEach((width, scale) =>
      forEachRow(offsets, from, to, width, width, (first, limit) => {
        for (let at = first - from; at < limit - from; at += width) {
          for (let i = 0; i < sums.length; i++) counts[i] = sums[i][at + width] - sums[i][at];
          visit(counts, scale);
        }
      }),
    );
  }
}

function learnWidth(design: MarkDesign, sample: WindowSample, background: WindowCounts): WindowModel | null {
  const { groups } = design;
  const classes = sample.classes(WINDOWS_PER_KNOT);
  if (classes.length === 0) return null;
  const trend = fitTrend(classes, background, design);
  const noise = fitNoise(classes.flat(), groups, trend);
  if (!noise) return null;
  const test = new WindowTest(groups, { trend, noise });
  return { trend, noise, spread: fitSpread(classes.flat().map((window) => test.residual(window))) };
}

export function learn(job: LearningJob): Learned {
  const { design, widths, columns } = job;
  const samples = widths.map(() => new WindowSample(design.groups));
  const wide: WindowCounts[] = [];
  forEachWindow(job, (counts, scale) => {
    samples[scale].add(counts);
    if (scale === widths.length - 1) wide.push(counts.slice());
  });
  const poorer = wide.sort((a, b) => sum(a) - sum(b)).slice(0, (wide.length + 1) >> 1);
  const background = Float64Array.from(columns, (_, i) => sum(poorer.map((counts) => counts[i])));
  return {
    models: samples.map((sample) => learnWidth(design, sample, background)),
    background: sum(poorer.at(-1) ?? []) / columns.length / widths.at(-1)!,
  };
}
