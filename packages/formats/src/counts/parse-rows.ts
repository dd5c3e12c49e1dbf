// One chunk of a text matrix to a tile of counts. Rows of plain digits take a fast path on the bytes;
// any other line is decoded and goes through the shared text layer, which also words the refusals.
import { MAX_NARROW_COUNT, plural, quote, UserError } from '@epicseg/core';
import {
  checkChromosome,
  DOT,
  isBlank,
  isComment,
  isMissing,
  NEWLINE,
  parseCoordinate,
  SPACE,
  splitFields,
  TAB,
  toNumber,
  ZERO,
} from '@epicseg/io';
import { BinRuns, type Run } from './bin-runs.ts';
import { isCompact, type Layout } from './layout.ts';
import { countFault } from './marks.ts';

export interface ParseJob {
  /** Whole lines. */
  readonly text: Uint8Array;
  readonly layout: Layout;
  /** Filled mark after mark, with room for `tileRows(text, layout)` rows in each. */
  readonly tile: Uint16Array;
}

export interface ParsedRows {
  readonly rows: number;
  /** The lines read: all of them, or up to the one with the fault. */
  readonly lines: number;
  readonly fault?: string;
  /** Row, mark and count, for each count too large for the tile. */
  readonly large: readonly number[];
  readonly runs: readonly Run[];
  readonly shortBins: number;
}

/** A count takes two bytes or more. The spare row is for a line that turns out not to be one. */
export function tileRows(text: Uint8Array, { marks }: Layout): number {
  return Math.floor(text.length / (2 * marks.length)) + 1;
}

const NOT_PLAIN = -1;

function parseCount(field: string, mark: string): number {
  // A decimal comma; but before three digits, it could as well mark thousands.
  const value = toNumber(field.replace(/^(-?\d+),(?!\d{3}$)/, '$1.'));
  const fault =
    Number.isNaN(value) && !isMissing(field)
      ? `is ${quote(field)}, which is not a number. Give whole numbers in plain digits.`
      : countFault(value, quote(field));
  if (fault) throw new UserError(`the count of ${quote(mark)} ${fault}`);
  return value;
}

/** A mark whose first rows are damaged must not be left out as remarks. */
function checkRemark(field: string, name: string): void {
  if (Number.isNaN(toNumber(field))) return;
  const remedy = 'If it is a mark, give counts in every row; if not, call it "remarks".';
  throw new UserError(`the column ${quote(name)} has text in the first rows, but a number here. ${remedy}`);
}

class RowParser {
  rows = 0;
  lines = 0;
  readonly large: number[] = [];
  readonly bins: BinRuns;
  private readonly text: Buffer;
  private readonly tile: Uint16Array;
  private readonly layout: Layout;
  private readonly stride: number;
  private readonly separator: number;
  /** The chromosome of the last row, as text and as it was written, with its separator. */
  private chrom = '';
  private chromBytes: Uint8Array = new Uint8Array(0);
  private start = 0;
  private end = 0;

  constructor({ text, layout, tile }: ParseJob) {
    this.text = Buffer.from(text.buffer, text.byteOffset, text.length);
    this.tile = tile;
    this.layout = layout;
    this.stride = tileRows(text, layout);
    this.separator = layout.delimiter.charCodeAt(0);
    this.bins = new BinRuns(layout.coordinates?.binSize ?? 0);
  }

  parse(): void {
    const { leading, coordinates } = this.layout;
    const mayBePlain = isCompact(this.layout);
    const origin = coordinates?.origin ?? 0;
    for (let at = 0; at < this.text.length;) {
      this.lines++;
      const counts = !mayBePlain ? NOT_PLAIN : leading === 0 ? at : this.plainLeading(at);
      const next = counts === NOT_PLAIN ? NOT_PLAIN : this.plainCounts(counts);
      if (next === NOT_PLAIN) at = this.anyLine(at);
      else {
        if (!coordinates || this.bins.add(this.chrom, this.start - origin, this.end)) this.rows++;
        at = next;
      }
    }
  }

  /** Stores a row of 16-bit counts such as 3 or 3.0, and returns where the next line starts. */
  private plainCounts(at: number): number {
    const { text, tile, stride, separator } = this;
    const last = this.rows + (this.layout.marks.length - 1) * stride;
    for (let cell = this.rows; ; cell += stride) {
      let count = text[at++] - ZERO;
      if (count >>> 0 > 9) return NOT_PLAIN;
      let byte = text[at++];
      for (; (byte - ZERO) >>> 0 <= 9; byte = text[at++]) {
        count = count * 10 + byte - ZERO;
        if (count > MAX_NARROW_COUNT) return NOT_PLAIN;
      }
      tile[cell] = count;
      if (byte === DOT) while ((byte = text[at++]) === ZERO);
      if (cell === last) {
        while (byte === SPACE || byte === TAB) byte = text[at++];
        return byte === NEWLINE ? at : NOT_PLAIN;
      }
      if (byte !== separator) return NOT_PLAIN;
    }
  }

  /** Reads the fields before the counts, and returns where those start. */
  private plainLeading(at: number): number {
    const { leading, coordinates } = this.layout;
    for (let field = 0; field < leading && at !== NOT_PLAIN; field++) {
      if (field !== coordinates?.at) at = this.skipField(at);
      else {
        at = this.plainCoordinates(at);
        field += 2;
      }
    }
    return at;
  }

  /** A field with a blank or `#` may belong to a comment; one with an odd quote may go on. */
  private skipField(from: number): number {
    const { text, separator } = this;
    let quotes = 0;
    let at = from;
    for (; text[at] !== separator; at++) {
      if (text[at] === 0x22) quotes++;
      else if (text[at] <= 0x23) return NOT_PLAIN;
    }
    return at > from && quotes % 2 === 0 ? at + 1 : NOT_PLAIN;
  }

  private plainCoordinates(at: number): number {
    const { text, separator, chromBytes } = this;
    if (chromBytes.length === 0) return NOT_PLAIN;
    for (let i = 0; i < chromBytes.length; i++) if (text[at++] !== chromBytes[i]) return NOT_PLAIN;
    for (let field = 0; field < 2; field++) {
      const from = at;
      let position = 0;
      for (; (text[at] - ZERO) >>> 0 <= 9; at++) position = (position * 10 + text[at] - ZERO) | 0;
      if (at === from || at - from > 9 || text[at++] !== separator) return NOT_PLAIN;
      this.start = this.end;
      this.end = position;
    }
    return at;
  }

  private anyLine(at: number): number {
    const end = this.text.indexOf(NEWLINE, at);
    const line = this.text.toString('utf8', at, end);
    if (!isBlank(line) && !isComment(line)) this.anyRow(line);
    return end + 1;
  }

  private anyRow(line: string): void {
    const { marks, coordinates, unsure } = this.layout;
    const fields = this.split(line);
    const counts = marks.map((mark, index) => parseCount(fields[this.layout.fields[index]], mark));
    for (const { field, name } of unsure) checkRemark(fields[field] ?? '', name);
    if (coordinates) {
      const [chrom, start, end] = fields.slice(coordinates.at);
      checkChromosome(chrom, {});
      this.chrom = chrom;
      const written = line.includes(`"${chrom}"`) ? `"${chrom}"` : chrom;
      this.chromBytes = Buffer.from(/^[\w.-]+$/.test(chrom) ? written + this.layout.delimiter : '');
      const from = parseCoordinate(start, 'the start', {}) - coordinates.origin;
      if (!this.bins.add(chrom, from, parseCoordinate(end, 'the end', {}))) return;
    }
    counts.forEach((count, mark) => {
      this.tile[mark * this.stride + this.rows] = count;
      if (count > MAX_NARROW_COUNT) this.large.push(this.rows, mark, count);
    });
    this.rows++;
  }

  private split(line: string): string[] {
    const { width, trailing, delimiter } = this.layout;
    const fields = splitFields(line, delimiter);
    if (fields.length === width) return fields;
    // A remark may hold the delimiter.
    if (trailing > 0 && fields.length > width) {
      if (fields.length <= width + trailing || Number.isNaN(toNumber(fields[width]))) return fields;
    }
    // Typed rows mix tabs and spaces.
    const byBlanks = delimiter === '\t' ? splitFields(line, ' ') : [];
    if (byBlanks.length === width) return byBlanks;
    const fault = `this row has ${plural(fields.length, 'value')} where ${width} are expected.`;
    throw new UserError(`${fault} Give every bin a count for each mark, and check that the file is whole.`);
  }
}

export function parseCountRows(job: ParseJob): ParsedRows {
  const parser = new RowParser(job);
  let fault: string | undefined;
  try {
    parser.parse();
  } catch (error) {
    // Only the caller knows how many lines came before this chunk.
    if (!(error instanceof UserError)) throw error;
    fault = error.message;
  }
  const { rows, lines, large, bins } = parser;
  return { rows, lines, fault, large, runs: bins.runs, shortBins: bins.shortBins };
}
