import type { CountColumn } from '@epicseg/core';

const PAGE_BYTES = 4096;

/**
 * Has the system map fresh memory, which takes longer than parsing the counts that go into it; so idle
 * workers do it ahead of the reader. It changes no value, even if the reader has got there first.
 */
export function touchPages(columns: readonly CountColumn[]): void {
  for (const column of columns) {
    for (let bin = 0; bin < column.length; bin += PAGE_BYTES / column.BYTES_PER_ELEMENT)
      Atomics.or(column, bin, 0);
  }
}
