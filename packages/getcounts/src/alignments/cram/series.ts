// A data series that has a stream to itself, and so decodes without any other (CRAMv3 §13).
import type { Stream } from './blocks.ts';
import { Cursor } from './cursor.ts';
import { CODEC, constantOf, type Encoding } from './streams.ts';

/** What a series holds. Of arrays, only the lengths are decoded. */
export type Kind = 'integers' | 'bytes' | 'arrays';

/** The unpacked content of a stream; undefined if other series use it too. */
export type Unpack = (stream: Stream) => Promise<Buffer | undefined>;

const WIDEST_BETA = 31;

/** The values of a slice, in the order of its records. Past their end it gives zeros. */
export class Series {
  private at = 0;

  /** A constant has a `step` of 0. Up to `padding` values at the end may only fill the last byte. */
  constructor(
    private readonly values: Int32Array,
    private readonly step = 1,
    private readonly padding = 0,
  ) {}

  next(): number {
    const value = this.values[this.at] | 0;
    this.at += this.step;
    return value;
  }

  /** Whether the records took just as many values as there are. */
  isSpent(): boolean {
    const left = this.values.length - this.at;
    return this.step === 0 || (left >= 0 && left <= this.padding);
  }
}

function readIntegers(bytes: Buffer): Series | undefined {
  const cursor = new Cursor(bytes);
  const values = new Int32Array(bytes.length);
  let count = 0;
  while (cursor.at < bytes.length) values[count++] = cursor.itf8();
  return cursor.at === bytes.length ? new Series(values.subarray(0, count)) : undefined;
}

function readStoppedLengths(bytes: Buffer, stopByte: number): Series {
  const lengths: number[] = [];
  for (let at = 0, start = 0; at < bytes.length; at++) {
    if (bytes[at] !== stopByte) continue;
    lengths.push(at - start);
    start = at + 1;
  }
  return new Series(new Int32Array(lengths));
}

/** Numbers of `width` bits each, the top bit first. */
function readBeta(bytes: Buffer, width: number, offset: number): Series {
  const values = new Int32Array(Math.floor((8 * bytes.length) / width));
  for (let i = 0, bit = 0; i < values.length; i++) {
    let value = 0;
    for (const end = bit + width; bit < end;) {
      const taken = Math.min(8 - (bit & 7), end - bit);
      value = (value << taken) | (((bytes[bit >>> 3] << (bit & 7)) & 0xff) >> (8 - taken));
      bit += taken;
    }
    values[i] = value - offset;
  }
  return new Series(values, 1, Math.floor(7 / width));
}

/** Undefined if it cannot be decoded by itself. */
export async function readSeries(
  encoding: Encoding | undefined,
  kind: Kind,
  unpack: Unpack,
): Promise<Series | undefined> {
  if (!encoding || encoding.codecId === CODEC.null) return new Series(new Int32Array(0));
  const { codecId, parameters } = encoding;
  if (kind === 'arrays') {
    if (codecId === CODEC.lengthFirst) return readSeries(parameters.lengthsEncoding, 'integers', unpack);
    if (codecId !== CODEC.stopByte) return undefined;
    const bytes = await unpack(parameters.blockContentId);
    return bytes && readStoppedLengths(bytes, parameters.stopByte);
  }
  const constant = constantOf(encoding);
  if (constant !== undefined) return new Series(Int32Array.of(constant), 0);
  if (codecId === CODEC.external) {
    const bytes = await unpack(parameters.blockContentId);
    return bytes && (kind === 'bytes' ? new Series(new Int32Array(bytes)) : readIntegers(bytes));
  }
  if (codecId !== CODEC.beta || parameters.length < 0 || parameters.length > WIDEST_BETA) return undefined;
  const bytes = await unpack('core');
  return bytes && readBeta(bytes, parameters.length, parameters.offset);
}
