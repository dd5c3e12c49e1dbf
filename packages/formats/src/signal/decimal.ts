// Numbers to text, four digits at a time: a run of S3norm writes about eleven numbers for every bin it reads.
import { DOT, ZERO } from '@epicseg/io';

/** All that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const SIGNIFICANT_DIGITS = 12;
/** The most that `putDecimal` touches, which may be past the end that it returns. */
export const DECIMAL_ROOM = 24;

/** The text of 0000 to 9999, as little-endian words. */
const FOUR_DIGITS = new Uint32Array(10_000);
for (let value = 0; value < FOUR_DIGITS.length; value++) {
  for (let rest = value, place = 0; place < 4; place++, rest = Math.floor(rest / 10)) {
    FOUR_DIGITS[value] = (FOUR_DIGITS[value] << 8) | (ZERO + (rest % 10));
  }
}

function putGroup(view: DataView, at: number, group: number): number {
  view.setUint32(at, FOUR_DIGITS[group], true);
  return at + 4;
}

function putLeadingGroup(view: DataView, at: number, group: number): number {
  const zeros = group < 100 ? (group < 10 ? 3 : 2) : group < 1000 ? 1 : 0;
  view.setUint32(at, FOUR_DIGITS[group] >>> (8 * zeros), true);
  return at + 4 - zeros;
}

/** Writes a whole number below 2^32, and returns where it ends. Up to three bytes past that are spoilt. */
export function putWhole(view: DataView, at: number, value: number): number {
  const high = ((value >>> 0) / 10_000) >>> 0;
  const low = (value - high * 10_000) | 0;
  if (high === 0) return putLeadingGroup(view, at, low);
  const top = (high / 10_000) | 0;
  const middle =
    top === 0
      ? putLeadingGroup(view, at, high)
      : putGroup(view, putLeadingGroup(view, at, top), high - top * 10_000);
  return putGroup(view, middle, low);
}

/** `fraction` is in units of 1e-12, and not 0. */
function putFraction(view: DataView, from: number, fraction: number): number {
  const top = (fraction / 1e8) | 0;
  const rest = (fraction - top * 1e8) | 0;
  const middle = (rest / 10_000) | 0;
  const low = rest - middle * 10_000;
  view.setUint8(from, DOT);
  let at = putGroup(view, from + 1, top);
  if (rest > 0) at = putGroup(view, at, middle);
  if (low > 0) at = putGroup(view, at, low);
  while (view.getUint8(at - 1) === ZERO) at--;
  return at;
}

function putExtreme(view: DataView, at: number, value: number): number {
  const text = String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  for (let i = 0; i < text.length; i++) view.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** Writes a number from 0 with up to 12 digits and no trailing zeros, and returns where it ends. */
export function putDecimal(view: DataView, at: number, value: number): number {
  if (value >= 1e9 || (value < 1e-3 && value > 0)) return putExtreme(view, at, value);
  const whole = value | 0;
  if (whole === value) return putWhole(view, at, whole);
  let wholeDigits = 0;
  while (whole >= POWERS_OF_TEN[wholeDigits]) wholeDigits++;
  const rounded = Math.floor((value - whole) * POWERS_OF_TEN[SIGNIFICANT_DIGITS - wholeDigits] + 0.5);
  const fraction = rounded * POWERS_OF_TEN[wholeDigits];
  if (fraction === 1e12) return putWhole(view, at, whole + 1);
  const end = putWhole(view, at, whole);
  return fraction === 0 ? end : putFraction(view, end, fraction);
}
