import {
  allocateColumn,
  MAX_NARROW_COUNT,
  sharedArray,
  sum,
  type AnyColumn,
  type CountColumn,
} from '@epicseg/core';
import { BLANK_CLASS, logFactorial, type Support } from '@epicseg/emissions';
import { NEUTRAL_LEVEL, SCALE_LEVELS, scaleOf } from './control.ts';
import { tallyCounts, type CountTally } from './histogram.ts';
import { forEachTile, TILE } from './tiles.ts';

/** One dataset's counts, with its marks named by their place in the model. */
export interface Counts {
  readonly marks: readonly number[];
  readonly columns: readonly AnyColumn[];
  /** Sequence `i` holds bins `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Uint32Array;
}

/**
 * Bins with the same total count and level form a class. They share the negative binomial factor of
 * their emission, so it is computed once per class. Class 0 is kept for bins that are left out.
 */
export interface Classes {
  readonly totals: readonly number[];
  readonly levels: readonly number[];
  readonly sizes: readonly number[];
}

/** Counts made ready for the kernel. */
export interface Observations extends Counts {
  readonly bins: number;
  readonly classOf: CountColumn;
  readonly classes: Classes;
  /** One per column. */
  readonly tallies: readonly CountTally[];
  /** Σ ln(n! / ∏ x(m)!) over the bins: the part of the log-likelihood that no parameter touches. */
  readonly logCoefficient: number;
  /** How many bins of the genome each of these stands for; 1 unless they are a sample. */
  readonly weight: number;
  /** A further factor on each sequence's weight, with a mean of 1 over the bins. Only a pruned pass takes it. */
  readonly sequenceWeights?: Float64Array;
}

export interface ObserveOptions {
  /** With a control: each bin's level, which names a factor on all means. */
  readonly levels?: Uint8Array;
  /** Bins that tell nothing about their state, ascending. Their counts must be zero. */
  readonly blanks?: readonly number[];
  readonly weight?: number;
  /** Earlier observations that are no longer needed, whose memory can serve again. */
  readonly reuse?: Observations;
}

/** Totals below this find their class in an array, the rest in a map. */
const COMMON_TOTALS = 4096;

class ClassIndex implements Classes {
  readonly totals = [0];
  readonly levels = [NEUTRAL_LEVEL];
  readonly sizes = [0];
  private readonly common = new Uint32Array(COMMON_TOTALS * SCALE_LEVELS);
  private readonly rare = new Map<number, number>();

  /** Counts bins from `from` on into their classes, and writes those to `classOf`. */
  addTile(totals: Float64Array, levels: Uint8Array | undefined, classOf: CountColumn, from: number): void {
    const { common, sizes } = this;
    for (let i = 0; i < totals.length; i++) {
      const level = levels ? levels[from + i] : NEUTRAL_LEVEL;
      const known = totals[i] < COMMON_TOTALS ? common[level * COMMON_TOTALS + (totals[i] | 0)] : 0;
      const id = known > 0 ? known : this.find(totals[i], level);
      sizes[id]++;
      classOf[from + i] = id;
    }
  }

  /** A class that is rare or new. */
  private find(total: number, level: number): number {
    const key = total * SCALE_LEVELS + level;
    const known = this.rare.get(key);
    if (known) return known;
    const id = this.totals.push(total) - 1;
    this.levels.push(level);
    this.sizes.push(0);
    if (total < COMMON_TOTALS) this.common[level * COMMON_TOTALS + total] = id;
    else this.rare.set(key, id);
    return id;
  }
}

export function observe(
  counts: Counts,
  { levels, blanks = [], weight = 1, reuse }: ObserveOptions = {},
): Observations {
  const { columns } = counts;
  const bins = counts.offsets[counts.offsets.length - 1];
  const index = new ClassIndex();
  let classOf = reuse?.bins === bins ? reuse.classOf : allocateColumn(bins, 0);
  forEachTile(columns, bins, (totals, from) => {
    if (classOf instanceof Uint16Array && index.totals.length + TILE > MAX_NARROW_COUNT) {
      const wide = sharedArray(Uint32Array, bins);
      wide.set(classOf);
      classOf = wide;
    }
    index.addTile(totals, levels, classOf, from);
  });
  for (const bin of blanks) {
    index.sizes[classOf[bin]]--;
    classOf[bin] = BLANK_CLASS;
  }
  const tallies = columns.map(tallyCounts);
  const logCoefficient =
    sum(index.totals.map((total, id) => index.sizes[id] * logFactorial(total))) -
    sum(tallies.map(({ logFactorials }) => logFactorials));
  const classes = { totals: index.totals, levels: index.levels, sizes: index.sizes };
  return { ...counts, bins, classOf, classes, tallies, logCoefficient, weight };
}

export function levelOf({ classes, classOf }: Observations, bin: number): number {
  return classes.levels[classOf[bin]];
}

export function supportOf({ marks, classes, tallies }: Observations): Support {
  return {
    marks,
    totals: Float64Array.from(classes.totals),
    scales: classes.levels.map(scaleOf),
    counts: tallies.map(({ counts }) => new Float64Array(counts)),
  };
}

/** Datasets that need not fit in memory together: a loaded one may be overwritten by the next. */
export interface Datasets {
  readonly length: number;
  load(index: number): Promise<Observations>;
}

export function inMemory(all: readonly Observations[]): Datasets {
  return { length: all.length, load: (index) => Promise.resolve(all[index]) };
}
