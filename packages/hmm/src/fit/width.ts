import type { Model } from '@epicseg/core';

const WIDE_FROM_MARKS = 32;

/** Whether a model that weighs its evidence has so many marks, as a stacked one has, that their noise adds up. */
export function isWide({ evidence, marks }: Model): boolean {
  return evidence !== undefined && marks.length >= WIDE_FROM_MARKS;
}
