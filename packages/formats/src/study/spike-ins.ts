// How a row of a sample sheet, or of a table of spike-ins, tells a library's spike-in.
import { quote, UserError, type Place } from '@epicseg/core';
import { toNumber } from '@epicseg/io';

export const SPIKE_IN_COLUMNS = [
  'spikein_factor',
  'spikein_reads',
  'spikein_path',
  'spikein_chromosomes',
] as const;
export type SpikeInColumn = (typeof SPIKE_IN_COLUMNS)[number];

/** Exactly one of the first three, or `chromosomes` alone or with `path`. */
export interface SpikeIn {
  /** Multiplies the signal. */
  readonly factor?: number;
  readonly reads?: number;
  /** Reads aligned to the spike-in's genome. */
  readonly path?: string;
  /** The spike-in's chromosomes in a joined genome. */
  readonly chromosomes?: RegExp;
}

/** With a `*` and nothing else that is special, the whole name must fit, as in a shell. */
function parsePattern(text: string, row: Place): RegExp {
  if (text.includes('*') && !/[\\^$|[(+?{]|\.\*/.test(text))
    return new RegExp(`^${text.replace(/[.)\]}]/g, '\\$&').replaceAll('*', '.*')}$`);
  try {
    return new RegExp(text);
  } catch {
    throw new UserError(
      `spikein_chromosomes is ${quote(text)}. Give a pattern such as dm6_*, or a regular expression.`,
      row,
    );
  }
}

function parseFactor(text: string, row: Place): number {
  const factor = toNumber(text);
  if (factor > 0 && Number.isFinite(factor)) return factor;
  throw new UserError(`spikein_factor is ${quote(text)}. Give a number above 0, with a decimal point.`, row);
}

function parseReads(text: string, row: Place): number {
  const reads = toNumber(text);
  // 2.000 is two or two thousand, by country.
  if (Number.isSafeInteger(reads) && reads >= 0 && !/^\d{1,3}\.\d{3}$/.test(text)) return reads;
  throw new UserError(`spikein_reads is ${quote(text)}. Give a whole number, without separators.`, row);
}

/** `cell` gives undefined for an empty field, and `spikein_path` as a path that can be opened. */
export function parseSpikeIn(
  cell: (column: SpikeInColumn) => string | undefined,
  row: Place,
): SpikeIn | undefined {
  const [factor, reads, path, chromosomes] = SPIKE_IN_COLUMNS.map(cell);
  const given = [factor, reads, path ?? chromosomes].filter((text) => text !== undefined);
  if (given.length === 0) return undefined;
  if (given.length > 1) throw new UserError('the row tells its spike-in in two ways. Keep one of them.', row);
  if (factor !== undefined) return { factor: parseFactor(factor, row) };
  if (reads !== undefined) return { reads: parseReads(reads, row) };
  return { path, chromosomes: chromosomes === undefined ? undefined : parsePattern(chromosomes, row) };
}
