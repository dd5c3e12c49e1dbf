import { argmax, range } from '@epicseg/core';
import type { ReferenceRule } from './settings.ts';

/** Whether the reference is made of all tracks, and is none of them. */
export function isPooled(rule: ReferenceRule): rule is 'mean' | 'median' {
  return rule === 'mean' || rule === 'median';
}

/** The index of the track that is the reference. Of an even number, the median is the lower. */
export function chooseReference(
  rule: Exclude<ReferenceRule, 'mean' | 'median'>,
  frips: readonly number[],
): number {
  if (typeof rule === 'number') return rule - 1;
  if (rule === 'max1') return argmax(frips);
  return range(frips.length).sort((a, b) => frips[a] - frips[b])[(frips.length - 1) >> 1];
}
