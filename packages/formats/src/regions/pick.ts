import { binRegions, byChromosome, lowerBound, type Bins, type Region } from '@epicseg/core';
import { matchChromosomes } from './chromosomes.ts';
import { refine } from './fit-bins.ts';

export interface Picked {
  /** Those that lie wholly in the wanted regions, in their own order but with the names of those. */
  readonly bins: Bins;
  /** The first wanted region that reaches beyond the bins. Absent if the regions are a subset. */
  readonly beyond?: Region;
}

/** One chromosome's stretches, ascending, which do not touch. */
interface Cover {
  readonly starts: number[];
  readonly ends: number[];
}

function coverOf(regions: readonly Region[]): Map<string, Cover> {
  const covers = new Map<string, Cover>();
  for (const [chrom, sorted] of byChromosome(regions)) {
    const [starts, ends]: number[][] = [[], []];
    for (const { start, end } of sorted) {
      const last = ends.length - 1;
      if (last >= 0 && start <= ends[last]) ends[last] = Math.max(ends[last], end);
      else {
        starts.push(start);
        ends.push(end);
      }
    }
    covers.set(chrom, { starts, ends });
  }
  return covers;
}

/** The whole bins of a region that lie in the cover. */
function clip({ chrom, start, end }: Region, { starts, ends }: Cover, binSize: number): Region[] {
  const onGrid = (position: number, round: (bins: number) => number): number =>
    start + round((position - start) / binSize) * binSize;
  const pieces: Region[] = [];
  for (let i = lowerBound(ends, start + 1); i < starts.length && starts[i] < end; i++) {
    const [from, to] = [Math.max(starts[i], start), Math.min(ends[i], end)];
    pieces.push({ chrom, start: onGrid(from, Math.ceil), end: onGrid(to, Math.floor) });
  }
  return pieces.filter((piece) => piece.start < piece.end);
}

/** The bins of `own` that the regions ask for. */
export function pickBins(own: Bins, wanted: readonly Region[]): Picked {
  const { binSize } = own;
  const asked = coverOf(wanted);
  const names = matchChromosomes(
    own.regions.map(({ chrom }) => chrom),
    asked.keys(),
  );
  const renamed = own.regions.flatMap(({ chrom, start, end }) =>
    names.has(chrom) ? { chrom: names.get(chrom)!, start, end } : [],
  );
  const covered = coverOf(renamed);
  const isCovered = ({ chrom, start, end }: Region): boolean => {
    const cover = covered.get(chrom);
    return cover !== undefined && cover.starts[lowerBound(cover.ends, end)] <= start;
  };
  // getcounts trims such regions, so the ends that it cut off are not missed.
  const areRagged = wanted.some(({ start, end }) => (end - start) % binSize !== 0);
  const picked = renamed.flatMap((region) => clip(region, asked.get(region.chrom)!, binSize));
  return {
    bins: binRegions(picked, binSize),
    beyond: wanted.find(
      (region) => !isCovered(region) && !(areRagged && refine([region], binSize).every(isCovered)),
    ),
  };
}
