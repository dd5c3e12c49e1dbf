import { compressBgzf, DOT, FASTEST, NEWLINE, TAB, ZERO } from '@epicseg/io';
import { coordinateBytes, CoordinateCursor, type RowCoordinates } from '../regions/spans.ts';
import { LONGEST_FIELD, packPosteriorRows } from './pack-rows.ts';

export interface PosteriorRows {
  /** Bins × states, row-major. */
  readonly posteriors: Float32Array;
  readonly nstates: number;
  readonly coordinates: RowCoordinates;
  readonly gzip: boolean;
}

/** Five decimals: about what the 32-bit kernel can vouch for. */
const SCALE = 100_000;

export function mostBytes({ posteriors, coordinates }: PosteriorRows): number {
  return posteriors.length * LONGEST_FIELD + coordinateBytes(coordinates);
}

/** Without trailing zeros, since most posteriors are 0. */
function putProbability(bytes: Uint8Array, at: number, probability: number): number {
  let rest = (probability * SCALE + 0.5) | 0;
  if (!(probability >= 0)) throw new RangeError(`a posterior is ${probability}`);
  bytes[at++] = rest >= SCALE ? ZERO + 1 : ZERO;
  if (rest === 0 || rest >= SCALE) return at;
  bytes[at++] = DOT;
  while (rest > 0) {
    const digit = (rest / (SCALE / 10)) | 0;
    bytes[at++] = ZERO + digit;
    rest = rest * 10 - digit * SCALE;
  }
  return at;
}

/** The rows as they go to the file. `scratch` holds `mostBytes(rows)`, and the result may be a part of it. */
export function formatPosteriorRows({
  rows,
  scratch,
}: {
  rows: PosteriorRows;
  scratch: Uint8Array;
}): Uint8Array {
  const { posteriors, nstates, coordinates } = rows;
  const packed = rows.gzip && packPosteriorRows(posteriors, nstates, coordinates, scratch);
  if (packed) return packed;
  const cursor = new CoordinateCursor(coordinates, TAB);
  let at = 0;
  for (let cell = 0; cell < posteriors.length;) {
    at = cursor.put(scratch, at);
    for (const end = cell + nstates; cell < end; cell++) {
      at = putProbability(scratch, at, posteriors[cell]);
      scratch[at++] = TAB;
    }
    scratch[at - 1] = NEWLINE;
  }
  const bytes = scratch.subarray(0, at);
  return rows.gzip ? compressBgzf(bytes, FASTEST) : bytes;
}
