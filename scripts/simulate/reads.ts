import type { Random } from './random.ts';

/** What differs from one library to the next. */
export interface ReadNoise {
  /** Each mark has its own random factor in each bin; this is the standard deviation of its logarithm. */
  markNoise?: number;
  /** Reads come in clumps of this mean size, 1 or more. The mean count stays as it is. */
  clump?: number;
}

/** Returns a function that draws the count of one mark in one bin. */
export function readCounter(
  random: Random,
  { markNoise = 0.25, clump = 1 }: ReadNoise,
): (mean: number) => number {
  if (!(clump >= 1)) throw new RangeError(`A clump holds 1 read or more, not ${clump}.`);
  const logOfGrowing = Math.log(1 - 1 / clump);
  return (mean) => {
    const clumps = random.poisson((mean / clump) * Math.exp(markNoise * random.normal()));
    if (clump === 1) return clumps;
    // Geometric sizes, like the counts in the background of CUT&Tag.
    let reads = clumps;
    for (let i = 0; i < clumps; i++) reads += Math.floor(Math.log(random.uniform()) / logOfGrowing);
    return reads;
  };
}
