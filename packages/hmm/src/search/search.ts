import { argmax, deriveSeed, range, sum, type Evidence, type Pool } from '@epicseg/core';
import { FAMILIES, searchedAs, type NbType } from '@epicseg/emissions';
import type { Observations } from '../data/observations.ts';
import { chanceGain } from './criterion.ts';
import type { Candidate, descend, Sizes } from './descent.ts';
import { oneState } from './rough.ts';
import { drawSearchSample, joinWeighted } from './samples.ts';
import { chooseStrategy, type Plan } from './strategies.ts';

export interface SearchOptions {
  readonly marks: readonly string[];
  readonly sizes: Sizes;
  readonly nbtype: NbType;
  readonly evidence?: Evidence;
  readonly isPruned: boolean;
  readonly seed: number;
  readonly pool: Pool;
  /** Called with the best candidate so far, after each round. */
  readonly onRound: (best: Candidate) => void;
}

/** A round has gained nothing below this per bin; when pruned, below this share of what a model gains by chance. */
const LEAST_GAIN = { perBin: 2e-4, shareOfChance: 0.25 };

export function bestOf(candidates: readonly Candidate[]): Candidate {
  return candidates[argmax(candidates.map(({ score }) => score))];
}

/** The best model found for each size, smallest first. */
export async function searchStates(
  training: readonly Observations[],
  options: SearchOptions,
): Promise<Candidate[]> {
  const { marks, sizes, evidence, isPruned, seed, pool, onRound } = options;
  const nbtype = searchedAs(options.nbtype);
  const sample = drawSearchSample(training, sizes.most, seed);
  const start = { ...oneState(sample, marks, FAMILIES[nbtype]), ...(evidence && { evidence }) };
  const bins = sum(sample.map((data) => data.bins));
  const strategy = chooseStrategy(start, sizes, bins, isPruned);
  const chance = isPruned ? chanceGain(sizes.least, marks.length, bins) : 0;
  const leastGain = Math.max(LEAST_GAIN.perBin, LEAST_GAIN.shareOfChance * chance);
  const pruned = isPruned ? joinWeighted(sample) : undefined;
  const call = pool.caller<{ descend: typeof descend }>('hmm');
  let found: Candidate[] = [];
  const run = async (plans: readonly Plan[], round: number): Promise<Candidate[]> => {
    const leads = strategy.confirmsLeads
      ? new Map(found.map(({ model, score }) => [model.emissions.length, score]))
      : undefined;
    const descents = plans.map((plan, index) =>
      call('descend', {
        ...plan,
        sample,
        nbtype,
        leads,
        pruned,
        seedAsInGenome: index % 2 === 1,
        seed: deriveSeed(seed, 'descent', round, index),
      }),
    );
    return (await Promise.all(descents)).flat();
  };

  // The short descent goes last, to the worker that is free first.
  const [first, [singleState]] = await Promise.all([
    run(strategy.first, 0),
    run([{ start, peak: 1, sizes: { least: 1, most: 1 } }], 0),
  ]);
  found = first;
  for (let round = 0, idle = 0, before = -Infinity; ; round++) {
    // Real counts never follow the model exactly, so with enough reads some further split always gains a little.
    const wholeGain = Math.max(bestOf(found).score - singleState.score, 0);
    const charge = (candidate: Candidate): Candidate => ({
      ...candidate,
      score: candidate.score - strategy.charge(candidate, wholeGain),
    });
    found = range(sizes.most - sizes.least + 1).map((i) => {
      const rivals = found.filter(({ model }) => model.emissions.length === sizes.least + i);
      return rivals[argmax(rivals.map((rival) => charge(rival).score))];
    });
    const charged = found.map(charge);
    const best = bestOf(charged);
    onRound(best);
    idle = best.score - before < leastGain ? idle + 1 : 0;
    if (idle === strategy.patience || round + 1 === strategy.mostRounds) return charged;
    before = best.score;
    found.push(...(await run(strategy.later(best.model, round + 1), round + 1)));
  }
}
