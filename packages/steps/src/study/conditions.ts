import { quote, quoteList, UserError, type Progress } from '@epicseg/core';
import type { SheetRow } from '@epicseg/formats/study';
import { WHY_REPLICATES } from '../diff/conditions.ts';

/** Of the rows of one sample. It is enough for one of them to give it. */
export function conditionOf(rows: readonly SheetRow[]): string | undefined {
  const [first, ...others] = rows.filter(({ condition }) => condition !== undefined);
  const other = others.find(({ condition }) => condition !== first.condition);
  if (!other) return first?.condition;
  const fault = `the sample ${quote(other.sample)} is in the condition ${quote(first.condition!)} on line ${first.line}.`;
  throw new UserError(`${fault} Give each replicate of each condition its own sample name.`, other);
}

interface Member {
  readonly name: string;
  readonly condition?: string;
  readonly rows: readonly SheetRow[];
}

/** Whether there are replicates to measure the noise with. If the sheet has conditions but none, it says so. */
export function hasReplicates(samples: readonly Member[], progress: Progress): boolean {
  const members = samples.filter(({ condition }) => condition !== undefined);
  if (members.length === 0) return false;
  const { file } = members[0].rows[0];
  if (new Set(members.map(({ condition }) => condition)).size === members.length) {
    const areMerged = members.some(({ rows }) => new Set(rows.map(({ mark }) => mark)).size < rows.length);
    const merged = areMerged ? ' Rows with the same sample and mark are merged into one library.' : '';
    progress.warn(
      `${file}: the conditions are not tested, since none has two samples. ${WHY_REPLICATES}${merged} Give each replicate its own sample name.`,
    );
    return false;
  }
  const without = samples.filter(({ condition }) => condition === undefined).map(({ name }) => name);
  if (without.length > 0)
    progress.warn(`${file}: for lack of a condition, the tests leave out ${quoteList(without)}.`);
  return true;
}
