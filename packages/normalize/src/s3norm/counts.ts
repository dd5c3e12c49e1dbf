// S3norm for a column of read counts, which must be whole numbers again afterwards.
import { Random, type CountColumn } from '@epicseg/core';
import { contentSeed } from '../distribution.ts';
import { columnFor } from '../quantile/replicates.ts';
import type { Constraints } from './advice.ts';
import { pairDensity, type Density } from './density.ts';
import { fitFactors, transformSignal, type Factors } from './fit.ts';
import { frip } from './peaks.ts';
import type { FitSettings, Masks } from './settings.ts';
import { countSignal, distributionOf, isSameSignal, type Signal } from './signal.ts';

/** Rounds up as often as the fraction says, which keeps the mean of every level. */
function roundSignal({ levels, codes }: Signal, seed: number, into: CountColumn): void {
  const random = new Random(seed);
  const whole = Uint32Array.from(levels, Math.floor);
  const fractions = levels.map((level, code) => level - whole[code]);
  for (let bin = 0; bin < codes.length; bin++) {
    const code = codes[bin];
    into[bin] = whole[code] + Number(random.uniform() < fractions[code]);
  }
}

export interface CountsJob {
  /** It is overwritten. */
  readonly column: CountColumn;
  readonly reference: Signal;
  readonly settings: FitSettings;
  readonly masks: Masks;
  readonly constraints?: Constraints;
  readonly seed: number;
}

export interface CountsResult {
  /** The job's column, or a wider one. */
  readonly column: CountColumn;
  readonly isReference: boolean;
  readonly frip: number;
  readonly factors: Factors;
  readonly density: Density;
}

export function s3normCounts({
  column,
  reference,
  settings,
  masks,
  constraints,
  seed,
}: CountsJob): CountsResult {
  const target = countSignal(column);
  const own = distributionOf(target);
  const ownFrip = frip(own);
  const factors = fitFactors({ reference, target }, settings, masks, constraints);
  const normalized = transformSignal(target, factors, settings);
  // No reads stay no reads, whatever the lower limit.
  if (target.levels[0] === 0) normalized.levels[0] = 0;
  const isReference = isSameSignal(reference, target);
  const density = pairDensity({ reference, target }, normalized);
  const into = columnFor(column, Math.ceil(normalized.levels.at(-1)!));
  roundSignal(normalized, contentSeed(seed, own), into);
  return { column: into, isReference, frip: ownFrip, factors, density };
}
