import { composed, LIMITS, plural, quote, UserError, type Place } from '@epicseg/core';

/** Marks are matched by name, so each needs one of its own. `count` is for a list that was cut short. */
export function checkMarks(marks: readonly string[], place: Place, count = marks.length): void {
  if (count === 0) throw new UserError('no mark is named. Give at least one.', place);
  if (count > LIMITS.marks) {
    const fault = `there are ${plural(count, 'mark')}, above the limit of ${plural(LIMITS.marks, 'mark')}.`;
    throw new UserError(`${fault} Check that marks and bins are not swapped.`, place);
  }
  if (marks.includes(''))
    throw new UserError(`mark ${marks.indexOf('') + 1} has no name. Give it one.`, place);
  const repeated = marks.map(composed).find((mark, index, all) => all.indexOf(mark) !== index);
  if (repeated !== undefined) {
    throw new UserError(`the mark ${quote(repeated)} appears twice. Rename or remove one.`, place);
  }
}

/** Why `value` is no count, and the remedy; to follow "the count of this mark". */
export function countFault(value: number, shown: string): string | undefined {
  if (Number.isNaN(value)) return `is missing (${shown}). Give a count, or leave the bin out of the regions.`;
  const remedy = 'Give raw read counts, not scaled or logarithmic ones.';
  if (value < 0) return `is negative (${shown}). ${remedy}`;
  if (value > LIMITS.count)
    return `is ${shown}, above the limit of ${plural(LIMITS.count, 'read')}. ${remedy}`;
  return Number.isInteger(value) ? undefined : `is not a whole number (${shown}). ${remedy}`;
}
