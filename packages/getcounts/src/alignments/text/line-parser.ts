import { plural, quote, UserError, type Place } from '@epicseg/core';
import { readChunks } from '@epicseg/io';
import { MAX_CHROMOSOMES, type ReadSink } from '../reads.ts';
import { TabFields } from './tab-fields.ts';

const MOST_FIELDS = 9;

/** What the text formats of reads share: lines, their place, and chromosomes by number. */
export abstract class LineParser {
  protected readonly fields = new TabFields(MOST_FIELDS);
  private readonly numbers: Map<string, number>;
  private readonly hasHeader: boolean;
  private lastName: Uint8Array = Buffer.from('\n');
  private lastNumber = -1;
  private line = 0;
  private lineStart = 0;
  private lineEnd = 0;
  private chunk: Buffer = Buffer.alloc(0);

  /** Without `names` from a header, chromosomes are declared to the sink as they appear. */
  constructor(
    protected readonly path: string,
    protected readonly sink: ReadSink,
    names: readonly string[] = [],
  ) {
    this.numbers = new Map(names.map((name, i) => [name, i]));
    this.hasHeader = names.length > 0;
  }

  /** Pauses after each chunk of lines. */
  async *read(): AsyncGenerator<void> {
    for await (const { bytes } of readChunks(this.path)) {
      this.parseChunk(bytes);
      yield;
    }
  }

  /** Sends the line in `fields` to the sink, if it is a record. */
  protected abstract parseLine(): void;

  protected get place(): Required<Place> {
    return { file: this.path, line: this.line };
  }

  protected get lineText(): string {
    return this.chunk.toString('utf8', this.lineStart, this.lineEnd).trimEnd();
  }

  /** The number of the chromosome that a field names. Sorted files repeat one name, which costs no string. */
  protected chromosome(field: number): number {
    if (!this.fields.equals(field, this.lastName)) {
      const name = this.fields.text(field);
      this.lastNumber = this.numbers.get(name) ?? this.declare(name);
      this.lastName = this.fields.bytes.subarray(this.fields.start(field), this.fields.end(field));
    }
    return this.lastNumber;
  }

  private declare(name: string): number {
    if (this.hasHeader) {
      throw new UserError(`chromosome ${quote(name)} is not in the header. Add its @SQ line.`, this.place);
    }
    if (this.numbers.size === MAX_CHROMOSOMES) {
      const limit = plural(MAX_CHROMOSOMES, 'chromosome');
      throw new UserError(`the file passes the limit of ${limit}. Check that it holds reads.`, this.place);
    }
    this.sink.declare(name);
    return this.numbers.set(name, this.numbers.size).size - 1;
  }

  private parseChunk(bytes: Buffer): void {
    this.chunk = bytes;
    for (this.lineStart = 0; this.lineStart < bytes.length; this.lineStart = this.lineEnd) {
      this.line++;
      this.lineEnd = this.fields.split(bytes, this.lineStart);
      this.parseLine();
    }
  }
}
