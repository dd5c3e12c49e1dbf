import { Random, type Model } from '@epicseg/core';
import { FAMILIES, type NbType, type Pair } from '@epicseg/emissions';
import { inMemory, type Observations } from '../data/observations.ts';
import { climb, type Climb } from '../fit/accelerated.ts';
import { onThisThread } from '../pass/pass.ts';
import { criterion } from './criterion.ts';
import { drawWindows, growStates } from './grow.ts';
import { mergeStates, rankMerges } from './merge.ts';

export interface Sizes {
  readonly least: number;
  readonly most: number;
}

export interface Candidate {
  readonly model: Model;
  /** The criterion, per bin. */
  readonly score: number;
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
  readonly seedAsInGenome: boolean;
  readonly seed: number;
}

/** EM steps after growing, after a merge, and before a model is scored. */
const STEPS = { grown: 8, merged: 2, scored: 12 };
const TOLERANCE_PER_BIN = 2e-5;
/** Far above the sizes wanted, this share of the surplus is merged at once. */
const SURPLUS_SHARE = 1 / 3;

function disjoint(pairs: readonly Pair[]): Pair[] {
  const chosen: Pair[] = [];
  for (const pair of pairs) if (!chosen.flat().some((k) => pair.includes(k))) chosen.push(pair);
  return chosen;
}

/** Grows a model past the size wanted, then merges its states down. Returns a model of each size, largest first. */
export async function descend({
  sample,
  nbtype,
  start,
  peak,
  sizes,
  seedAsInGenome,
  seed,
}: Descent): Promise<Candidate[]> {
  const family = FAMILIES[nbtype];
  const random = new Random(seed);
  const trace: number[] = [];
  const fit = async (model: Model, maxiter: number): Promise<Climb> => {
    const fitted = await climb(
      model,
      inMemory(sample),
      { execute: onThisThread, family, maxiter },
      TOLERANCE_PER_BIN,
    );
    trace.push(...fitted.trace);
    return fitted;
  };
  const windows = drawWindows(sample, seedAsInGenome, random);
  let { model, statistics } = await fit(
    growStates(start, peak - start.emissions.length, windows, random),
    STEPS.grown,
  );
  const found: Candidate[] = [];
  for (;;) {
    const size = model.emissions.length;
    if (size <= sizes.most)
      found.push({ model, score: criterion(model, statistics, family) / statistics.bins, trace: [...trace] });
    if (size === sizes.least) return found;
    const merges = Math.max(Math.ceil((size - sizes.most) * SURPLUS_SHARE), 1);
    const merged = mergeStates(
      model,
      statistics,
      disjoint(rankMerges(model, statistics, family).slice(0, merges)),
    );
    ({ model, statistics } = await fit(
      merged,
      merged.emissions.length <= sizes.most ? STEPS.scored : STEPS.merged,
    ));
  }
}
