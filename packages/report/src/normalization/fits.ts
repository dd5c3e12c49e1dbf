// What the page of S3norm's diagnostics is told.

/** Target against reference: bins counted on a square grid over log10(1 + value), from 0 to `extent`. */
export interface PairDensity {
  readonly extent: number;
  readonly side: number;
  /** Cell `reference * side + target`. */
  readonly before: ArrayLike<number>;
  readonly after: ArrayLike<number>;
}

export interface SampleFit {
  readonly sample: string;
  readonly isReference: boolean;
  readonly frip: number;
  readonly factors: {
    readonly meanRatio: number;
    readonly a: number;
    readonly b: number;
    readonly uncapped: boolean;
  };
  readonly density: PairDensity;
}

/** Samples that were normalized to one reference: a step of the pipeline, or a mark. */
export interface FitGroup {
  readonly title: string;
  /** The reference, in words. */
  readonly reference: string;
  readonly fits: readonly SampleFit[];
}
