export interface Random {
  /** Between 0 and 1, and neither. */
  uniform: () => number;
  normal: () => number;
  poisson: (mean: number) => number;
  /** A whole number from 0 to `n` - 1. */
  below: (n: number) => number;
}

/** Seeded random numbers. Not the product's generator, so that no change there alters a benchmark input. */
export function generator(seed: number): Random {
  let state = seed >>> 0;
  const uniform = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let z = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    z = Math.imul(z ^ (z >>> 15), 0x735a2d97);
    return (((z ^ (z >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean: number): number => {
    if (mean > 40) return Math.max(0, Math.round(mean + Math.sqrt(mean) * normal()));
    let count = 0;
    for (let p = uniform(), floor = Math.exp(-mean); p > floor; p *= uniform()) count++;
    return count;
  };
  return { uniform, normal, poisson, below: (n) => Math.floor(uniform() * n) };
}
