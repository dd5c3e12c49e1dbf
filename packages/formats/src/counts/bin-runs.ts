import { UserError } from '@epicseg/core';

/** Neighbouring bins, joined. */
export interface Run {
  readonly chrom: string;
  readonly start: number;
  end: number;
}

/** Turns the coordinates of a matrix's rows into regions. */
export class BinRuns {
  readonly runs: Run[] = [];
  /** Bins cut short by the end of a chromosome or region, as deepTools and bedtools write them. */
  shortBins = 0;
  private shortEnd: { chrom: string; end: number } | undefined;

  constructor(private readonly binSize: number) {}

  /** Says whether the row is to be kept: a short bin is not. */
  add(chrom: string, start: number, end: number): boolean {
    if (start < 0) throw new UserError('this bin starts at 0, but the first ones count from 1. Correct it.');
    const width = end - start;
    const followsShort = this.shortEnd?.end === start && this.shortEnd.chrom === chrom;
    if (width < 1 || width > this.binSize || followsShort) {
      const which = followsShort
        ? 'the bin before this one is narrower than'
        : `this bin is ${width} bases wide, not`;
      throw new UserError(`${which} the ${this.binSize} bases of the others. Count in bins of one size.`);
    }
    if (width < this.binSize) {
      this.shortEnd = { chrom, end };
      this.shortBins++;
      return false;
    }
    this.shortEnd = undefined;
    this.extend(chrom, start, end);
    return true;
  }

  extend(chrom: string, start: number, end: number): void {
    const last = this.runs[this.runs.length - 1] as Run | undefined;
    if (last?.end === start && last.chrom === chrom) last.end = end;
    else this.runs.push({ chrom, start, end });
  }
}
