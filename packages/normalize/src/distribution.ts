import { deriveSeed, MAX_NARROW_COUNT, type CountColumn } from '@epicseg/core';

/** A sorted sample, run by run: `frequencies[i]` bins, never none, hold `values[i]`. */
export interface Distribution {
  readonly values: Float64Array;
  readonly frequencies: Uint32Array;
}

/** Leaves out the values that no bin holds. */
export function toDistribution(values: Float64Array, frequencies: Uint32Array): Distribution {
  let held = 0;
  for (let i = 0; i < values.length; i++) if (frequencies[i] > 0) held++;
  if (held === values.length) return { values, frequencies };
  const kept = { values: new Float64Array(held), frequencies: new Uint32Array(held) };
  for (let i = 0, at = 0; at < held; i++) {
    if (frequencies[i] === 0) continue;
    kept.values[at] = values[i];
    kept.frequencies[at++] = frequencies[i];
  }
  return kept;
}

/** Sorts by counting. Only the rare counts past 16 bits are compared. */
export function countDistribution(column: CountColumn): Distribution {
  const narrow = new Uint32Array(MAX_NARROW_COUNT + 1);
  const wide = new Map<number, number>();
  for (let bin = 0; bin < column.length; bin++) {
    const count = column[bin];
    if (count <= MAX_NARROW_COUNT) narrow[count]++;
    else wide.set(count, (wide.get(count) ?? 0) + 1);
  }
  const values = new Float64Array(narrow.length + wide.size);
  for (let count = 0; count < narrow.length; count++) values[count] = count;
  values.set(Float64Array.from(wide.keys()).sort(), narrow.length);
  const frequencies = new Uint32Array(values.length);
  frequencies.set(narrow);
  for (let i = narrow.length; i < values.length; i++) frequencies[i] = wide.get(values[i])!;
  return toDistribution(values, frequencies);
}

export function largestValue({ values }: Distribution): number {
  return values.at(-1) ?? 0;
}

/** A seed that follows from a sample's content, so that its result depends on no name or position. */
export function contentSeed(seed: number, { values, frequencies }: Distribution): number {
  return deriveSeed(seed, values.join(), frequencies.join());
}
