/** Why records were not counted. Each is listed under the first reason that applies, in this order. */
export interface DroppedReads {
  /** Unmapped, or without a position. */
  unmapped: number;
  /** Has another of the flags to exclude. */
  excludedFlags: number;
  lowMapq: number;
  notProperPair: number;
  /** A pair counts once, through its first mate. */
  secondMate: number;
  longFragment: number;
  outsideRegions: number;
}

/** What became of the records of one file: `seen` is `counted` plus all of `dropped`. */
export interface Tally {
  seen: number;
  counted: number;
  readonly dropped: DroppedReads;
  /** Mapped records that are neither secondary nor supplementary, whatever became of them. */
  primary: number;
  primaryDuplicates: number;
  /** The next four describe the mapped records that have no excluded flag. */
  paired: number;
  duplicates: number;
  /** Whole fragments, as opposed to reads. */
  fragments: number;
  withoutMapq: number;
}

export function emptyTally(): Tally {
  const dropped = {
    unmapped: 0,
    excludedFlags: 0,
    lowMapq: 0,
    notProperPair: 0,
    secondMate: 0,
    longFragment: 0,
    outsideRegions: 0,
  };
  return {
    seen: 0,
    counted: 0,
    dropped,
    primary: 0,
    primaryDuplicates: 0,
    paired: 0,
    duplicates: 0,
    fragments: 0,
    withoutMapq: 0,
  };
}

function addNumbers<Key extends string>(total: Record<Key, number>, part: Record<Key, number>): void {
  for (const key of Object.keys(part) as Key[]) total[key] += part[key];
}

export function addTally(total: Tally, { dropped, ...numbers }: Tally): void {
  addNumbers(total.dropped, dropped);
  addNumbers<keyof typeof numbers>(total, numbers);
}
