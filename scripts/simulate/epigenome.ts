import type { Epigenome } from './genome.ts';
import { generator } from './random.ts';

interface EpigenomeOptions {
  seed: number;
  nstates: number;
  nmarks: number;
}

/**
 * The `marks` and `states` of `simulateCounts`, drawn at random. Each state but the last, the background, has its
 * own one to three marks, at 3 to 40 reads a bin, and runs for 3 to 60 bins.
 */
export function randomEpigenome({ seed, nstates, nmarks }: EpigenomeOptions): Epigenome {
  const random = generator(seed);
  const between = (least: number, most: number): number => least * (most / least) ** random.uniform();
  const background = Array.from({ length: nmarks }, () => between(0.4, 1));
  const patterns = new Map<string, number[]>();
  while (patterns.size < nstates - 1) {
    const present = Array.from({ length: 1 + random.below(3) }, () => random.below(nmarks));
    patterns.set([...new Set(present)].sort().join(), present);
  }
  const states = [...patterns.values()].map((present) => ({
    means: background.map((mean, mark) => (present.includes(mark) ? between(3, 40) : mean)),
    length: between(3, 60),
    next: [nstates - 1, random.below(nstates)],
  }));
  return {
    marks: background.map((_, mark) => `mark${mark + 1}`),
    states: [...states, { means: background, length: 120, next: [...states.keys()] }],
  };
}
