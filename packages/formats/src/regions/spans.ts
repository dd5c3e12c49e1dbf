// Coordinates for the rows of a table, in a form that is cheap to send to a worker.
import { lowerBound, type Bins } from '@epicseg/core';
import { MOST_DIGITS, putInteger } from '@epicseg/io';

/** Rows that follow each other on one chromosome. */
export interface Span {
  /** The chromosome's field as it is written, with its separator. */
  readonly prefix: string;
  readonly start: number;
  readonly rows: number;
}

export interface RowCoordinates {
  readonly spans: readonly Span[];
  readonly binSize: number;
}

/** For the bins from `from` up to `to`. */
export function rowCoordinates(
  bins: Bins,
  from: number,
  to: number,
  prefixOf: (chrom: string) => string,
): RowCoordinates {
  const { regions, offsets, binSize } = bins;
  const spans: Span[] = [];
  for (let region = lowerBound(offsets, from + 1) - 1, bin = from; bin < to; region++) {
    const { chrom, start } = regions[region];
    const rows = Math.min(offsets[region + 1], to) - bin;
    spans.push({ prefix: prefixOf(chrom), start: start + (bin - offsets[region]) * binSize, rows });
    bin += rows;
  }
  return { spans, binSize };
}

/** The most bytes that the coordinates can take. */
export function coordinateBytes({ spans }: RowCoordinates): number {
  return spans.reduce(
    (total, { prefix, rows }) => total + rows * (3 * prefix.length + 2 * (MOST_DIGITS + 1)),
    0,
  );
}

/** Writes the coordinates of one row after another. */
export class CoordinateCursor {
  private span = 0;
  private rowsLeft = 0;
  private prefix: Uint8Array = new Uint8Array(0);
  private position = 0;

  constructor(
    private readonly coordinates: RowCoordinates,
    private readonly separator: number,
  ) {}

  /** Puts chrom, start and end at `at`, each with its separator, and returns where they end. */
  put(bytes: Uint8Array, at: number): number {
    while (this.rowsLeft === 0) {
      const { prefix, start, rows } = this.coordinates.spans[this.span++];
      [this.prefix, this.position, this.rowsLeft] = [Buffer.from(prefix), start, rows];
    }
    const { prefix, separator } = this;
    for (let i = 0; i < prefix.length; i++) bytes[at++] = prefix[i];
    at = putInteger(bytes, at, this.position);
    bytes[at++] = separator;
    this.position += this.coordinates.binSize;
    at = putInteger(bytes, at, this.position);
    bytes[at++] = separator;
    this.rowsLeft--;
    return at;
  }
}
