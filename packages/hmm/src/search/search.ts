import { argmax, deriveSeed, Random, range, sum, type Model, type NbType, type Pool } from '@epicseg/core';
import type { Observations } from '../data/observations.ts';
import type { HmmTasks } from '../worker.ts';
import type { Candidate, Sizes } from './descent.ts';
import { drawWindows, growStates } from './grow.ts';
import { drawSearchSample } from './samples.ts';

export interface SearchOptions {
  readonly marks: readonly string[];
  readonly sizes: Sizes;
  readonly nbtype: NbType;
  readonly seed: number;
  readonly pool: Pool;
  /** Called with the best candidate so far, after each round. */
  readonly onRound: (best: Candidate) => void;
}

/** Descents per round. They are fixed, not one per thread, so that the result is the same on any machine. */
const DESCENTS = { first: 4, later: 2 };
/** A sample smaller than this affords twice as many. */
const SMALL_SAMPLE = 20_000;
const MOST_ROUNDS = 6;
/** A round that gains less than this per bin is the last. */
const LEAST_GAIN = 2e-4;
/** Later rounds look this many states to each side of the best size. */
const REACH = 2;
/** A usual dispersion, for placing the first states. */
const FIRST_R = 5;

function oneState(sample: readonly Observations[], marks: readonly string[], nbtype: NbType): Model {
  const [reads, bins] = [marks.map(() => 0), marks.map(() => 0)];
  for (const data of sample) {
    data.marks.forEach((mark, m) => {
      reads[mark] += data.weight * sum(data.columns[m]);
      bins[mark] += data.weight * data.bins;
    });
  }
  const emission = {
    r: nbtype === 'pois' ? Infinity : FIRST_R,
    means: reads.map((total, m) => total / Math.max(bins[m], 1)),
  };
  return { marks, emissions: [emission], transitions: [[1]], initial: [[1]] };
}

/** A valid model of the given size at once, for a run that is stopped before any search has ended. */
export function roughModel(
  sample: readonly Observations[],
  { marks, sizes, nbtype, seed }: SearchOptions,
): Model {
  const random = new Random(seed);
  return growStates(
    oneState(sample, marks, nbtype),
    sizes.most - 1,
    drawWindows(sample, false, random),
    random,
  );
}

export function bestOf(candidates: readonly Candidate[]): Candidate {
  return candidates[argmax(candidates.map(({ score }) => score))];
}

/**
 * The best model found for each size, smallest first. The first round starts from nothing; each later
 * one regrows the best model, so that a state that was missed can displace one that was wasted.
 */
export async function searchStates(
  training: readonly Observations[],
  options: SearchOptions,
): Promise<Candidate[]> {
  const { marks, sizes, seed, pool, onRound } = options;
  // Own dispersions would let a state cover two others by being vague; they are fitted afterwards.
  const nbtype = options.nbtype === 'pois' ? 'pois' : 'dep';
  const sample = drawSearchSample(training, sizes.most, seed);
  const effort = sum(sample.map((data) => data.bins)) < SMALL_SAMPLE ? 2 : 1;
  const call = pool.caller<HmmTasks>('hmm');
  const bySize: Candidate[] = [];
  const runRound = async (
    round: number,
    descents: number,
    start: Model,
    wanted: Sizes,
    surplus: number,
  ): Promise<Candidate> => {
    const tasks = range(descents * effort).map((i) => {
      const plan = {
        sample,
        nbtype,
        start,
        peak: wanted.most + surplus,
        sizes: wanted,
        seedAsInGenome: i % 2 === 1,
      } as const;
      return call('descend', { ...plan, seed: deriveSeed(seed, 'descent', round, i) });
    });
    for (const candidate of (await Promise.all(tasks)).flat()) {
      const index = candidate.model.emissions.length - sizes.least;
      if (!(bySize[index]?.score >= candidate.score)) bySize[index] = candidate;
    }
    onRound(bestOf(bySize));
    return bestOf(bySize);
  };
  const firstSurplus = Math.min(Math.ceil((sizes.least * 2) / 3) + 1, 20);
  let best = await runRound(
    0,
    DESCENTS.first,
    oneState(sample, marks, nbtype),
    sizes,
    Math.max(firstSurplus, 4),
  );
  for (let round = 1; round < MOST_ROUNDS; round++) {
    const [size, before] = [best.model.emissions.length, best.score];
    const near = { least: Math.max(size - REACH, sizes.least), most: Math.min(size + REACH, sizes.most) };
    best = await runRound(round, DESCENTS.later, best.model, near, Math.min(Math.ceil(size / 4) + 1, 10));
    if (best.score - before < LEAST_GAIN) break;
  }
  return bySize;
}
