/** A state's negative multinomial distribution. */
export interface Emission {
  /** The dispersion; `Infinity` for Poisson. */
  readonly r: number;
  /** The mean count of each mark. */
  readonly means: readonly number[];
}

/** A hidden Markov model. States count from 0 in memory and from 1 in files. */
export interface Model {
  readonly marks: readonly string[];
  readonly emissions: readonly Emission[];
  /** `transitions[from][to]`. */
  readonly transitions: readonly (readonly number[])[];
  /** `initial[sequence][state]`: one sequence per region, dataset after dataset. */
  readonly initial: readonly (readonly number[])[];
}

/** A starting point for training: whatever is missing is estimated from the counts. */
export interface PartialModel extends Partial<Model> {
  readonly nstates: number;
}
