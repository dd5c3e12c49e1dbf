/** Why records were not counted. Each is listed under the first reason that applies, in this order. */
export interface DroppedReads {
  /** Of a cell that the table of groups does not list. */
  unlistedBarcode: number;
  /** Unmapped, or without a position. */
  unmapped: number;
  /** Has another of the flags to exclude. */
  excludedFlags: number;
  lowMapq: number;
  notProperPair: number;
  /** A pair counts once, through its first mate. */
  secondMate: number;
  shortFragment: number;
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
  /** Flagged as mapped all the same. */
  withoutCigar: number;
  /** The rest describe the mapped records that have no excluded flag. */
  paired: number;
  /** Of proper pairs. */
  firstMates: number;
  secondMates: number;
  /** Pairs that were to count, and have a TLEN of 0. */
  withoutLength: number;
  duplicates: number;
  /** Secondary and supplementary. */
  extraAlignments: number;
  /** Whole fragments, as opposed to reads. */
  fragments: number;
  withoutMapq: number;
}

export function emptyTally(): Tally {
  const dropped = {
    unlistedBarcode: 0,
    unmapped: 0,
    excludedFlags: 0,
    lowMapq: 0,
    notProperPair: 0,
    secondMate: 0,
    shortFragment: 0,
    longFragment: 0,
    outsideRegions: 0,
  };
  return {
    seen: 0,
    counted: 0,
    dropped,
    primary: 0,
    primaryDuplicates: 0,
    withoutCigar: 0,
    paired: 0,
    firstMates: 0,
    secondMates: 0,
    withoutLength: 0,
    duplicates: 0,
    extraAlignments: 0,
    fragments: 0,
    withoutMapq: 0,
  };
}

/** The mapped records that have no excluded flag. */
export function usableOf({ seen, dropped }: Tally): number {
  return seen - dropped.unlistedBarcode - dropped.unmapped - dropped.excludedFlags;
}

function addNumbers<Key extends string>(total: Record<Key, number>, part: Record<Key, number>): void {
  for (const key of Object.keys(part) as Key[]) total[key] += part[key];
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const total = emptyTally();
  for (const { dropped, ...numbers } of tallies) {
    addNumbers(total.dropped, dropped);
    addNumbers<keyof typeof numbers>(total, numbers);
  }
  return total;
}
