import { plural, type Confusion, type Progress } from '@epicseg/core';

const MOST_PAIRS_NAMED = 8;

/** Names the states that the counts cannot tell apart. They must have the numbers that the files will have. */
export function warnOfConfusion(
  confused: readonly Confusion[] | undefined,
  wasChosen: boolean,
  progress: Progress,
): void {
  if (!confused?.length) return;
  const pairs = confused.slice(0, MOST_PAIRS_NAMED).map(({ states: [a, b] }) => `${a + 1} and ${b + 1}`);
  const more =
    confused.length > pairs.length ? `, and ${plural(confused.length - pairs.length, 'more pair')}` : '';
  const remedy = `Read each pair as one state, or ask for fewer states${wasChosen ? '' : '; -n auto chooses a number'}.`;
  progress.warn(`the counts cannot tell these states apart: ${pairs.join('; ')}${more}. ${remedy}`);
}
