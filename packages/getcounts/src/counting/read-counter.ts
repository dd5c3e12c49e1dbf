import { FLAG, UNKNOWN_MAPQ, type ReadSink } from '../alignments/reads.ts';
import type { BinFinder } from './bin-finder.ts';
import { RepeatFinder } from './repeats.ts';
import type { CountingRule } from './rule.ts';
import { emptyTally } from './tally.ts';

const EXTRA = FLAG.secondary | FLAG.supplementary;
const NOT_PRIMARY = FLAG.unmapped | EXTRA;

/** 1 or 0. Positions are reckoned from it, since a branch on the strand is mispredicted for every other read. */
const reverseBit = (flags: number): number => (flags & FLAG.reverse) >>> 4;

/** Applies the rule to each record. */
export class ReadCounter implements ReadSink {
  readonly tally = emptyTally();
  readonly repeats = new RepeatFinder();
  /** The chromosomes of a file without a header, as they appeared. */
  readonly declared: string[] = [];

  /** A record with none of these flags counts as a single read. */
  private readonly pairFlags: number;
  /** The mate through which a pair counts. */
  private readonly leadingMate: number;
  private readonly minFragment: number;

  /** `chromosomes` gives, for each of the file's, its number among the regions' or -1; `resolve` does for a name. */
  constructor(
    private readonly rule: CountingRule,
    private readonly finder: Pick<BinFinder, 'add'>,
    private readonly chromosomes: number[],
    private readonly resolve: (name: string) => number,
  ) {
    this.pairFlags = FLAG.fragment | (rule.pairedend === false ? 0 : FLAG.paired);
    this.leadingMate = rule.bySecondMate ? FLAG.secondMate : FLAG.firstMate;
    this.minFragment = rule.minFragment ?? 0;
  }

  declare(name: string): void {
    this.declared.push(name);
    this.chromosomes.push(this.resolve(name));
  }

  add(chrom: number, start: number, end: number, flags: number, mapq: number, tlen: number): void {
    const { rule, tally } = this;
    const { dropped } = tally;
    tally.seen++;
    if (chrom >= 0 && !(flags & NOT_PRIMARY)) {
      tally.primary++;
      if (flags & FLAG.duplicate) tally.primaryDuplicates++;
    }
    if (flags & FLAG.noCigar) tally.withoutCigar++;
    if (flags & rule.excludeFlags || (chrom < 0 && !(flags & FLAG.fragment))) {
      if (chrom < 0 || flags & rule.excludeFlags & FLAG.unmapped) dropped.unmapped++;
      else dropped.excludedFlags++;
      return;
    }
    tally.paired += flags & FLAG.paired;
    if (flags & FLAG.properPair) {
      if (flags & FLAG.firstMate) tally.firstMates++;
      else if (flags & FLAG.secondMate) tally.secondMates++;
    }
    if (flags & FLAG.duplicate) tally.duplicates++;
    if (flags & EXTRA) tally.extraAlignments++;
    if (flags & FLAG.fragment) tally.fragments++;
    if (mapq === UNKNOWN_MAPQ) tally.withoutMapq++;

    if (mapq < rule.mapq) dropped.lowMapq++;
    else if (!(flags & this.pairFlags) && rule.pairedend !== true) this.countRead(chrom, start, end, flags);
    else if (!(flags & FLAG.properPair)) dropped.notProperPair++;
    else if (!(flags & this.leadingMate)) dropped.secondMate++;
    else if (Math.abs(tlen) > rule.maxFragment) dropped.longFragment++;
    else if (tlen !== 0 || flags & FLAG.fragment) {
      if (Math.abs(tlen) < this.minFragment) dropped.shortFragment++;
      else this.countFragment(chrom, start, end, flags, Math.abs(tlen));
    } else {
      tally.withoutLength++;
      if (rule.pairedend === 'auto') this.countRead(chrom, start, end, flags);
      else this.countFragment(chrom, start, end, flags, 0);
    }
  }

  /** At the 5' end, moved along the read. */
  private countRead(chrom: number, start: number, end: number, flags: number): void {
    const reverse = reverseBit(flags);
    const fivePrime = start + reverse * (end - 1 - start);
    if (this.count(chrom, fivePrime + (1 - 2 * reverse) * this.rule.shift))
      this.repeats.add(chrom, start, fivePrime, reverse);
  }

  /** Half its length from the 5' end of the record. */
  private countFragment(chrom: number, start: number, end: number, flags: number, length: number): void {
    const reverse = reverseBit(flags);
    const fivePrime = start + reverse * (end - 1 - start);
    if (this.count(chrom, fivePrime + (1 - 2 * reverse) * (length >>> 1)))
      this.repeats.add(chrom, start, fivePrime + reverse - reverse * length, 2 + length);
  }

  private count(chrom: number, position: number): boolean {
    const target = this.chromosomes[chrom];
    const isInside = target >= 0 && this.finder.add(target, position);
    if (isInside) this.tally.counted++;
    else this.tally.dropped.outsideRegions++;
    return isInside;
  }
}
