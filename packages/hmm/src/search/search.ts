import { argmax, deriveSeed, Random, range, sum, type Model, type Pool } from '@epicseg/core';
import { FAMILIES, searchedAs, type NbType } from '@epicseg/emissions';
import type { Observations } from '../data/observations.ts';
import type { Candidate, descend as descendTask, Descent, Sizes } from './descent.ts';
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

type Plan = Pick<Descent, 'start' | 'peak' | 'sizes'>;

/** Descents per round. They are fixed, not one per thread, so that the result is the same on any machine. */
const DESCENTS = { first: 4, later: 2 };
/** A sample smaller than this affords twice as many. */
const SMALL_SAMPLE = 20_000;
const MOST_ROUNDS = 6;
/** A round that gains less than this per bin is the last. */
const LEAST_GAIN = 2e-4;
/** Later rounds look this many states to each side of the best size. */
const REACH = 2;
/** The share of the whole gain in the criterion that each state must earn. */
const LEAST_SHARE = 0.001;

function oneState(sample: readonly Observations[], marks: readonly string[], nbtype: NbType): Model {
  const [reads, bins] = [marks.map(() => 0), marks.map(() => 0)];
  for (const data of sample) {
    data.marks.forEach((mark, m) => {
      reads[mark] += data.weight * sum(data.columns[m]);
      bins[mark] += data.weight * data.bins;
    });
  }
  const emission = FAMILIES[nbtype].stateWith(reads.map((total, m) => total / Math.max(bins[m], 1)));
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

function regrowing(start: Model, { least, most }: Sizes): Plan {
  const size = start.emissions.length;
  const sizes = { least: Math.max(size - REACH, least), most: Math.min(size + REACH, most) };
  return { start, sizes, peak: sizes.most + Math.min(Math.ceil(size / 4) + 1, 10) };
}

export function bestOf(candidates: readonly Candidate[]): Candidate {
  return candidates[argmax(candidates.map(({ score }) => score))];
}

/**
 * Real counts never follow the model exactly, so with enough reads some further split always gains a
 * little. A state must therefore earn a share of what all states together gain over a single one.
 */
function chargeForStates(candidates: readonly Candidate[], singleState: Candidate): Candidate[] {
  const charge = LEAST_SHARE * Math.max(bestOf(candidates).score - singleState.score, 0);
  return candidates.map((candidate) => ({
    ...candidate,
    score: candidate.score - charge * candidate.model.emissions.length,
  }));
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
  const nbtype = searchedAs(options.nbtype);
  const sample = drawSearchSample(training, sizes.most, seed);
  const effort = sum(sample.map((data) => data.bins)) < SMALL_SAMPLE ? 2 : 1;
  const call = pool.caller<{ descend: typeof descendTask }>('hmm');
  const descend = (plan: Plan, round: number, index: number): Promise<Candidate[]> =>
    call('descend', {
      ...plan,
      sample,
      nbtype,
      seedAsInGenome: index % 2 === 1,
      seed: deriveSeed(seed, 'descent', round, index),
    });

  const start = oneState(sample, marks, nbtype);
  const [singleState] = await descend({ start, peak: 1, sizes: { least: 1, most: 1 } }, 0, 0);
  const bySize: Candidate[] = [];
  let plan: Plan = {
    start,
    peak: sizes.most + Math.min(Math.max(Math.ceil((sizes.least * 2) / 3) + 1, 4), 20),
    sizes,
  };
  for (let round = 0, before = -Infinity; ; round++) {
    const descents = effort * (round === 0 ? DESCENTS.first : DESCENTS.later);
    for (const candidate of (await Promise.all(range(descents).map((i) => descend(plan, round, i)))).flat()) {
      const index = candidate.model.emissions.length - sizes.least;
      if (!(bySize[index]?.score >= candidate.score)) bySize[index] = candidate;
    }
    const charged = chargeForStates(bySize, singleState);
    const best = bestOf(charged);
    onRound(best);
    if (best.score - before < LEAST_GAIN || round + 1 === MOST_ROUNDS) return charged;
    [plan, before] = [regrowing(best.model, sizes), best.score];
  }
}
