// S3norm's background is a law of counts, and takes values below 1 for zeros. A scaled track gives wrong p-values.
const SAMPLED_RUNS = 20_000;
const FEWEST_LEVELS = 6;
/** A mean over bases also comes in steps, but in far finer ones than a count does. */
const MOST_STEPS_TO_MEDIAN = 30;
const HARMLESS_FACTOR = 1.1;
const SAMPLED_BINS = 1 << 20;

/** The first values above zero that a track has. */
export class ValueSample {
  private readonly values: number[] = [];

  add(values: Float64Array): void {
    for (let i = 0; i < values.length && this.values.length < SAMPLED_RUNS; i++)
      if (values[i] > 0) this.values.push(values[i]);
  }

  /** What one read is worth, if the values are counts times a factor other than 1. */
  factor(): number | undefined {
    const sorted = Float64Array.from(this.values).sort();
    const levels = [...new Set(sorted)];
    if (levels.length < FEWEST_LEVELS) return undefined;
    const gaps = levels.slice(0, 2 * FEWEST_LEVELS).map((level, i) => level - (levels[i - 1] ?? 0));
    let unit = Math.min(...gaps);
    if (sorted[sorted.length >> 1] > MOST_STEPS_TO_MEDIAN * unit) return undefined;
    // Short numbers were rounded when written. Long ones must fit well, as A·x^B with B near 1 does not.
    const slack = levels.every((level) => Number(level.toPrecision(6)) === level) ? 0.1 : 0.001;
    // Each level sharpens the estimate for the next.
    for (const level of levels.slice(0, 4 * FEWEST_LEVELS)) {
      const reads = Math.round(level / unit);
      if (Math.abs(level / unit - reads) > slack) return undefined;
      unit = level / reads;
    }
    return Math.max(unit, 1 / unit) > HARMLESS_FACTOR ? unit : undefined;
  }
}

/** Why the values of a track's bins cannot be read counts, if so. `factor` is from its `ValueSample`. */
export function doubtAboutCounts(bins: Float64Array, factor: number | undefined): string | undefined {
  if (factor !== undefined) return `its values are multiples of ${Number(factor.toPrecision(3))}`;
  let [positive, small] = [0, 0];
  for (let bin = 0, step = Math.ceil(bins.length / SAMPLED_BINS); bin < bins.length; bin += step) {
    if (bins[bin] > 0) positive++;
    if (bins[bin] > 0 && bins[bin] < 1) small++;
  }
  if (small <= 0.85 * positive) return undefined;
  return `${Math.floor((100 * small) / positive)}% of its bins with signal are below 1`;
}
