import { FLAG, UNKNOWN_MAPQ, type ReadSink } from '../alignments/index.ts';
import type { BinFinder } from './bin-finder.ts';
import { emptyTally } from './tally.ts';

/** Which records of a file count, and where. */
export interface CountingRule {
  readonly pairedend: boolean;
  readonly shift: number;
  readonly mapq: number;
  readonly excludeFlags: number;
  readonly maxFragment: number;
}

/** Applies the rule to each record. */
export class ReadCounter implements ReadSink {
  readonly tally = emptyTally();
  /** The chromosomes of a file without a header, as they appeared. */
  readonly declared: string[] = [];

  /** `chromosomes` gives, for each of the file's, its number among the regions' or -1; `resolve` does for a name. */
  constructor(
    private readonly rule: CountingRule,
    private readonly finder: BinFinder,
    private readonly chromosomes: number[],
    private readonly resolve: (name: string) => number,
  ) {}

  declare(name: string): void {
    this.declared.push(name);
    this.chromosomes.push(this.resolve(name));
  }

  add(chrom: number, start: number, end: number, flags: number, mapq: number, tlen: number): void {
    const { rule, tally } = this;
    const { dropped } = tally;
    tally.seen++;
    if (flags & rule.excludeFlags || (chrom < 0 && !(flags & FLAG.fragment))) {
      if (chrom < 0 || flags & rule.excludeFlags & FLAG.unmapped) dropped.unmapped++;
      else dropped.excludedFlags++;
      return;
    }
    tally.paired += flags & FLAG.paired;
    if (flags & FLAG.duplicate) tally.duplicates++;
    if (flags & FLAG.fragment) tally.fragments++;
    if (mapq === UNKNOWN_MAPQ) tally.withoutMapq++;

    if (mapq < rule.mapq) dropped.lowMapq++;
    else if (!rule.pairedend && !(flags & FLAG.fragment)) this.count(chrom, start, end, flags, rule.shift);
    else if (!(flags & FLAG.properPair)) dropped.notProperPair++;
    else if (!(flags & FLAG.firstMate)) dropped.secondMate++;
    else if (Math.abs(tlen) > rule.maxFragment) dropped.longFragment++;
    else this.count(chrom, start, end, flags, Math.abs(tlen) >>> 1);
  }

  /** At the 5' end, moved `shift` bases along the read. */
  private count(chrom: number, start: number, end: number, flags: number, shift: number): void {
    const target = this.chromosomes[chrom];
    const position = flags & FLAG.reverse ? end - 1 - shift : start + shift;
    if (target >= 0 && this.finder.add(target, position)) this.tally.counted++;
    else this.tally.dropped.outsideRegions++;
  }
}
