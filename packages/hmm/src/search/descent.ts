import { argmax, Random, type Model } from '@epicseg/core';
import { FAMILIES, type NbType, type Pair } from '@epicseg/emissions';
import { inMemory, type Observations } from '../data/observations.ts';
import { climb, type Climb } from '../fit/accelerated.ts';
import type { Statistics } from '../fit/expectation.ts';
import { isWide } from '../fit/width.ts';
import { onThisThread } from '../pass/pass.ts';
import { criterion } from './criterion.ts';
import { addStates } from './grow.ts';
import { seedStates } from './seeds.ts';
import { growWide } from './grow-wide.ts';
import { drawWindows } from './windows.ts';
import { mergeStates, rankMerges } from './merge.ts';

export interface Sizes {
  readonly least: number;
  readonly most: number;
}

export interface Candidate {
  readonly model: Model;
  /** The criterion, per bin. */
  readonly score: number;
  readonly overlaps: Statistics['overlaps'];
  /** The log-likelihood per bin at each step that led to it, from the start of its descent. */
  readonly trace: readonly number[];
}

export interface Descent {
  readonly sample: readonly Observations[];
  readonly nbtype: NbType;
  readonly start: Model;
  /** The number of states to grow to. */
  readonly peak: number;
  /** The sizes to keep on the way down. */
  readonly sizes: Sizes;
  /** What a disputed bin costs, in nats, when merges are ranked. */
  readonly dispute?: number;
  /** The ranking is an estimate. With more than one trial, that many merges are made, and the criterion chooses. */
  readonly trials?: number;
  readonly pace?: keyof typeof PACES;
  /** The same sample for pruned passes, if they are to be used. */
  readonly pruned?: readonly Observations[];
  readonly seedAsInGenome: boolean;
  readonly seed: number;
  /** The leading score of each size. A model that comes close is trained further: it may pass it, or drift elsewhere. */
  readonly leads?: ReadonlyMap<number, number>;
}

/** EM steps while growing and after it, to try a merge, after a merge, before a model is scored, and before it takes the lead. */
const STEPS = { growing: 3, grown: 8, tried: 1, merged: 2, scored: 12, leading: 30 };
const TOLERANCE_PER_BIN = 2e-5;
/** A model this close to the lead, per bin, may pass it once it has converged. */
const CLOSE = 3e-3;
/**
 * Far above the sizes wanted, a share of the surplus is merged at once, from among `reach` times as many of the best
 * pairs. A large model has many states to spare, which are all in each other's best pairs.
 */
const PACES = { careful: { share: 1 / 3, reach: 1 }, brisk: { share: 1 / 2, reach: 4 } };

/** The first `most` of the pairs that share no state with an earlier one. */
function disjoint(pairs: readonly Pair[], most: number): Pair[] {
  const chosen: Pair[] = [];
  for (const pair of pairs)
    if (chosen.length < most && !chosen.flat().some((k) => pair.includes(k))) chosen.push(pair);
  return chosen;
}

/** Grows a model past the size wanted, then merges its states down. Returns a model of each size, largest first. */
export async function descend({
  sample,
  nbtype,
  start,
  peak,
  sizes,
  pruned,
  seedAsInGenome,
  seed,
  leads,
  dispute,
  trials = 1,
  pace = 'careful',
}: Descent): Promise<Candidate[]> {
  const family = FAMILIES[nbtype];
  const random = new Random(seed);
  const trace: number[] = [];
  const train = (model: Model, maxiter: number): Promise<Climb> =>
    climb(
      model,
      inMemory(pruned ?? sample),
      {
        execute: onThisThread,
        family,
        maxiter,
        isPruned: pruned !== undefined,
        overlaps: family.weighsEvidence,
      },
      TOLERANCE_PER_BIN,
    );
  const fit = async (model: Model, maxiter: number): Promise<Climb> => {
    const fitted = await train(model, maxiter);
    trace.push(...fitted.trace);
    return fitted;
  };
  const scoreOf = ({ model, statistics }: Climb): number =>
    criterion(model, statistics, family) / statistics.bins;
  const bestMerge = async ({ model, statistics }: Climb, pairs: readonly Pair[]): Promise<Model> => {
    const tried: Climb[] = [];
    for (const pair of pairs) tried.push(await train(mergeStates(model, statistics, [pair]), STEPS.tried));
    return tried[argmax(tried.map(scoreOf))].model;
  };
  const missing = peak - start.emissions.length;
  const grown = isWide(start)
    ? await growWide(start, peak, sample, random, async (model) => (await fit(model, STEPS.growing)).model)
    : addStates(start, seedStates(start, missing, drawWindows(sample, seedAsInGenome, random), random));
  let fitted = await fit(grown, STEPS.grown);
  const found: Candidate[] = [];
  for (;;) {
    const size = fitted.model.emissions.length;
    if (leads?.has(size) && !fitted.converged && scoreOf(fitted) > leads.get(size)! - CLOSE)
      fitted = await fit(fitted.model, STEPS.leading);
    const { model, statistics } = fitted;
    if (size <= sizes.most)
      found.push({
        model,
        score: scoreOf(fitted),
        overlaps: statistics.overlaps,
        trace: [...trace],
      });
    if (size === sizes.least) return found;
    const merges = Math.max(Math.ceil((size - sizes.most) * PACES[pace].share), 1);
    const ranked = rankMerges(model, statistics, family, dispute);
    const merged =
      merges === 1 && trials > 1
        ? await bestMerge(fitted, ranked.slice(0, trials))
        : mergeStates(model, statistics, disjoint(ranked.slice(0, merges * PACES[pace].reach), merges));
    fitted = await fit(merged, merged.emissions.length <= sizes.most ? STEPS.scored : STEPS.merged);
  }
}
