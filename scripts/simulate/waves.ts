import type { Random } from './random.ts';

/** Slow changes of the means within a state. The sizes are standard deviations of logarithms. */
export interface Waves {
  /** The size of the wave that all marks share. */
  shared: number;
  /** The size of each mark's own. */
  own: number;
  /** A wave's correlation between neighbouring bins. */
  persistence: number;
}

/** Returns a function that gives the next bin's factor. Their mean is 1, so that the depth stays as it is. */
function wave(random: Random, size: number, persistence: number): () => number {
  const step = size * Math.sqrt(1 - persistence ** 2);
  let level = size * random.normal();
  return () => {
    level = persistence * level + step * random.normal();
    return Math.exp(level - size ** 2 / 2);
  };
}

/** Yields each bin's factors, one for each of `columns`. */
export function* waveFactors(
  random: Random,
  { shared, own, persistence }: Waves,
  columns: number,
): Generator<number[], never> {
  const ofAll = wave(random, shared, persistence);
  const ofEach = Array.from({ length: columns }, () => wave(random, own, persistence));
  for (;;) {
    const factor = ofAll();
    yield ofEach.map((next) => factor * next());
  }
}
