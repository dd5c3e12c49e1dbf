// Parsers of the scripts' flags.
import { InvalidArgumentError } from 'commander';

export function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}
