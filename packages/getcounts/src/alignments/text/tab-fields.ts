import { NEWLINE, SPACE, TAB, ZERO } from '@epicseg/io';

const QUOTE = 0x22;
const MOST_DIGITS = 9;

/** The first fields of a tab-separated line, as positions in its bytes: no string is made per line. */
export class TabFields {
  bytes: Buffer = Buffer.alloc(0);
  count = 0;
  /** Whether those fields hold no blank or quote, so that tabs alone part them. */
  isPlain = true;
  /** Field `i` runs from `starts[i]` up to the byte before `starts[i + 1]`. */
  private readonly starts: Int32Array;

  constructor(private readonly most: number) {
    this.starts = new Int32Array(most + 1);
  }

  /** Takes the line at `start`, and returns where the next begins. */
  split(bytes: Buffer, start: number): number {
    const { starts, most } = this;
    let count = 0;
    let isPlain = true;
    let at = (starts[0] = start);
    let byte = TAB;
    while (count < most && byte !== NEWLINE) {
      while ((byte = bytes[at++]) > QUOTE);
      if (byte === TAB || byte === NEWLINE) starts[++count] = at;
      else if (byte === SPACE || byte === QUOTE) isPlain = false;
    }
    this.bytes = bytes;
    this.count = count;
    this.isPlain = isPlain;
    return byte === NEWLINE ? at : bytes.indexOf(NEWLINE, at) + 1;
  }

  /** Takes a line that was split by other means. */
  set(fields: readonly (string | number)[]): void {
    this.split(Buffer.from(`${fields.join('\t')}\n`), 0);
  }

  start(field: number): number {
    return this.starts[field];
  }

  end(field: number): number {
    return this.starts[field + 1] - 1;
  }

  text(field: number): string {
    return field < this.count ? this.bytes.toString('utf8', this.start(field), this.end(field)) : '';
  }

  /** The byte of a field that has just one, or -1. */
  character(field: number): number {
    return field < this.count && this.end(field) === this.start(field) + 1
      ? this.bytes[this.start(field)]
      : -1;
  }

  /** A field of plain digits, after the first `skip` bytes; -1 for anything else. */
  integer(field: number, skip = 0): number {
    if (field >= this.count) return -1;
    const start = this.start(field) + skip;
    const end = this.end(field);
    if (end <= start || end - start > MOST_DIGITS) return -1;
    let value = 0;
    for (let at = start; at < end; at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return -1;
      value = value * 10 + digit;
    }
    return value;
  }

  /** Whether a field holds just these bytes. */
  equals(field: number, other: Uint8Array): boolean {
    const start = this.start(field);
    if (this.end(field) - start !== other.length) return false;
    for (let i = 0; i < other.length; i++) if (this.bytes[start + i] !== other[i]) return false;
    return true;
  }
}
