/** A state's distribution of counts: negative multinomial, unless it has a `concentration`. */
export interface Emission {
  /** The dispersion; `Infinity` for Poisson. */
  readonly r: number;
  /** The mean count of each mark. */
  readonly means: readonly number[];
  /** How closely the marks' shares of a bin keep to those of `means`; `Infinity` if only chance moves them. */
  readonly concentration?: number;
}

/** The powers, from 0 to 1, to which the two factors of an emission are raised, as neighbouring bins repeat each other. */
export interface Evidence {
  /** On the bin's total count. */
  readonly total: number;
  /** On how the marks share it. */
  readonly shares: number;
}

/** A hidden Markov model. States count from 0 in memory and from 1 in files. */
export interface Model {
  readonly marks: readonly string[];
  readonly emissions: readonly Emission[];
  /** `transitions[from][to]`. */
  readonly transitions: readonly (readonly number[])[];
  /** `initial[sequence][state]`: one sequence per region, dataset after dataset. */
  readonly initial: readonly (readonly number[])[];
  /** Absent if every bin counts in full. */
  readonly evidence?: Evidence;
  /** In bases, of the counts that it was trained on. Absent from the models that EpiCSeg writes too. */
  readonly binSize?: number;
}

/** A starting point for training: whatever is missing is estimated from the counts. */
export interface PartialModel extends Partial<Model> {
  readonly nstates: number;
}
