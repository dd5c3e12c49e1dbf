import type { Locus, MarkDesign, Span } from '@epicseg/changes';
import { lowerBound, range, regionOfBin, sum } from '@epicseg/core';
import type { Condition } from './conditions.ts';
import type { Experiment } from './experiment.ts';

/** In bases on each side, unless the region itself is wider. */
const LEAST_FLANK = 6000;
const MOST_STEPS = 120;
/** What a page can carry: so many loci, or fewer where they would have over so many tracks. */
const MOST = { loci: 12, tracks: 400 };

/** The counts and states in and around the first few of `regions`. */
export function drawLoci(
  { model, bins, files, conditions, store }: Experiment,
  later: Condition,
  designs: readonly MarkDesign[],
  consensus: readonly Uint8Array[],
  regions: readonly Span[],
): Locus[] {
  const libraries = designs.flatMap(({ mark }) =>
    [conditions[0], later].flatMap(({ name, samples }) =>
      samples
        .filter((sample) => store.has(sample, mark))
        .map((sample) => ({ mark, sample, condition: name })),
    ),
  );
  const shown = Math.min(
    MOST.loci,
    Math.max(Math.floor(MOST.tracks / libraries.length / (conditions.length - 1)), 1),
  );
  return regions.slice(0, shown).map((region) => {
    const sequence = lowerBound(bins.offsets, region.from + 1) - 1;
    const flank = Math.max(Math.ceil(LEAST_FLANK / bins.binSize), region.to - region.from);
    const from = Math.max(region.from - flank, bins.offsets[sequence]);
    const length = Math.min(region.to + flank, bins.offsets[sequence + 1]) - from;
    const step = Math.ceil(length / MOST_STEPS);
    const firsts = range(Math.floor(length / step)).map((i) => i * step);
    const column = new Uint32Array(length);
    const { chrom, start } = regionOfBin(bins, from);
    return {
      chrom,
      start,
      end: start + firsts.length * step * bins.binSize,
      step: step * bins.binSize,
      states: consensus.map((states) => firsts.map((first) => states[from + first + (step >> 1)])),
      tracks: libraries.map(({ mark, sample, condition }) => {
        store.counts(sample, mark, from, column);
        const counts = firsts.map((first) =>
          Number((sum(column.subarray(first, first + step)) / step).toPrecision(3)),
        );
        return { sample: files[sample].label, condition, mark: model.marks[mark], counts };
      }),
    };
  });
}
