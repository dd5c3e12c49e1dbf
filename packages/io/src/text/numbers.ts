import { LIMITS, quote, UserError, type Place } from '@epicseg/core';

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MISSING = /^(|NA|NaN|-nan|N\/A|#N\/A|<NA>|NULL|None|\.|-)$/i;

/** A decimal number, or NaN. Unlike `Number`, it takes neither "" nor "0x10" nor "Infinity". */
export function toNumber(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

/** The ways in which R, pandas and spreadsheets write a missing value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** A finite number. `what` names it in the message, as in "the signal". */
export function parseNumber(text: string, what: string, place: Place): number {
  const value = toNumber(text);
  if (Number.isFinite(value)) return value;
  if (isMissing(text)) throw new UserError(`${what} is missing (${quote(text)}). Give a number.`, place);
  const remedy = /^-?[\d.]+,\d+/.test(text) ? 'Write it with a decimal point and no commas.' : 'Correct it.';
  throw new UserError(`${what} is ${quote(text)}, which is not a number. ${remedy}`, place);
}

/** R shortens only round numbers (2e+05); awk's 1.23457e+08 has lost digits. */
function hasLostDigits(text: string, value: number): boolean {
  const digits = /^\+?(\d\.\d{3,}[1-9])e/i.exec(text)?.[1].replace('.', '');
  return digits !== undefined && digits.length <= 6 && digits.length < String(value).length;
}

/** A position on a chromosome, or NaN: 200000, 2e+05, 200000.0 or 200,000. */
export function toCoordinate(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  // One thousand in much of Europe, and one elsewhere.
  if (/^[1-9]\d{0,2}\.000$/.test(text)) return NaN;
  const value = toNumber(/^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text);
  const fits = Number.isInteger(value) && value >= 0 && value <= LIMITS.coordinate;
  return fits && !hasLostDigits(text, value) ? Math.abs(value) : NaN;
}

/** As `toCoordinate`, but refuses what is none. `what` names it in the message, as in "the start". */
export function parseCoordinate(text: string | undefined = '', what: string, place: Place): number {
  const coordinate = toCoordinate(text);
  if (!Number.isNaN(coordinate)) return coordinate;
  const value = toNumber(text);
  const fault = hasLostDigits(text, value)
    ? 'which has been rounded. Write the file again with all digits (in awk, with printf "%d").'
    : value > LIMITS.coordinate
      ? `which is above the limit of ${LIMITS.coordinate.toLocaleString('en-US')}. Split the chromosome.`
      : 'which is not a position. Give a whole number from 0, in plain digits.';
  throw new UserError(`${what} is ${quote(text)}, ${fault}`, place);
}
