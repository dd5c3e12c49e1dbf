// The fragments of one group of cells, and their matrix as text, which a worker writes.
import { writeSparseCounts } from '@epicseg/formats';
import { ByteWriter } from '@epicseg/io';
import type { Replicates } from '../replicates.ts';
import { readSpill } from './spill.ts';
import type { GroupShare } from './split-file.ts';

export interface Group {
  readonly name: string;
  /** Of the files whose tables have the group, in their order. */
  readonly shares: readonly (GroupShare & {
    readonly label: string;
    readonly replicates: Replicates;
    readonly path: string;
  })[];
}

export interface TextTarget {
  readonly group: Group;
  readonly path: string;
  /** What `Outputs.stage(path)` gave. */
  readonly aside: string;
}

export const marksOf = ({ shares }: Group): string[] => [...new Set(shares.map(({ label }) => label))];

/** A median of replicates needs their whole columns. */
export const isSummed = ({ shares }: Group): boolean =>
  shares.every(
    ({ label, replicates }, i) => replicates === 'sum' || shares.findIndex((s) => s.label === label) === i,
  );

export function writeGroupText({ group, path, aside, bins }: TextTarget & { readonly bins: number }): void {
  const marks = marksOf(group);
  writeSparseCounts(new ByteWriter(path, aside), path, {
    marks,
    bins,
    *readsNear(mark, from, to) {
      for (const { label, spill } of group.shares)
        if (label === marks[mark]) yield* readSpill(spill, from, to);
    },
  });
}
