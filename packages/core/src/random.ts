/** The finalizer of MurmurHash3: every input bit reaches every output bit. */
function mix(value: number): number {
  let z = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
  return z ^ (z >>> 16);
}

/** A seed of its own for one part of a job, so that no result depends on which thread did which part. */
export function deriveSeed(seed: number, ...parts: readonly (number | string)[]): number {
  let hash = mix(seed);
  for (const character of parts.join('\t')) hash = mix(hash + 0x9e3779b9 + character.charCodeAt(0));
  return hash >>> 0;
}

/** Seeded random numbers: a Weyl sequence through a mixing function. */
export class Random {
  // A typed cell keeps the state an unboxed 32-bit integer.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = mix(seed);
  }

  /** Uniform on [0, 1). */
  uniform(): number {
    this.state[0] += 0x9e3779b9;
    return (mix(this.state[0]) >>> 0) / 2 ** 32;
  }

  /** An integer from 0 to `limit` - 1. */
  below(limit: number): number {
    return Math.floor(this.uniform() * limit);
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }
}
