import type { Distribution } from '../distribution.ts';

/**
 * For each of `values`, how many ranks have a lower and an upper middle sample of at most that value.
 * The j-th smallest sample at a rank is at most v exactly where j samples' cumulative counts at v pass
 * that rank, so these are the middle two of the cumulative counts.
 */
function middleRanks(samples: readonly Distribution[], values: Float64Array): [Uint32Array, Uint32Array] {
  const [lower, upper] = [new Uint32Array(values.length), new Uint32Array(values.length)];
  const [next, cumulative] = [new Uint32Array(samples.length), new Uint32Array(samples.length)];
  values.forEach((value, i) => {
    samples.forEach((sample, s) => {
      if (sample.values[next[s]] === value) cumulative[s] += sample.frequencies[next[s]++];
    });
    const sorted = cumulative.toSorted();
    lower[i] = sorted[samples.length >> 1];
    upper[i] = sorted[(samples.length - 1) >> 1];
  });
  return [lower, upper];
}

/** At each rank, the samples' median count; of an even number, the floor of the middle two's mean. */
export function quantileReference(samples: readonly Distribution[]): Distribution {
  const values = Float64Array.from(new Set(samples.flatMap((sample) => [...sample.values]))).sort();
  const [lower, upper] = middleRanks(samples, values);
  const runs = new Map<number, number>();
  for (let rank = 0, low = 0, high = 0; rank < (lower.at(-1) ?? 0);) {
    while (lower[low] <= rank) low++;
    while (upper[high] <= rank) high++;
    const median = Math.floor((values[low] + values[high]) / 2);
    const length = Math.min(lower[low], upper[high]) - rank;
    runs.set(median, (runs.get(median) ?? 0) + length);
    rank += length;
  }
  return { values: Float64Array.from(runs.keys()), frequencies: Uint32Array.from(runs.values()) };
}
