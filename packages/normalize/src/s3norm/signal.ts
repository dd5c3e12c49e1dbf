import { type CountColumn } from '@epicseg/core';
import { countDistribution, largestValue, toDistribution, type Distribution } from '../distribution.ts';

/**
 * A track as its distinct values, and each bin's index into them. Tracks repeat few values, so whatever
 * depends only on the value (a p-value, a power) is worked out once per level, not once per bin.
 */
export interface Signal {
  /** Ascending. */
  readonly levels: Float64Array;
  /** How many bins hold each level; perhaps none. */
  readonly frequencies: Uint32Array;
  readonly codes: CountColumn;
}

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

/** Multiplicative hashing: the high bits are the well-mixed ones. */
export function hashOf(value: number): number {
  bits[0] = value;
  return Math.imul(Math.imul(halves[1], 0x85ebca6b) ^ halves[0], 0x9e3779b1);
}

/** Numbers values in order of first appearance. A `Map` boxes each one, and holds only 2^24. */
class Numbering {
  values = new Float64Array(1 << 12);
  size = 0;
  /** Open addressing, at most half full: a value's number plus 1, or 0. */
  private slots = new Int32Array(1 << 13);

  numberOf(value: number): number {
    const slot = this.slotOf(value);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.values[this.size] = value;
    this.slots[slot] = ++this.size;
    if (this.size === this.values.length) this.grow();
    return this.size - 1;
  }

  private slotOf(value: number): number {
    const { slots, values } = this;
    const mask = slots.length - 1;
    let slot = hashOf(value) >>> Math.clz32(mask);
    while (slots[slot] > 0 && values[slots[slot] - 1] !== value) slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const earlier = this.values;
    this.values = new Float64Array(2 * this.size);
    this.values.set(earlier);
    this.slots = new Int32Array(4 * this.size);
    for (let i = 0; i < this.size; i++) this.slots[this.slotOf(earlier[i])] = i + 1;
  }
}

/** The signal keeps `codes`, which has a place for each value. */
export function encodeSignal(values: Float64Array | CountColumn, codes: Uint32Array): Signal {
  const numbering = new Numbering();
  for (let bin = 0; bin < values.length; bin++) codes[bin] = numbering.numberOf(values[bin]);
  const levels = numbering.values.slice(0, numbering.size).sort();
  const [ranks, frequencies] = [new Uint32Array(levels.length), new Uint32Array(levels.length)];
  for (let rank = 0; rank < levels.length; rank++) ranks[numbering.numberOf(levels[rank])] = rank;
  for (let bin = 0; bin < codes.length; bin++) frequencies[(codes[bin] = ranks[codes[bin]])]++;
  return { levels, frequencies, codes };
}

/** Counts of 16 bits are their own codes: the signal then keeps `column`. */
export function countSignal(column: CountColumn): Signal {
  if (column instanceof Uint32Array) return encodeSignal(column, new Uint32Array(column.length));
  const distribution = countDistribution(column);
  const levels = Float64Array.from({ length: largestValue(distribution) + 1 }, (_, count) => count);
  const frequencies = new Uint32Array(levels.length);
  distribution.values.forEach((count, i) => (frequencies[count] = distribution.frequencies[i]));
  return { levels, frequencies, codes: column };
}

export function decodeSignal({ levels, codes }: Signal, into: Float64Array): Float64Array {
  for (let bin = 0; bin < codes.length; bin++) into[bin] = levels[codes[bin]];
  return into;
}

export function distributionOf({ levels, frequencies }: Signal): Distribution {
  return toDistribution(levels, frequencies);
}

export function isSameSignal(a: Signal, b: Signal): boolean {
  for (let bin = 0; bin < a.codes.length; bin++) {
    if (a.levels[a.codes[bin]] !== b.levels[b.codes[bin]]) return false;
  }
  return true;
}
