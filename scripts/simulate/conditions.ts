// Replicates of two conditions, A and B, with known changes between them.
import { mkdirSync } from 'node:fs';
import { BIN, chromosomes, landscape, MARKS, STATES, type Epigenome } from './genome.ts';
import { fileWriter } from './lines.ts';
import { generator, type Random } from './random.ts';
import { readCounter } from './reads.ts';

export interface ConditionOptions extends Partial<Epigenome> {
  bins: number;
  seed?: number;
  /** One number for each replicate of A and of B, which multiplies its means. */
  depths: readonly [readonly number[], readonly number[]];
  /** How many stretches in a million bins, each of 1 to 64 kb, are in another state in B. */
  changes?: number;
  /** The standard deviation of ln(mean) between individuals, in narrow stretches; half as much in broad ones. */
  variation?: number;
  /** The same for how far a library's enrichment stands above its background. */
  efficiency?: number;
  clump?: number;
}

const SOME = [0, 1, 4, 5];
/** Two narrow marks and two broad ones. */
export const FOUR_MARKS: Epigenome = {
  marks: SOME.map((mark) => MARKS[mark]),
  states: STATES.map((state) => ({ ...state, means: SOME.map((mark) => state.means[mark]) })),
};

/** The mean lengths, in bins, over which an individual differs. */
const [NARROW, BROAD] = [10, 300];
/** One stretch in so many varies three times as much. */
const WILD = 30;

function individual(random: Random, size: number, length: number): () => number {
  let [left, factor] = [0, 1];
  return () => {
    if (left-- > 0) return factor;
    left = Math.floor(-length * Math.log(random.uniform()));
    return (factor = Math.exp(size * random.normal() * (random.below(WILD) === 0 ? 3 : 1)));
  };
}

/** Writes A1.txt, A2.txt, …, B1.txt, …, regions.bed and truth.bed (the changed stretches) to `dir`. Returns A1, A2, … */
export function simulateConditions(dir: string, options: ConditionOptions): string[] {
  const { bins, depths, seed = 1, marks = MARKS, states = STATES, changes = 600, clump } = options;
  const { variation = 0.25, efficiency = 0.2 } = options;
  const [genome, plan, reads] = [0, 1, 2].map((stream) =>
    generator(Math.imul(seed, 7919) + stream * 104_729),
  );
  const draw = readCounter(reads, { markNoise: 0.1, clump });
  const background = states[states.length - 1].means;
  mkdirSync(dir, { recursive: true });
  const replicates = depths.flatMap((own, condition) =>
    own.map((depth, i) => ({
      condition,
      depth,
      name: `${'AB'[condition]}${i + 1}`,
      file: fileWriter(dir, `${'AB'[condition]}${i + 1}.txt`),
      libraries: marks.map(() => ({
        gain: Math.exp(efficiency * reads.normal()),
        narrow: individual(reads, variation, NARROW),
        broad: individual(reads, variation / 2, BROAD),
      })),
    })),
  );
  const [truth, regions] = ['truth.bed', 'regions.bed'].map((name) => fileWriter(dir, name));
  for (const { file } of replicates) file.write(marks.join('\t'));
  for (const { name, size } of chromosomes(bins)) {
    regions.write(`${name}\t0\t${size * BIN}`);
    let [changedTo, changed] = [0, background];
    for (const { bin, state, means, factor } of landscape(size, genome, states)) {
      if (bin >= changedTo && state >= 0 && plan.uniform() < changes / 1e6) {
        // A state takes over for about as long as it runs elsewhere.
        const other = states[(state + 1 + plan.below(states.length - 1)) % states.length];
        changedTo = Math.min(bin + Math.max(Math.round(other.length * 2.5 * plan.uniform()), 5), size);
        changed = other.means;
        truth.write(`${name}\t${bin * BIN}\t${changedTo * BIN}`);
      }
      for (const { condition, depth, file, libraries } of replicates) {
        const own = condition === 1 && bin < changedTo ? changed : means;
        const row = libraries.map(({ gain, narrow, broad }, m) => {
          const mean = own[m] + (gain - 1) * Math.max(own[m] - background[m], 0);
          return draw(mean * factor * depth * narrow() * broad());
        });
        file.write(row.join('\t'));
      }
    }
  }
  for (const file of [truth, regions, ...replicates.map(({ file }) => file)]) file.close();
  return replicates.map(({ name }) => name);
}
