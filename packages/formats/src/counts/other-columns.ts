// Tells the columns of a text matrix that are no marks: remarks, and what other programs write about a bin.
import { range } from '@epicseg/core';
import { isMissing, toCoordinate, toNumber } from '@epicseg/io';

export type Rows = readonly (readonly string[])[];

export const columnOf = (rows: Rows, index: number): string[] => rows.map((fields) => fields[index] ?? '');

const REMARKS = /^(remarks?|notes?|comments?|description|annotations?)$/i;
const BIN_NAME = /^((gene|bin|window|region|peak)?[_ .]?(id|name)|bin|window|index)$/i;
/** From BED, a GRanges, featureCounts and `bedtools nuc`. */
const OF_A_BIN =
  /^(name|score|strand|width|length|thick(start|end)|itemrgb|block(count|sizes|starts)|(\d+_)?(pct_(at|gc)|num_([acgtn]|oth)|seq_len))$/i;
/** These could be the names of samples too, so it takes fractions to tell. */
const OF_A_SEQUENCE = /^(gc|map(pability)?$)/i;
/** What starts like a number, or stands for one, is a damaged count. */
const DAMAGED = /^([+-]?([.,]?\d|inf(inity)?$)|#)/i;
/** Counts could go up by one in fewer rows than this by chance. */
const ENOUGH_STEPS = 5;

export const namesRemarks = (name: string): boolean => REMARKS.test(name);
export const namesBins = (name: string): boolean => BIN_NAME.test(name);

/** Some text, and nothing that could be a count. */
export function holdsRemarks(column: readonly string[]): boolean {
  const filled = column.filter((cell) => !isMissing(cell));
  return filled.some((cell) => !DAMAGED.test(cell)) && filled.every((cell) => Number.isNaN(toNumber(cell)));
}

/** After each count, `bedtools coverage` writes the bases covered, the bin's length, and their ratio. */
function isCoverage(rows: Rows, at: number, field: number): boolean {
  return rows.every((row) => {
    const [covered, length, ratio] = row.slice(field, field + 3).map(toNumber);
    const width = toCoordinate(row[at + 2]) - toCoordinate(row[at + 1]);
    return length === width && Math.abs(ratio - covered / length) < 1e-6 && row[field + 2].includes('.');
  });
}

/** The fields after the coordinates, which start at `at`, that describe a bin and count nothing. */
export function describingColumns(names: readonly string[], rows: Rows, at: number): number[] {
  const areNumbered = (field: number): boolean => {
    const numbers = columnOf(rows, field).map(toNumber);
    const steps = numbers.filter((number, i) => number === numbers[i - 1] + 1).length;
    return steps >= Math.max(ENOUGH_STEPS, rows.length / 2);
  };
  const hasFractions = (field: number): boolean =>
    columnOf(rows, field).some((cell) => toNumber(cell) % 1 > 0);
  return range(names.length)
    .slice(at + 3)
    .flatMap((field) => {
      const name = names[field];
      if (isCoverage(rows, at, field)) return [field, field + 1, field + 2];
      return OF_A_BIN.test(name) ||
        (namesBins(name) && areNumbered(field)) ||
        (OF_A_SEQUENCE.test(name) && hasFractions(field))
        ? field
        : [];
    });
}
