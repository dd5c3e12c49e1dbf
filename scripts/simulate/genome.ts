// The simulated epigenome. It breaks the model's assumptions as real data does: a slow bias shared by
// all marks, unmappable gaps and a few pile-ups.
import type { Random } from './random.ts';

export interface State {
  /** Each mark's mean count. */
  means: readonly number[];
  /** The mean length, in bins. */
  length: number;
  /** The states that may follow. */
  next: readonly number[];
}

export interface Epigenome {
  marks: readonly string[];
  /** The last is the background. */
  states: readonly State[];
}

export interface Site {
  bin: number;
  /** -1 in a gap. */
  state: number;
  means: readonly number[];
  /** What multiplies the means of all marks here. */
  factor: number;
}

export const BIN = 200;
export const MARKS = ['H3K4me3', 'H3K4me1', 'H3K27ac', 'H3K9ac', 'H3K36me3', 'H3K27me3', 'H3K9me3', 'CTCF'];

export const STATES: readonly State[] = [
  { means: [60, 2, 35, 30, 0.6, 0.5, 0.5, 2], length: 6, next: [1, 1, 2] },
  { means: [14, 12, 12, 9, 0.8, 0.6, 0.6, 1.2], length: 4, next: [0, 0, 6, 7, 3, 14] },
  { means: [12, 9, 6, 5, 6, 0.5, 0.6, 1], length: 4, next: [3, 3, 5, 0] },
  { means: [0.6, 0.8, 0.7, 0.6, 7, 0.4, 0.7, 0.7], length: 40, next: [4, 4, 5, 8] },
  { means: [0.5, 0.9, 0.7, 0.6, 2.2, 0.5, 0.7, 0.7], length: 50, next: [3, 14, 14, 7, 13, 2] },
  { means: [1.2, 8, 4, 2, 6, 0.4, 0.6, 0.9], length: 6, next: [3, 3, 4] },
  { means: [2, 13, 16, 5, 0.9, 0.5, 0.6, 1.2], length: 5, next: [7, 7, 1, 14] },
  { means: [0.9, 5.5, 1.8, 1.1, 0.8, 0.7, 0.6, 0.9], length: 6, next: [6, 4, 14, 14, 1] },
  { means: [0.9, 0.6, 0.6, 0.6, 5, 0.5, 7, 0.7], length: 15, next: [3, 9, 4] },
  { means: [0.5, 0.5, 0.5, 0.5, 0.7, 0.9, 4.5, 0.6], length: 60, next: [14, 14, 14, 8] },
  { means: [13, 6, 1.2, 2, 0.5, 11, 0.8, 1.5], length: 6, next: [11] },
  { means: [0.8, 1.1, 0.5, 0.6, 0.5, 8, 0.9, 0.8], length: 20, next: [12, 12, 10] },
  { means: [0.5, 0.6, 0.5, 0.5, 0.5, 2.4, 0.9, 0.7], length: 70, next: [11, 14, 14, 13] },
  { means: [0.8, 1.5, 0.9, 0.8, 0.8, 0.8, 0.6, 22], length: 2, next: [14, 14, 4, 12] },
  { means: [0.45, 0.5, 0.5, 0.5, 0.55, 0.7, 0.8, 0.6], length: 130, next: [4, 4, 7, 7, 12, 9, 13, 1] },
];

const HUMAN_MB = [
  249, 242, 198, 190, 182, 171, 159, 145, 138, 134, 135, 133, 114, 107, 102, 90, 83, 80, 59, 64, 47, 51, 156,
];

/** Splits `bins` over 23 chromosomes in human proportions. */
export function chromosomes(bins: number): { name: string; size: number }[] {
  const total = HUMAN_MB.reduce((a, b) => a + b);
  const sizes = HUMAN_MB.map((mb) => Math.floor((bins * mb) / total));
  sizes[0] += bins - sizes.reduce((a, b) => a + b);
  return sizes.map((size, i) => ({ name: `chr${i < 22 ? i + 1 : 'X'}`, size }));
}

/** Yields the bins of one chromosome. */
export function* landscape(size: number, random: Random, states = STATES): Generator<Site> {
  let state = states.length - 1;
  let bias = 0;
  let gap = 0;
  for (let bin = 0; bin < size; bin++) {
    const { length, next } = states[state];
    if (random.uniform() < 1 / length) state = next[random.below(next.length)];
    bias = 0.7 * bias + 0.25 * random.normal();
    if (gap > 0) gap--;
    else if (random.uniform() < 1e-4) gap = random.below(800);
    const pileUp = random.uniform() < 2e-6 ? 300 : 1;
    if (gap > 0) yield { bin, state: -1, means: states[states.length - 1].means, factor: 0.01 };
    else yield { bin, state, means: states[state].means, factor: Math.exp(bias) * pileUp };
  }
}
