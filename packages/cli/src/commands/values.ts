import { existsSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import type { LabelledPath } from '@epicseg/steps/step-options';

/** Turns the text of one flag into its value. */
export type Parser<T> = (text: string) => T;

export function integer(least = -Infinity, most = Infinity): Parser<number> {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
    const limits = (least > -Infinity ? ` from ${least}` : '') + (most < Infinity ? ` to ${most}` : '');
    throw new InvalidArgumentError(`Give a whole number${limits}.`);
  };
}

export function decimal(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) throw new InvalidArgumentError('Give a number.');
  return Number(text);
}

/** As R spells them. */
export function logical(text: string): boolean {
  if (/^(t|true)$/i.test(text)) return true;
  if (/^(f|false)$/i.test(text)) return false;
  throw new InvalidArgumentError('Give TRUE or FALSE.');
}

/** Splits at the first colon, so that the path may hold colons. */
export function labelledPath(text: string): LabelledPath {
  const colon = text.indexOf(':');
  if (colon < 1 || colon === text.length - 1) throw new InvalidArgumentError('Give it as LABEL:PATH.');
  return { label: text.slice(0, colon), path: text.slice(colon + 1) };
}

/** For an input whose label is optional. A file whose name holds a colon is taken as it is. */
export function pathOrLabelled(text: string): string | LabelledPath {
  return /^[^:]+:./.test(text) && !existsSync(text) ? labelledPath(text) : text;
}

/** For a flag that may be given many times. */
export function repeated<T>(parse: Parser<T>): (text: string, earlier: T[] | undefined) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}
