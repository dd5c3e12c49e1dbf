// Options of `simulateCounts` that imitate real data. They were matched to these measurements of the scorecard's
// sets, and to no segmenter's results. Real data have no true states, so theirs are those of release 0.1.0.
//
//                                                           ChIP-seq       CUT&Tag
//   reads of a mark in 200 bases                            2.3 to 3.3     0.6
//   counts that are 0                                       25 to 53%      85%
//   within a state, correlation of ln(1 + count)
//     between neighbouring bins                             0.25 to 0.34   0.27 to 0.30
//     between bins 3 apart                                  0.15 to 0.21   0.13 to 0.14
//     between marks                                         0.23 to 0.37   0.22 to 0.23
//   standard deviation of an enriched mark's ln(mean)       0.6 to 0.9     1.0 to 1.2
//   variance of the marks' shares, over the multinomial's   1.3 to 1.5     1.3 to 1.5
import type { CountOptions } from './counts.ts';

// The shared wave sets the correlation between marks; the marks' own, the variance of the shares; the two
// together, the correlation between neighbours. With a `readSeed`, both presets have the same truth.
export const PRESETS = {
  realistic: { depth: 2.5, waves: { shared: 0.45, own: 0.38, persistence: 0.85 }, readSeed: 1 },
  'realistic-sparse': {
    depth: 0.6,
    waves: { shared: 1.1, own: 0.5, persistence: 0.85 },
    // In the background of CUT&Tag's H3K27ac, half the counts above 0 are 1 and a quarter are 2. Clumps raise the
    // variance of the shares to 2.2 in true states, but to 1.3 in fitted ones, which chase them.
    clump: 1.5,
    readSeed: 1,
  },
} satisfies Record<string, Partial<CountOptions>>;

export type Preset = keyof typeof PRESETS;
