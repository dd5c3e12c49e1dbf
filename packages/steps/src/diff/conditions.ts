import { folded, quote, range, UserError } from '@epicseg/core';
import { checkLabels } from '../labels.ts';
import type { LabelledPath } from '../step-options.ts';
import type { Replicate } from './options.ts';

export interface Condition {
  readonly name: string;
  /** Its replicates, by their place among all matrices. */
  readonly samples: readonly number[];
}

export const WHY_REPLICATES =
  'Without replicates, the noise between experiments is unknown, so no difference can be given a q value.';

function checkReplicates(counts: readonly Replicate[]): void {
  if (
    !Array.isArray(counts) ||
    counts.length === 0 ||
    !counts.every((file: Replicate) => file?.label && file.path)
  )
    throw new UserError('each --counts needs its condition. Give them as CONDITION:PATH.');
  counts.forEach(({ label }: Replicate, i) => {
    const earlier: readonly Replicate[] = counts.slice(0, i);
    const twin = earlier.find((other) => other.label !== label && folded(other.label) === folded(label));
    if (twin)
      throw new UserError(
        `the condition ${quote(label)} is also spelled ${quote(twin.label)}. Spell them alike, or rename one.`,
      );
  });
}

/** The conditions in order of appearance, and the matrices labelled with their own names. */
export function gatherConditions(counts: readonly Replicate[]): {
  conditions: Condition[];
  files: LabelledPath[];
} {
  checkReplicates(counts);
  const conditions = [...new Set(counts.map(({ label }) => label))].map((name) => ({
    name,
    samples: range(counts.length).filter((i) => counts[i].label === name),
  }));
  if (conditions.length === counts.length) {
    const remedy = 'Give two or more matrices the same label; epicseg compare shows untested differences.';
    throw new UserError(`no condition has replicates. ${WHY_REPLICATES} ${remedy}`);
  }
  const files = counts.map(({ label, path, sample }, i) => ({
    label: sample ?? `${label}_${counts.slice(0, i + 1).filter((other) => other.label === label).length}`,
    path,
  }));
  checkLabels(
    files.map(({ label }) => label),
    '--sample',
  );
  return { conditions, files };
}
