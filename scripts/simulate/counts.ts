import { mkdirSync } from 'node:fs';
import { BIN, chromosomes, landscape, MARKS, STATES, type Epigenome } from './genome.ts';
import { fileWriter } from './lines.ts';
import { generator, type Random } from './random.ts';
import { readCounter, type ReadNoise } from './reads.ts';
import { waveFactors, type Waves } from './waves.ts';

const GAIN_STREAM = 0x6a1d;
const WAVE_STREAM = 0x3a7e;

/** `share` of the genome is gained, `least`- to `most`-fold, in stretches of about `length` bins. */
interface Gains {
  share: number;
  least?: number;
  most?: number;
  length?: number;
}

export interface CountOptions extends Partial<Epigenome>, ReadNoise {
  bins: number;
  seed?: number;
  /** Multiplies every mean. */
  depth?: number;
  gains?: Gains;
  /** Makes neighbouring bins correlate. They belong to the genome, so replicates share them. */
  waves?: Waves;
  /** Adds a column `Input` of this mean, which has the biases and gains but no states. */
  control?: number;
  /**
   * Draws the reads from a stream of their own. Simulations that have one, and the same `bins`, `seed` and
   * `states`, have the same truth.
   */
  readSeed?: number;
}

/** Yields each bin's copy number, relative to normal. */
function* copyNumbers(
  random: Random,
  { share, least = 2, most = 4, length = 5000 }: Gains,
): Generator<number, never> {
  for (;;) {
    const gained = length * (0.5 + random.uniform());
    const fold = least + (most - least) * random.uniform();
    for (let bin = 0; bin < (gained * (1 - share)) / share; bin++) yield 1;
    for (let bin = 0; bin < gained; bin++) yield fold;
  }
}

/** Writes counts.txt, regions.bed and truth.txt (each bin's state from 1; 0 in a gap) to `dir`. */
export function simulateCounts(dir: string, options: CountOptions): void {
  const {
    bins,
    seed = 1,
    marks = MARKS,
    states = STATES,
    depth = 1,
    gains,
    waves,
    control,
    readSeed,
  } = options;
  const genome = generator(seed);
  const reads = readSeed === undefined ? genome : generator(Math.imul(readSeed, 7919) ^ ~seed);
  const copies = gains && copyNumbers(generator(seed + GAIN_STREAM), gains);
  const columns = [...marks, ...(control ? ['Input'] : [])];
  const factors = waves && waveFactors(generator(seed + WAVE_STREAM), waves, columns.length);
  const draw = readCounter(reads, options);

  mkdirSync(dir, { recursive: true });
  const [matrix, truth, regions] = ['counts.txt', 'truth.txt', 'regions.bed'].map((name) =>
    fileWriter(dir, name),
  );
  matrix.write(columns.join('\t'));
  for (const { name, size } of chromosomes(bins)) {
    regions.write(`${name}\t0\t${size * BIN}`);
    for (const { state, means, factor } of landscape(size, genome, states)) {
      const scale = factor * depth * (copies?.next().value ?? 1);
      const local = factors?.next().value;
      const row = (control ? [...means, control] : means).map((mean, column) =>
        draw(mean * scale * (local?.[column] ?? 1)),
      );
      matrix.write(row.join('\t'));
      truth.write(state + 1);
    }
  }
  for (const file of [matrix, truth, regions]) file.close();
}
