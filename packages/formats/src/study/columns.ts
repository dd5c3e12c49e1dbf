import { quote, quoteList, UserError, type Progress } from '@epicseg/core';
import type { Row } from '@epicseg/io';
import { SPIKE_IN_COLUMNS } from './spike-ins.ts';

const REQUIRED = ['sample', 'mark', 'path'] as const;
const COLUMNS = [
  ...REQUIRED,
  'control',
  'pairedend',
  'shift',
  'mapq',
  'condition',
  ...SPIKE_IN_COLUMNS,
] as const;
export type Column = (typeof COLUMNS)[number];

/** ChromHMM's table has these, and no header. */
const UNNAMED_COLUMNS = COLUMNS.slice(0, 4);
const OTHER_NAMES = new Map([
  ['file', 'path'],
  ['bam', 'path'],
  ['spikeinfile', 'spikeinpath'],
  ['spikeinbam', 'spikeinpath'],
]);

export interface Layout {
  /** Each field's meaning; undefined for a column that is the user's own. */
  readonly columns: readonly (Column | undefined)[];
  readonly hasHeader: boolean;
  /** The rows after any title and header. */
  readonly rows: readonly Row[];
}

/** "Paired-end" and "paired_end" are `pairedend`. */
export const plainHeading = (heading: string): string => heading.toLowerCase().replace(/[\s_.-]/g, '');

function columnOf(heading: string): Column | undefined {
  const name = plainHeading(heading);
  return COLUMNS.find((column) => plainHeading(column) === (OTHER_NAMES.get(name) ?? name));
}

/** A sample may well be called "control" or "sample", so one known word is not enough. */
function isHeader({ fields }: Row): boolean {
  return fields.filter((field) => columnOf(field) !== undefined).length >= 2;
}

function readHeader(header: Row, progress: Progress): Layout['columns'] {
  const columns = header.fields.map(columnOf);
  const absent = REQUIRED.find((column) => !columns.includes(column));
  if (absent) {
    const remedy = `A sample sheet needs the columns ${REQUIRED.join(', ')}.`;
    throw new UserError(`the header has no column ${quote(absent)}. ${remedy}`, header);
  }
  const repeated = columns.find((column, i) => column && columns.indexOf(column) < i);
  if (repeated) throw new UserError(`two columns are ${quote(repeated)}. Remove one.`, header);
  // R's row names have an empty heading.
  const unknown = header.fields.filter((heading, i) => heading !== '' && !columns[i]);
  if (unknown.length > 0) {
    progress.warn(
      `${header.file}: ignoring ${quoteList(unknown)}; the columns read are ${COLUMNS.join(', ')}.`,
    );
  }
  return columns;
}

/** Finds the header, below any title, or takes the table for ChromHMM's. */
export function findLayout(table: readonly Row[], progress: Progress): Layout {
  const at = table.findIndex(isHeader);
  const isBelowTitles = at >= 0 && table.slice(0, at).every(({ fields }) => !/\.\w+$/.test(fields[2] ?? ''));
  if (!isBelowTitles) return { columns: UNNAMED_COLUMNS, hasHeader: false, rows: table };
  return { columns: readHeader(table[at], progress), hasHeader: true, rows: table.slice(at + 1) };
}
