import { binsOf, positivePart, valueAtRank, type Distribution } from '../distribution.ts';
import type { MatchMethod } from './settings.ts';

export const PSEUDOCOUNT = 0.1;

/** A set's values as `match` sees them: without zeros, or with a pseudocount. */
export function prepareSet(set: Distribution, match: MatchMethod): Distribution {
  if (match.startsWith('non0')) return positivePart(set);
  return { values: set.values.map((value) => value + PSEUDOCOUNT), frequencies: set.frequencies };
}

/** A median is the mean of the middle two values, and a rising transform keeps those in the middle. */
function middleTwo(set: Distribution): Distribution {
  const bins = binsOf(set);
  const values = Float64Array.of(valueAtRank(set, (bins - 1) >> 1), valueAtRank(set, bins >> 1));
  return { values, frequencies: Uint32Array.of(1, 1) };
}

/** The mean or median of min(x^power, cap) over a prepared set that is not empty. */
export class PowerStatistic {
  /** Ascending. */
  readonly logs: Float64Array;
  private readonly frequencies: Uint32Array;
  private readonly bins: number;

  constructor(set: Distribution, match: MatchMethod) {
    const { values, frequencies } = match.endsWith('median') ? middleTwo(set) : set;
    this.logs = values.map(Math.log);
    this.frequencies = frequencies;
    this.bins = binsOf({ values, frequencies });
  }

  /** The statistic's logarithm. Terms are taken relative to the largest, so that none overflows. */
  logAt(power: number, cap = Infinity): number {
    const { logs, frequencies } = this;
    const top = Math.min(power * logs[logs.length - 1], Math.log(cap));
    let total = 0;
    for (let i = 0; i < logs.length; i++)
      total += frequencies[i] * Math.exp(Math.min(power * logs[i] - top, 0));
    return top + Math.log(total / this.bins);
  }
}
