// Tracks of any runs, averaged into bins of one size.
import { quote, UserError } from '@epicseg/core';
import { ChromosomeFinder } from './chromosome-finder.ts';
import { emptyLayout, END, START, type Layout } from './layout.ts';
import { readRuns } from './read-runs.ts';
import { locus, placeOfRun, regionOfRun, type Runs } from './runs.ts';

/** How far a track reaches on one chromosome. */
export interface Extent {
  readonly chrom: string;
  readonly length: number;
  /** The file states the length; else it is where the last run ends. */
  readonly isStated: boolean;
}

/** The chromosomes on which a track has data. */
export async function readExtents(path: string): Promise<Extent[]> {
  const reach: number[] = [];
  let names: readonly string[] = [];
  const stated = await readRuns(path, ({ chroms, chrom, end }) => {
    names = chroms;
    while (reach.length < chroms.length) reach.push(0);
    for (let i = 0; i < end.length; i++) if (end[i] > reach[chrom[i]]) reach[chrom[i]] = end[i];
  });
  return reach
    .map((length, c) => ({
      chrom: names[c],
      length: stated.get(names[c]) ?? length,
      isStated: stated.has(names[c]),
    }))
    .filter(({ length }) => length > 0);
}

type FileExtent = Extent & { readonly file: string };

function joinExtents(known: FileExtent, next: FileExtent): FileExtent {
  const [shorter, longer] = known.length <= next.length ? [known, next] : [next, known];
  if (shorter.isStated && shorter.length < longer.length) {
    const fault = `${quote(longer.chrom)} reaches ${longer.length}, but is ${shorter.length} bases long in ${shorter.file}.`;
    throw new UserError(`${fault} Use tracks of one assembly.`, { file: longer.file });
  }
  return { ...(shorter.isStated ? shorter : longer), chrom: known.chrom };
}

/** Bins from 0 to the furthest that any track reaches. The last of a chromosome may be short. */
export function tileExtents(
  paths: readonly string[],
  extents: readonly (readonly Extent[])[],
  binSize: number,
): Layout {
  const all: FileExtent[] = [];
  extents.forEach((own, track) => {
    const indexes = new ChromosomeFinder(all.map(({ chrom }) => chrom)).indexesOf(
      own.map(({ chrom }) => chrom),
    );
    own.forEach((extent, i) => {
      const next = { ...extent, file: paths[track] };
      if (indexes[i] < 0) all.push(next);
      else all[indexes[i]] = joinExtents(all[indexes[i]], next);
    });
  });
  const layout = emptyLayout(
    paths[0],
    all.map(({ chrom }) => chrom),
    all.map(({ length }) => Math.ceil(length / binSize)),
  );
  all.forEach(({ length }, c) => {
    for (let bin = layout.offsets[c], start = 0; start < length; bin++, start += binSize) {
      layout.edges[2 * bin + START] = start;
      layout.edges[2 * bin + END] = Math.min(start + binSize, length);
    }
  });
  return { ...layout, binSize };
}

/** Gives each bin the mean signal of its bases, where a base without data counts as 0. */
export class Averaging {
  readonly chromosomes: ChromosomeFinder;
  /** Bases with data, by bin. With the previous run, this shows overlaps without sorting. */
  private readonly covered: Uint32Array;
  private previous = { chrom: -1, start: 0, end: 0 };

  constructor(
    private readonly layout: Layout,
    private readonly binSize: number,
    private readonly values: Float64Array,
  ) {
    this.chromosomes = new ChromosomeFinder(layout.chroms);
    this.covered = new Uint32Array(layout.count);
    values.fill(0);
  }

  add(runs: Runs): void {
    const { previous } = this;
    const { start, end, value } = runs;
    const chroms = this.chromosomes.indexesOf(runs.chroms);
    for (let i = 0; i < value.length; i++) {
      const chrom = chroms[runs.chrom[i]];
      const overlapsPrevious = chrom === previous.chrom && start[i] < previous.end && end[i] > previous.start;
      if (overlapsPrevious || !this.spread(chrom, start[i], end[i], value[i])) {
        const fault = `${locus(regionOfRun(runs, i))} overlaps an earlier row.`;
        throw new UserError(`${fault} Give each base one value.`, placeOfRun(runs, i));
      }
      previous.chrom = chrom;
      previous.start = start[i];
      previous.end = end[i];
    }
  }

  /** False if a bin would hold more bases than it has. */
  private spread(chrom: number, start: number, end: number, value: number): boolean {
    const { covered, values } = this;
    const { offsets, edges } = this.layout;
    for (let bin = offsets[chrom] + Math.floor(start / this.binSize), from = start; from < end; bin++) {
      const to = Math.min(end, edges[2 * bin + END]);
      const width = edges[2 * bin + END] - edges[2 * bin + START];
      if (!(to > from) || (covered[bin] += to - from) > width) return false;
      // The share comes first, so that a bin inside one run gets exactly its value.
      values[bin] += value * ((to - from) / width);
      from = to;
    }
    return true;
  }
}
