// Samples of one genome that share most of their states, and differ in groups and singly.
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { simulateCounts, type CountOptions } from './counts.ts';
import type { State } from './genome.ts';
import { generator } from './random.ts';

export const STACKED_MARKS = ['H3K4me3', 'H3K4me1', 'H3K27ac', 'H3K36me3', 'H3K27me3', 'H3K9me3'];
const GROUP_SIZE = 5;

const KINDS = {
  promoter: { means: [60, 2, 35, 0.6, 0.5, 0.5], length: 6 },
  flank: { means: [14, 12, 12, 0.8, 0.6, 0.6], length: 4 },
  enhancer: { means: [2, 13, 16, 0.9, 0.5, 0.6], length: 5 },
  weakEnhancer: { means: [0.9, 5.5, 1.8, 0.8, 0.7, 0.6], length: 6 },
  genicEnhancer: { means: [1.2, 8, 4, 6, 0.4, 0.6], length: 6 },
  transcribed: { means: [0.6, 0.8, 0.7, 7, 0.4, 0.7], length: 40 },
  zincFingers: { means: [0.9, 0.6, 0.6, 5, 0.5, 7], length: 15 },
  heterochromatin: { means: [0.5, 0.5, 0.5, 0.7, 0.9, 4.5], length: 60 },
  bivalent: { means: [13, 6, 1.2, 0.5, 11, 0.8], length: 6 },
  polycomb: { means: [0.8, 1.1, 0.5, 0.5, 8, 0.9], length: 20 },
  quiet: { means: [0.45, 0.5, 0.5, 0.55, 0.7, 0.8], length: 100 },
};

type Kind = keyof typeof KINDS;

/** What the chosen samples have, and what the others have there. */
type Contrast = readonly [Kind, Kind];

const OF_GROUPS: readonly Contrast[] = [
  ['promoter', 'bivalent'],
  ['enhancer', 'quiet'],
  ['weakEnhancer', 'quiet'],
  ['genicEnhancer', 'transcribed'],
  ['transcribed', 'quiet'],
  ['heterochromatin', 'quiet'],
  ['polycomb', 'quiet'],
];
const OF_SINGLES: readonly Contrast[] = [
  ['enhancer', 'quiet'],
  ['promoter', 'quiet'],
  ['polycomb', 'quiet'],
];

export interface JointState extends Omit<State, 'means'> {
  /** For each sample. */
  kinds: readonly Kind[];
}

export interface StackedOptions extends Omit<CountOptions, 'marks' | 'states' | 'readSeed'> {
  /** Default: 20, which have 99 joint states. Unmappable gaps are one more. */
  samples?: number;
}

export const sampleNames = (samples: number): string[] =>
  Array.from({ length: samples }, (_, sample) => `s${String(sample + 1).padStart(2, '0')}`);

/** The last is the background. */
export function jointStates(samples: number): JointState[] {
  const all = [...Array(samples).keys()];
  const groups = all
    .filter((sample) => sample % GROUP_SIZE === 0)
    .map((first) => all.slice(first, first + GROUP_SIZE))
    .filter((group) => group.length > 1 && group.length < samples);
  const patternsOf = (
    chosen: readonly number[],
    contrasts: readonly Contrast[],
  ): Omit<JointState, 'next'>[] =>
    contrasts.map(([own, other]) => ({
      kinds: all.map((sample) => (chosen.includes(sample) ? own : other)),
      length: KINDS[own].length,
    }));
  const active = (Object.keys(KINDS) as Kind[]).filter((kind) => kind !== 'quiet');
  const shared = patternsOf(
    all,
    active.map((kind) => [kind, kind]),
  );
  const differing = [
    ...groups.flatMap((group) => patternsOf(group, OF_GROUPS)),
    ...all.flatMap((sample) => patternsOf([sample], OF_SINGLES)),
  ];
  const patterns = [...shared, ...differing];
  const quiet = patterns.length;
  const random = generator(samples);
  // The shared states begin about as often as all the others together.
  const oftener = Array.from({ length: differing.length }, (_, i) => i % shared.length);
  return [
    ...patterns.map((pattern) => ({
      ...pattern,
      next: [quiet, quiet, random.below(shared.length), random.below(quiet)],
    })),
    { kinds: all.map(() => 'quiet'), length: KINDS.quiet.length, next: [...patterns.keys(), ...oftener] },
  ];
}

/** The joint states as one sample shows them. Its libraries have 0.7 to 1.4 times the usual depth. */
export function statesOfSample(states: readonly JointState[], sample: number): State[] {
  const random = generator(sample + 1);
  const depths = STACKED_MARKS.map(() => 0.7 * 2 ** random.uniform());
  return states.map(({ kinds, length, next }) => ({
    means: KINDS[kinds[sample]].means.map((mean, mark) => mean * depths[mark]),
    length,
    next,
  }));
}

/** Writes s01.txt, s02.txt and so on, regions.bed and truth.txt (each bin's joint state) to `dir`. */
export function simulateStacked(dir: string, { samples = 20, ...options }: StackedOptions): void {
  const joint = jointStates(samples);
  for (const [sample, name] of sampleNames(samples).entries()) {
    const states = statesOfSample(joint, sample);
    simulateCounts(dir, { ...options, marks: STACKED_MARKS, states, readSeed: sample + 1 });
    renameSync(join(dir, 'counts.txt'), join(dir, `${name}.txt`));
  }
}
