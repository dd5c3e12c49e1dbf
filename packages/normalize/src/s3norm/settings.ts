export const MATCH_METHODS = ['non0mean', 'non0median', 'mean', 'median'] as const;
export type MatchMethod = (typeof MATCH_METHODS)[number];

export const PEAK_METHODS = ['z', 'neglog10p'] as const;
export type PeakMethod = (typeof PEAK_METHODS)[number];

export const REFERENCE_METHODS = ['max1', 'median1', 'mean', 'median'] as const;
/** The track with the highest or the median FRiP, each bin's mean or median, or a track's number from 1. */
export type ReferenceRule = (typeof REFERENCE_METHODS)[number] | number;

/** How a target is fitted to a reference. */
export interface FitSettings {
  /** The statistic that is matched, in peaks and in background. Default: `non0mean`. */
  readonly match: MatchMethod;
  /** A first guess at the power B. The root that is found does not depend on it. Default: 2. */
  readonly initialPower: number;
  /** The false discovery rate of peaks. Default: 0.05. */
  readonly fdr: number;
  /** At least this share of the bins are peaks. Default: 0.001. */
  readonly minPeakShare: number;
  /** The highest value written, and the cap on powers in the fit. Default: 100,000. */
  readonly upperLimit: number;
  /** The lowest value written. Default: 0. */
  readonly lowerLimit: number;
  /** Where a bin's p-value comes from: its z-score, or its value read as -log10 p. Default: `z`. */
  readonly peakMethod: PeakMethod;
  /** Each track uses its own peaks and background, as tracks of different marks must. Default: false. */
  readonly crossMark: boolean;
}

export const DEFAULT_FIT_SETTINGS: FitSettings = {
  match: 'non0mean',
  initialPower: 2,
  fdr: 0.05,
  minPeakShare: 0.001,
  upperLimit: 100_000,
  lowerLimit: 0,
  peakMethod: 'z',
  crossMark: false,
};

/** The user's own common sets: 1 for each bin that belongs. */
export interface Masks {
  readonly peaks?: Uint8Array;
  readonly background?: Uint8Array;
}

/** A track with no more peaks than this takes its highest bins instead. */
export function fewestPeaks(bins: number, { minPeakShare }: FitSettings): number {
  return Math.floor(bins * minPeakShare);
}
