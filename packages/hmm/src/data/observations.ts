import { allocateColumn, MAX_NARROW_COUNT, sharedArray, type CountColumn } from '@epicseg/core';
import { BLANK_CLASS, logFactorial, type Support } from '@epicseg/emissions';
import { NEUTRAL_LEVEL, SCALE_LEVELS, scaleOf } from './control.ts';
import { tallyCounts, type CountTally } from './histogram.ts';

/** One dataset's counts, with its marks named by their place in the model. */
export interface Counts {
  readonly marks: readonly number[];
  readonly columns: readonly CountColumn[];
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
}

export interface ObserveOptions {
  /** With a control: each bin's level, which names a factor on all means. */
  readonly levels?: Uint8Array;
  /** Bins that tell nothing about their state, ascending. Their counts must be zero. */
  readonly blanks?: readonly number[];
  readonly weight?: number;
  /** Earlier observations that are no longer needed, whose memory can serve again. */
  readonly reuse?: Observations;
  /** Leaves `logCoefficient` NaN, which halves the work where only states are wanted. */
  readonly isForStatesOnly?: boolean;
}

const TILE = 4096;
/** Totals below this find their class in an array, the rest in a map. */
const COMMON_TOTALS = 4096;

class ClassIndex implements Classes {
  readonly totals = [0];
  readonly levels = [NEUTRAL_LEVEL];
  readonly sizes = [0];
  private readonly common = new Uint32Array(COMMON_TOTALS * SCALE_LEVELS);
  private readonly rare = new Map<number, number>();

  /** Counts a bin into its class, and returns that. */
  add(total: number, level: number): number {
    const key = total * SCALE_LEVELS + level;
    let id = total < COMMON_TOTALS ? this.common[key] : (this.rare.get(key) ?? 0);
    if (id === 0) {
      id = this.totals.push(total) - 1;
      this.levels.push(level);
      this.sizes.push(0);
      if (total < COMMON_TOTALS) this.common[key] = id;
      else this.rare.set(key, id);
    }
    this.sizes[id]++;
    return id;
  }
}

/** Adds a stretch of one column to `totals`, and returns its Σ ln x!. */
function addColumn(totals: Float64Array, column: CountColumn, from: number, to: number): number {
  let logFactorials = 0;
  for (let bin = from; bin < to; bin++) {
    totals[bin - from] += column[bin];
    logFactorials += logFactorial(column[bin]);
  }
  return logFactorials;
}

function addCounts(totals: Float64Array, column: CountColumn, from: number, to: number): number {
  for (let bin = from; bin < to; bin++) totals[bin - from] += column[bin];
  return NaN;
}

export function observe(
  counts: Counts,
  { levels, blanks = [], weight = 1, reuse, isForStatesOnly }: ObserveOptions = {},
): Observations {
  const { columns } = counts;
  const bins = counts.offsets[counts.offsets.length - 1];
  const index = new ClassIndex();
  const totals = new Float64Array(TILE);
  let classOf = reuse?.bins === bins ? reuse.classOf : allocateColumn(bins, 0);
  let logCoefficient = 0;
  for (let from = 0; from < bins; from += TILE) {
    const to = Math.min(from + TILE, bins);
    if (classOf instanceof Uint16Array && index.totals.length + TILE > MAX_NARROW_COUNT) {
      const wide = sharedArray(Uint32Array, bins);
      wide.set(classOf);
      classOf = wide;
    }
    totals.fill(0);
    for (const column of columns)
      logCoefficient -= (isForStatesOnly ? addCounts : addColumn)(totals, column, from, to);
    for (let bin = from; bin < to; bin++)
      classOf[bin] = index.add(totals[bin - from], levels?.[bin] ?? NEUTRAL_LEVEL);
  }
  for (const bin of blanks) {
    index.sizes[classOf[bin]]--;
    classOf[bin] = BLANK_CLASS;
  }
  index.totals.forEach((total, id) => (logCoefficient += index.sizes[id] * logFactorial(total)));
  const classes = { totals: index.totals, levels: index.levels, sizes: index.sizes };
  return { ...counts, bins, classOf, classes, tallies: columns.map(tallyCounts), logCoefficient, weight };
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
