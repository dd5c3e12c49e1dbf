// Parsers of the scripts' flags.
import { InvalidArgumentError } from 'commander';

export function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export function share(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, up to 1.');
}

export function integer(text: string): number {
  if (/^[+-]?\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, with or without a sign.');
}

export function whole(text: string): number {
  if (Number.isSafeInteger(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 0 or more.');
}
