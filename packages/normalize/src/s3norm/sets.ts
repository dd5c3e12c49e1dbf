import { lowerBound } from '@epicseg/core';
import { toDistribution, type Distribution } from '../distribution.ts';
import { peakThreshold } from './peaks.ts';
import type { FitSettings, Masks } from './settings.ts';
import { distributionOf, type Signal } from './signal.ts';

/** Something about a track's peak bins, and the same about its background bins. */
export interface BySet<T> {
  readonly peaks: T;
  readonly background: T;
}

export interface ByTrack<T> {
  readonly reference: T;
  readonly target: T;
}

/** Counts the bins of one set by level, in both tracks. */
function tally({ reference, target }: ByTrack<Signal>, isMember: Uint8Array): ByTrack<Distribution> {
  const [ofReference, ofTarget] = [reference, target].map(({ levels }) => new Uint32Array(levels.length));
  const [referenceCodes, targetCodes] = [reference.codes, target.codes];
  for (let bin = 0; bin < isMember.length; bin++) {
    if (isMember[bin] === 0) continue;
    ofReference[referenceCodes[bin]]++;
    ofTarget[targetCodes[bin]]++;
  }
  return {
    reference: toDistribution(reference.levels, ofReference),
    target: toDistribution(target.levels, ofTarget),
  };
}

function firstPeakLevel(signal: Signal, settings: FitSettings): number {
  return lowerBound(signal.levels, peakThreshold(distributionOf(signal), settings));
}

function ownSets(signal: Signal, settings: FitSettings): BySet<Distribution> {
  const { levels, frequencies } = signal;
  const first = firstPeakLevel(signal, settings);
  return {
    peaks: toDistribution(levels.subarray(first), frequencies.subarray(first)),
    background: toDistribution(levels.subarray(0, first), frequencies.subarray(0, first)),
  };
}

function commonMasks({ reference, target }: ByTrack<Signal>, settings: FitSettings): BySet<Uint8Array> {
  const [referenceCodes, targetCodes] = [reference.codes, target.codes];
  const [referenceFirst, targetFirst] = [
    firstPeakLevel(reference, settings),
    firstPeakLevel(target, settings),
  ];
  const [peaks, background] = [new Uint8Array(targetCodes.length), new Uint8Array(targetCodes.length)];
  for (let bin = 0; bin < targetCodes.length; bin++) {
    const inReference = referenceCodes[bin] >= referenceFirst;
    if (inReference === targetCodes[bin] >= targetFirst) (inReference ? peaks : background)[bin] = 1;
  }
  return { peaks, background };
}

/** Each track's values in the peaks of both and in the background of both, or in its own. */
export function valuesBySet(
  pair: ByTrack<Signal>,
  settings: FitSettings,
  masks: Masks,
): ByTrack<BySet<Distribution>> {
  if (settings.crossMark) {
    return { reference: ownSets(pair.reference, settings), target: ownSets(pair.target, settings) };
  }
  const common = commonMasks(pair, settings);
  const peaks = tally(pair, masks.peaks ?? common.peaks);
  const background = tally(pair, masks.background ?? common.background);
  return {
    reference: { peaks: peaks.reference, background: background.reference },
    target: { peaks: peaks.target, background: background.target },
  };
}
