// Reads and fragments as intervals: BED, tagAlign, BEDPE, and the fragments.tsv of single-cell pipelines.
import { quote, UserError } from '@epicseg/core';
import type { IntervalLayout } from '@epicseg/formats';
import { intervalParser, parseCoordinate, toNumber } from '@epicseg/io';
import { FLAG, UNKNOWN_MAPQ, type ReadSink } from '../reads.ts';
import { LineParser } from './line-parser.ts';

const [CHROM, START, END, NAME, SCORE, STRAND] = [0, 1, 2, 3, 4, 5];
const [MATE_CHROM, MATE_START, MATE_END, PAIR_SCORE] = [3, 4, 5, 7];
const [PLUS, MINUS, DOT, HASH, SLASH, ONE, TWO] = Buffer.from('+-.#/12');

const BROKEN_PAIR = FLAG.fragment | FLAG.paired | FLAG.firstMate;
const FRAGMENT = BROKEN_PAIR | FLAG.properPair;

export class BedParser extends LineParser {
  private hasRow = false;
  private readonly parseIrregular = intervalParser();
  private start = 0;
  private end = 0;

  constructor(
    path: string,
    sink: ReadSink,
    private readonly layout: IntervalLayout,
  ) {
    super(path, sink);
  }

  protected parseLine(): void {
    // The first row goes the slow way too, which learns from it that no heading can follow.
    if (!(this.hasRow && this.takePlainInterval()) && !this.takeIrregularInterval()) return;
    this.hasRow = true;
    this.addRow();
  }

  protected addRow(): void {
    const { layout } = this;
    if (layout.kind === 'reads') this.addRead(layout.strand);
    else if (layout.kind === 'mates') this.addMates();
    else this.addFragment(this.start, this.end, layout.hasMapq ? this.quality(SCORE) : UNKNOWN_MAPQ);
  }

  private takePlainInterval(): boolean {
    const { fields } = this;
    this.start = fields.integer(START);
    this.end = fields.integer(END);
    const first = fields.bytes[fields.start(CHROM)];
    return fields.isPlain && first > HASH && this.start >= 0 && this.end >= this.start;
  }

  private takeIrregularInterval(): boolean {
    const text = this.lineText;
    // BEDPE's way to write an unmapped mate.
    if (/^\.\s+-1\s+-1\s/.test(text)) {
      this.addBrokenPair();
      return false;
    }
    const row = this.parseIrregular({ ...this.place, text });
    if (!row) return false;
    ({ start: this.start, end: this.end } = row);
    this.fields.set(row.fields);
    return true;
  }

  private addRead(strandField: number): void {
    const strand = this.fields.character(strandField);
    const mapq = strandField === STRAND ? this.quality(SCORE) : UNKNOWN_MAPQ;
    if (strand === PLUS || strand === MINUS) {
      const end = Math.max(this.end, this.start + 1);
      const flags = (strand === MINUS ? FLAG.reverse : 0) | this.mateFlags();
      this.sink.add(this.chromosome(CHROM), this.start, end, flags, mapq, 0);
    } else if (strand === DOT) {
      // With no direction to shift it in, an interval can only count at its middle.
      this.addFragment(this.start, this.end, mapq);
    } else {
      const fault = `the strand in column ${strandField + 1} is ${quote(this.fields.text(strandField))}.`;
      throw new UserError(`${fault} Give +, - or a dot.`, this.place);
    }
  }

  /** `bedtools bamtobed` ends the names of mates in /1 and /2. */
  private mateFlags(): number {
    const { bytes } = this.fields;
    const end = this.fields.end(NAME);
    if (bytes[end - 2] !== SLASH) return 0;
    return bytes[end - 1] === ONE ? FLAG.paired | FLAG.firstMate : bytes[end - 1] === TWO ? FLAG.paired : 0;
  }

  private addMates(): void {
    if (this.fields.character(MATE_CHROM) === DOT) return this.addBrokenPair();
    const start = this.position(MATE_START, "the mate's start");
    const end = this.position(MATE_END, "the mate's end");
    if (this.chromosome(MATE_CHROM) !== this.chromosome(CHROM)) return this.addBrokenPair();
    this.addFragment(Math.min(this.start, start), Math.max(this.end, end), this.quality(PAIR_SCORE));
  }

  private addBrokenPair(): void {
    this.sink.add(-1, 0, 1, BROKEN_PAIR, UNKNOWN_MAPQ, 0);
  }

  private addFragment(start: number, end: number, mapq: number): void {
    this.sink.add(this.chromosome(CHROM), start, Math.max(end, start + 1), FRAGMENT, mapq, end - start);
  }

  private position(field: number, what: string): number {
    const plain = this.fields.integer(field);
    return plain >= 0 ? plain : parseCoordinate(this.fields.text(field), what, this.place);
  }

  /** `bedtools bamtobed` writes MAPQ as the score; tagAlign writes 1000, and others a dot. */
  private quality(field: number): number {
    const plain = this.fields.integer(field);
    const score =
      plain >= 0 || this.fields.character(field) === DOT ? plain : toNumber(this.fields.text(field));
    return score >= 0 ? Math.min(score, UNKNOWN_MAPQ) : UNKNOWN_MAPQ;
  }
}
