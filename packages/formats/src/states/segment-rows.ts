// The rows of a segmentation. A genome has hundreds of thousands and a study many genomes, so a row
// whose chromosome and name were seen before is read from its bytes; any other goes to the text layer.
import { LIMITS, plural, range, UserError, type Place, type Rgb } from '@epicseg/core';
import { intervalParser, NEWLINE, readChunks, TAB, ZERO, type IntervalRow } from '@epicseg/io';
import { toColor } from './colors.ts';

/** A name in the fourth column, as it first appears. */
export interface StateName extends Place {
  readonly name: string;
  readonly color: Rgb | undefined;
}

export interface SegmentRows {
  readonly chroms: readonly string[];
  readonly names: readonly StateName[];
  /** Indices into `chroms`, starts, ends, and indices into `names`. */
  readonly columns: readonly Uint32Array[];
}

const FIELDS = 4;
const NOT_PLAIN = -1;

/** Known fields, by their bytes: a tree with a branch per byte. */
class FieldIndex {
  /** The value of the field that `find` last passed over. */
  value = 0;
  private readonly root: Node = { next: [] };

  add(field: string, value: number): void {
    let node = this.root;
    for (const byte of Buffer.from(field)) node = node.next[byte] ??= { next: [] };
    node.value = value;
  }

  /** Where the field at `at` ends, if it is a known one. */
  find(bytes: Buffer, at: number): number {
    let node: Node | undefined = this.root;
    while (node && bytes[at] !== TAB && bytes[at] !== NEWLINE) node = node.next[bytes[at++]];
    if (node?.value === undefined) return NOT_PLAIN;
    this.value = node.value;
    return at;
  }
}

interface Node {
  readonly next: (Node | undefined)[];
  value?: number;
}

/** Fields that mean the same on any line. Longer ones would make a large tree for nothing. */
const PLAIN_FIELD = /^[^"#\s][^"]{0,60}$/;
const MOST_INDEXED_CHROMS = 1000;

class RowReader {
  readonly chroms = new Map<string, number>();
  readonly names: StateName[] = [];
  readonly parse = intervalParser();
  cells = new Uint32Array(1 << 12);
  length = 0;
  private readonly chromIndex = new FieldIndex();
  private readonly nameIndex = new FieldIndex();
  private line = 0;

  constructor(private readonly file: string) {}

  read(bytes: Buffer): void {
    for (let at = 0; at < bytes.length;) {
      this.line++;
      if (this.length === this.cells.length) this.grow();
      let end = this.plainRow(bytes, at);
      if (end === NOT_PLAIN) {
        end = bytes.indexOf(NEWLINE, at);
        const row = this.parse({
          file: this.file,
          line: this.line,
          text: bytes.toString('utf8', at, end).trimEnd(),
        });
        if (row && row.end > row.start) this.anyRow(row);
      }
      at = end + 1;
    }
  }

  /** Returns where the line ends. */
  private plainRow(bytes: Buffer, from: number): number {
    const { cells, length } = this;
    let at = this.chromIndex.find(bytes, from);
    if (at === NOT_PLAIN || bytes[at++] !== TAB) return NOT_PLAIN;
    for (let field = 1; field <= 2; field++) {
      const first = at;
      let position = 0;
      for (; (bytes[at] - ZERO) >>> 0 <= 9; at++) position = (position * 10 + bytes[at] - ZERO) | 0;
      if (at === first || at - first > 9 || bytes[at++] !== TAB) return NOT_PLAIN;
      cells[length + field] = position;
    }
    at = this.nameIndex.find(bytes, at);
    if (at === NOT_PLAIN || cells[length + 2] <= cells[length + 1]) return NOT_PLAIN;
    cells[length] = this.chromIndex.value;
    cells[length + 3] = this.nameIndex.value;
    this.length += FIELDS;
    while (bytes[at] !== NEWLINE) at++;
    return at;
  }

  private anyRow(row: IntervalRow): void {
    const { chrom, start, end, fields } = row;
    if (!this.chroms.has(chrom)) {
      if (PLAIN_FIELD.test(chrom) && this.chroms.size < MOST_INDEXED_CHROMS)
        this.chromIndex.add(chrom, this.chroms.size);
      this.chroms.set(chrom, this.chroms.size);
    }
    const known = this.names.findIndex(({ name }) => name === fields[3]);
    this.cells.set([this.chroms.get(chrom)!, start, end, known < 0 ? this.addName(row) : known], this.length);
    this.length += FIELDS;
  }

  private addName(row: IntervalRow): number {
    const { file, line, fields } = row;
    const name = fields[3];
    if (!name) throw new UserError('this segment has no state. Give it in the fourth column.', row);
    if (this.names.length === LIMITS.states) {
      const fault = `the fourth column has more names than the limit of ${plural(LIMITS.states, 'state')}.`;
      throw new UserError(`${fault} Check that this is a segmentation.`, row);
    }
    if (PLAIN_FIELD.test(name)) this.nameIndex.add(name, this.names.length);
    // In a file with commas, an unquoted R,G,B has fallen into three fields.
    const color = toColor(fields[8] ?? '') ?? toColor(fields.slice(8, 11).join(','));
    return this.names.push({ file, line, name, color }) - 1;
  }

  private grow(): void {
    const grown = new Uint32Array(2 * this.length);
    grown.set(this.cells);
    this.cells = grown;
  }
}

/** Segments of no width are left out. */
export async function readSegmentRows(path: string): Promise<SegmentRows> {
  const reader = new RowReader(path);
  for await (const { bytes } of readChunks(path)) reader.read(bytes);
  reader.parse.finish();
  const { chroms, names, cells, length } = reader;
  const columns = range(FIELDS).map((field) => {
    const column = new Uint32Array(length / FIELDS);
    for (let i = 0; i < column.length; i++) column[i] = cells[FIELDS * i + field];
    return column;
  });
  return { chroms: [...chroms.keys()], names, columns };
}
