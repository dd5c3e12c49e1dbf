import { compressBgzf, FASTEST } from '@epicseg/io';
import { toXdrDoubles } from './serializer.ts';

/** A stretch of an archive's numeric vector, compressed. */
export function packDoubles(values: Float32Array): Uint8Array {
  return compressBgzf(toXdrDoubles(values), FASTEST);
}
