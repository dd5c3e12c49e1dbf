import { ZERO } from '../text/ascii.ts';

/** Of a number below 2^32. */
export const MOST_DIGITS = 10;

/** Writes a whole number from 0 to 2^32 - 1 at `at`, and returns where it ends. */
export function putInteger(bytes: Uint8Array, at: number, value: number): number {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  let rest = value >>> 0;
  for (let digit = end - 1; digit >= at; digit--) {
    const tens = (rest / 10) >>> 0;
    bytes[digit] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return end;
}
