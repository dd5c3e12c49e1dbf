// SAM (SAMv1 §1.4).
import { quote, UserError } from '@epicseg/core';
import { forEachLine, isBlank, isComment, parseCoordinate, splitFields, ZERO } from '@epicseg/io';
import { FLAG, type Chromosome } from '../reads.ts';
import { parseSequenceLine } from '../sam-header.ts';
import { LineParser } from './line-parser.ts';

const [FLAGS, RNAME, POS, MAPQ, CIGAR, TLEN] = [1, 2, 3, 4, 5, 8];
const [AT, STAR, MINUS] = Buffer.from('@*-');

/** By character: 1 for an operation that consumes the reference, 0 for one that does not, else -1. */
const CONSUMES_REFERENCE = Int8Array.from({ length: 256 }, (_, code) => {
  const operation = String.fromCharCode(code);
  return 'MDN=X'.includes(operation) ? 1 : 'ISHP'.includes(operation) ? 0 : -1;
});

const HEADER_LINE = /^@[A-Z]{2}(\s|$)/;

/** The chromosomes of a SAM file; none if it has no header. */
export async function readSamHeader(path: string): Promise<Chromosome[]> {
  const chromosomes: Chromosome[] = [];
  await forEachLine(path, (line) => {
    if (isComment(line.text)) return undefined;
    if (!HEADER_LINE.test(line.text)) return 'stop';
    const chromosome = parseSequenceLine(line.text, line);
    if (chromosome) chromosomes.push(chromosome);
    return undefined;
  });
  return chromosomes;
}

export class SamParser extends LineParser {
  protected parseLine(): void {
    const { fields } = this;
    if (fields.bytes[fields.start(0)] === AT) return;
    if ((!fields.isPlain || fields.count <= TLEN || fields.integer(FLAGS) < 0) && !this.tidyLine()) return;
    const start = this.number(POS, 'POS', 2 ** 32) - 1;
    const chrom = start < 0 || fields.character(RNAME) === STAR ? -1 : this.chromosome(RNAME);
    let flags = this.number(FLAGS, 'FLAG', 0xffff);
    // As samtools does, take a record without a position or a CIGAR as unmapped.
    if (chrom < 0) flags |= FLAG.unmapped;
    else if (fields.character(CIGAR) === STAR && !(flags & FLAG.unmapped))
      flags |= FLAG.unmapped | FLAG.noCigar;
    const length = flags & FLAG.unmapped ? 1 : this.referenceLength() || 1;
    this.sink.add(
      chrom,
      start,
      start + length,
      flags,
      this.number(MAPQ, 'MAPQ', 0xff),
      this.templateLength(),
    );
  }

  /** Splits an irregular line again. False if it is no record. */
  private tidyLine(): boolean {
    const text = this.lineText;
    if (isBlank(text) || isComment(text)) return false;
    this.fields.set(splitFields(text));
    if (this.fields.count > TLEN) return true;
    throw new UserError(`${quote(text)} is not a SAM record. Check that the file is whole.`, this.place);
  }

  private number(field: number, name: string, most: number): number {
    const plain = this.fields.integer(field);
    const value = plain >= 0 ? plain : parseCoordinate(this.fields.text(field), name, this.place);
    if (value > most) throw new UserError(`${name} is ${value}, above ${most}. Correct it.`, this.place);
    return value;
  }

  private templateLength(): number {
    const { fields } = this;
    if (fields.bytes[fields.start(TLEN)] !== MINUS) return this.number(TLEN, 'TLEN', 2 ** 32);
    const plain = fields.integer(TLEN, 1);
    return 0 - (plain >= 0 ? plain : parseCoordinate(fields.text(TLEN).slice(1), 'TLEN', this.place));
  }

  private referenceLength(): number {
    const { fields } = this;
    const end = fields.end(CIGAR);
    let length = 0;
    let at = fields.start(CIGAR);
    do {
      const first = at;
      let count = 0;
      for (let digit; (digit = fields.bytes[at] - ZERO) >= 0 && digit <= 9; at++) count = count * 10 + digit;
      const consumes = CONSUMES_REFERENCE[fields.bytes[at]];
      if (consumes < 0 || at === first || count >= 2 ** 32) {
        throw new UserError(`${quote(fields.text(CIGAR))} is not a CIGAR. Correct it.`, this.place);
      }
      length += count * consumes;
    } while (++at < end);
    return length;
  }
}
