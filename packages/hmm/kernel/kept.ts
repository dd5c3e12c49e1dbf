// Sums over the entries that `smoothPruned` listed. Totals are 64-bit, with a column per state.
import { add, addToTotals, mul, splat } from './real';
import { rowBytes, STATE_BITS, STATE_MASK } from './rows';

// @inline
function posteriorOf(entry: u32, posteriors: usize, toPosterior: usize, step: usize): f64 {
  const t = <usize>(entry >> STATE_BITS);
  return <f64>(load<f32>(posteriors + t * step + 4 * (entry & STATE_MASK)) * load<f32>(toPosterior + 4 * t));
}

// @inline
function addAt(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}

/** Adding this and taking it away rounds to a multiple of 2^-26. Sums of those are exact up to 2^27, in any order. */
const ROUNDER: f64 = 67108864;

/** As `addByClass` and `addByCount` together. */
export function addKeptRows(
  classTotals: usize,
  classes: usize,
  countTotals: usize,
  rows: usize,
  rowsWidth: usize,
  lengths: usize,
  posteriors: usize,
  toPosterior: usize,
  list: usize,
  end: usize,
): void {
  const step = rowBytes;
  for (; list < end; list += 4) {
    const entry = load<u32>(list);
    const t = <usize>(entry >> STATE_BITS),
      column = 8 * <usize>(entry & STATE_MASK);
    const posterior = posteriorOf(entry, posteriors, toPosterior, step) + ROUNDER - ROUNDER;
    addAt(classTotals + 2 * step * load<u32>(classes + 4 * t) + column, posterior);
    const totals = countTotals + column;
    let at = rows + 4 * t * rowsWidth,
      left = load<u32>(lengths + 4 * t);
    for (; left >= 4; left -= 4, at += 16) {
      addAt(totals + 2 * load<u32>(at), posterior);
      addAt(totals + 2 * load<u32>(at, 4), posterior);
      addAt(totals + 2 * load<u32>(at, 8), posterior);
      addAt(totals + 2 * load<u32>(at, 12), posterior);
    }
    for (; left > 0; left--, at += 4) addAt(totals + 2 * load<u32>(at), posterior);
  }
}

// @inline
function addMultiple(to: usize, from: usize, weight: v128, offset: usize): void {
  v128.store(to + offset, add(v128.load(to + offset), mul(weight, v128.load(from + offset))));
}

/** totals(j, i) += Σ α(t-1, i) · ratios(t, j) · toTransition(t). `partial` is as many zeros in 32 bits, and is left so. */
export function addKeptTransitions(
  totals: usize,
  partial: usize,
  forward: usize,
  ratios: usize,
  toTransition: usize,
  list: usize,
  end: usize,
): void {
  const step = rowBytes;
  for (; list < end; list += 4) {
    const entry = load<u32>(list);
    const t = <usize>(entry >> STATE_BITS),
      state = <usize>(entry & STATE_MASK);
    const scale = load<f32>(toTransition + 4 * t);
    if (scale == 0) continue;
    const weight = f32x4.splat(load<f32>(ratios + t * step + 4 * state) * scale);
    let to = partial + state * step,
      from = forward + (t - 1) * step,
      left = step;
    for (; left >= 64; left -= 64, to += 64, from += 64) {
      addMultiple(to, from, weight, 0);
      addMultiple(to, from, weight, 16);
      addMultiple(to, from, weight, 32);
      addMultiple(to, from, weight, 48);
    }
    if (left > 0) addMultiple(to, from, weight, 0);
    if (left > 16) addMultiple(to, from, weight, 16);
    if (left > 32) addMultiple(to, from, weight, 32);
  }
  for (let at: usize = 0; at < (step * step) / 4; at += 16) {
    addToTotals(totals + 2 * at, v128.load(partial + at));
    v128.store(partial + at, splat(0));
  }
}

/** totals(i, k) += weight · γ(t, i) · γ(t, k), for k from i on. `toPosterior` holds that weight too. */
export function addKeptOverlaps(
  totals: usize,
  posteriors: usize,
  toPosterior: usize,
  weight: f64,
  list: usize,
  end: usize,
): void {
  const step = rowBytes,
    once = 1 / weight;
  for (; list < end; list += 4) {
    const entry = load<u32>(list);
    const posterior = once * posteriorOf(entry, posteriors, toPosterior, step),
      row = totals + 2 * step * (entry & STATE_MASK);
    for (let at = list; at < end && load<u32>(at) >> STATE_BITS == entry >> STATE_BITS; at += 4) {
      const other = load<u32>(at);
      addAt(row + 8 * (other & STATE_MASK), posterior * posteriorOf(other, posteriors, toPosterior, step));
    }
  }
}
