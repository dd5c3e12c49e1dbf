import { Random } from '@epicseg/core';
import { AFTER } from './design.ts';
import { LEAST_READS, levelOf } from './windows.ts';

/** Each library's reads in one window. */
export type WindowCounts = Float64Array;

/** The counts that are kept of each level, and the fewest windows: each tells more where there are more libraries. */
const PER_LEVEL = { counts: 1200, windows: 100 };

/** The reads that decide a window's level: those of the groups that are compared. */
export function readsOf(counts: WindowCounts, groups: readonly number[]): number {
  let reads = 0;
  for (let i = 0; i < counts.length; i++) if (groups[i] <= AFTER) reads += counts[i];
  return reads;
}

/** A sample of the windows of one width in which peaks are as well represented as the background. */
export class WindowSample {
  private readonly levels: { seen: number; kept: WindowCounts[] }[] = [];
  private readonly random = new Random(1);

  constructor(private readonly groups: readonly number[]) {}

  /** By reservoir sampling within each level. `counts` is copied. */
  add(counts: WindowCounts): void {
    const reads = readsOf(counts, this.groups);
    if (reads < LEAST_READS) return;
    const level = (this.levels[levelOf(reads)] ??= { seen: 0, kept: [] });
    const most = Math.max(Math.floor(PER_LEVEL.counts / counts.length), PER_LEVEL.windows);
    const place = level.seen++ < most ? level.kept.length : this.random.below(level.seen);
    if (place < most) (level.kept[place] ??= new Float64Array(counts.length)).set(counts);
  }

  /** Neighbouring levels joined into classes of at least `least` windows, by ascending reads. */
  classes(least: number): WindowCounts[][] {
    const classes: WindowCounts[][] = [[]];
    for (const { kept } of this.levels.filter(Boolean).reverse()) {
      if (classes[0].length >= least) classes.unshift([]);
      classes[0].push(...kept);
    }
    if (classes.length > 1 && classes[0].length < least) classes[1].push(...classes.shift()!);
    return classes.filter((windows) => windows.length > 0);
  }
}
