import { range } from '@epicseg/core';

export interface Chromosome {
  readonly name: string;
  readonly length: number;
}

/** Parallel arrays, in any order. Coordinates are as in BED. */
export interface Intervals {
  readonly chroms: readonly Chromosome[];
  /** Each interval's index into `chroms`. */
  readonly chrom: Uint32Array;
  readonly start: Uint32Array;
  readonly end: Uint32Array;
}

export interface FileOrder {
  /** By the bytes of their names, as readers search them. A chromosome's place here is its id. */
  readonly chroms: readonly Chromosome[];
  /** Each interval's id of its chromosome. */
  readonly ids: Uint32Array;
  /** The intervals by id and start. Equal ones keep their order. */
  readonly order: readonly number[];
}

export function fileOrder({ chroms, chrom, start }: Intervals): FileOrder {
  const keys = chroms.map(({ name }) => Buffer.from(name));
  const sorted = range(chroms.length).sort((a, b) => keys[a].compare(keys[b]));
  const idOf = new Uint32Array(chroms.length);
  sorted.forEach((index, id) => (idOf[index] = id));
  const ids = chrom.map((index) => idOf[index]);
  return {
    chroms: sorted.map((index) => chroms[index]),
    ids,
    order: range(ids.length).sort((a, b) => ids[a] - ids[b] || start[a] - start[b]),
  };
}
