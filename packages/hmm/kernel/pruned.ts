// Forward-backward for training large models, in 32 bits. In any bin few states are likely, so a step costs
// (likely states) × states, not states². Every state may still stay, however unlikely, and so gather evidence.
//
//   prediction(t, k) = α(t-1, k) · A(k, k) + Σ α(t-1, i) · A(i, k),   over i ≠ k with α(t-1, i) above a threshold
//   α(t, k)          ∝ prediction(t, k) · e(t, k)
//   ratio(t, k)      = γ(t, k) / prediction(t, k)
//   γ(t-1, k)        ∝ α(t-1, k) · (A(k, k) · ratio(t, k) + Σ A(k, j) · ratio(t, j)),   over j ≠ k with γ(t, j) above one
import { add, div, FLOOR, larger, loadSplat, mul, pinned, splat, storeFirstLane, sumLanes } from './real';
import { rowBytes, STATE_BITS, states, STRIP_BYTES } from './rows';

/** For each set of the four lanes, as a bit mask: its members, packed to the front. */
const MEMBERS = memory.data(16 * 16, 16);
for (let set = 0; set < 16; set++) {
  for (let lane = 0, count = 0; lane < 4; lane++)
    if (set & (1 << lane)) store<u32>(MEMBERS + 16 * set + 4 * count++, lane);
}

/** Appends `first` + lane for each chosen lane, without a branch. Returns the list's new end. */
// @inline
function append(end: usize, chosen: v128, first: usize): usize {
  const set = i32x4.bitmask(chosen);
  v128.store(end, i32x4.add(v128.load(MEMBERS + 16 * set), i32x4.splat(<i32>first)));
  return end + 4 * popcnt(set);
}

/** Forwards, `factors` are emissions and give way to the predictions. Backwards they are α. */
// @inline
function finish(isForward: bool, out: usize, factors: usize, mixed: v128, floor: v128): v128 {
  const value = mul(isForward ? mixed : larger(mixed, floor), v128.load(factors));
  if (isForward) v128.store(factors, mixed);
  v128.store(out, value);
  return value;
}

/** One strip of `mix`, up to four vectors wide. */
// @inline
function mixStrip(
  vectors: i32,
  isForward: bool,
  at: usize,
  out: usize,
  factors: usize,
  weights: usize,
  stays: usize,
  moves: usize,
  list: usize,
  end: usize,
  floor: v128,
): v128 {
  const own = weights + at,
    stay = stays + at,
    strip = moves + at * states;
  let a = mul(v128.load(own), v128.load(stay));
  let b = vectors > 1 ? mul(v128.load(own, 16), v128.load(stay, 16)) : a;
  let c = vectors > 2 ? mul(v128.load(own, 32), v128.load(stay, 32)) : a;
  let d = vectors > 3 ? mul(v128.load(own, 48), v128.load(stay, 48)) : a;
  do {
    const state = <usize>load<u8>(list);
    const weight = loadSplat(weights + 4 * state),
      row = strip + STRIP_BYTES * state;
    a = add(a, mul(weight, v128.load(row)));
    if (vectors > 1) b = add(b, mul(weight, v128.load(row, 16)));
    if (vectors > 2) c = add(c, mul(weight, v128.load(row, 32)));
    if (vectors > 3) d = add(d, mul(weight, v128.load(row, 48)));
    list += 4;
  } while (list < end);
  out += at;
  factors += at;
  a = finish(isForward, out, factors, a, floor);
  if (vectors > 1) a = add(a, finish(isForward, out + 16, factors + 16, b, floor));
  if (vectors > 2) c = finish(isForward, out + 32, factors + 32, c, floor);
  if (vectors > 3) c = add(c, finish(isForward, out + 48, factors + 48, d, floor));
  return vectors > 2 ? add(a, c) : a;
}

/** out(k) = factors(k) · (weights(k) · stays(k) + Σ weights(i) · moves(i, k)), over the listed i. Returns its sum. */
// @inline
function mix(
  isForward: bool,
  out: usize,
  factors: usize,
  weights: usize,
  stays: usize,
  moves: usize,
  list: usize,
  end: usize,
  floor: v128,
): v128 {
  // Only the last strip can be narrow.
  const last = (rowBytes - 1) & ~(STRIP_BYTES - 1),
    width = rowBytes - last;
  let total: v128;
  if (width == 64)
    total = mixStrip(4, isForward, last, out, factors, weights, stays, moves, list, end, floor);
  else if (width == 48)
    total = mixStrip(3, isForward, last, out, factors, weights, stays, moves, list, end, floor);
  else if (width == 32)
    total = mixStrip(2, isForward, last, out, factors, weights, stays, moves, list, end, floor);
  else total = mixStrip(1, isForward, last, out, factors, weights, stays, moves, list, end, floor);
  for (let at: usize = 0; at < last; at += STRIP_BYTES)
    total = add(total, mixStrip(4, isForward, at, out, factors, weights, stays, moves, list, end, floor));
  return sumLanes(total);
}

/**
 * α and the sums for bins `from` up to `to`, which are one sequence. `departures` is A in strips, with zeros on
 * its diagonal, which is in `stays`. `least` is under 1 / states, so no list is empty.
 */
export function filterPruned(
  emissions: usize,
  forward: usize,
  sums: usize,
  prior: usize,
  stays: usize,
  departures: usize,
  list: usize,
  least: f64,
  from: usize,
  to: usize,
): void {
  const step = rowBytes;
  const one = pinned(1),
    floor = pinned(FLOOR),
    threshold = pinned(least);
  let total = splat(0);
  for (let at: usize = 0, row = from * step; at < step; at += 16)
    total = add(total, finish(true, forward + row + at, emissions + row + at, v128.load(prior + at), floor));
  total = sumLanes(total);
  for (let t = from; ;) {
    storeFirstLane(sums + 4 * t, total);
    const row = forward + t * step,
      scale = div(one, total),
      bar = mul(threshold, total);
    let end = list;
    for (let at: usize = 0; at < step; at += 16) {
      const value = v128.load(row + at);
      end = append(end, f32x4.gt(value, bar), at >> 2);
      v128.store(row + at, larger(mul(value, scale), floor));
    }
    if (++t == to) return;
    total = mix(true, row + step, emissions + t * step, row, stays, departures, list, end, floor);
  }
}

/**
 * After `filterPruned`: lists the states whose posterior is above `least`, from `list` on, and returns the list's end.
 * For an entry, posteriors(t, k) · toPosterior(t) is γ among the listed states, and
 * α(t-1, i) · A(i, k) · ratios(t, k) · toTransition(t) is the posterior of a transition; both times `weight`.
 * The ratios take the place of the predictions. `arrivals` is the transpose of `departures`.
 */
export function smoothPruned(
  ratios: usize,
  forward: usize,
  posteriors: usize,
  toPosterior: usize,
  toTransition: usize,
  stays: usize,
  arrivals: usize,
  list: usize,
  least: f64,
  weight: f64,
  from: usize,
  to: usize,
): usize {
  const step = rowBytes;
  const one = pinned(1),
    floor = pinned(FLOOR),
    threshold = pinned(least);
  const worth = pinned(weight);
  memory.copy(posteriors + (to - 1) * step, forward + (to - 1) * step, step);
  let scale = one,
    bar = threshold;
  for (let t = to - 1; ; t--) {
    const row = t * step,
      first = list;
    let kept = splat(0);
    for (let at: usize = 0; at < step; at += 16) {
      const value = v128.load(posteriors + row + at);
      const chosen = f32x4.gt(value, bar);
      list = append(list, chosen, (t << STATE_BITS) + (at >> 2));
      kept = add(kept, v128.and(value, chosen));
      // The states that only pad a row have a prediction of zero.
      const prediction = larger(v128.load(ratios + row + at), floor);
      v128.store(ratios + row + at, div(larger(mul(value, scale), floor), prediction));
    }
    storeFirstLane(toPosterior + 4 * t, div(worth, sumLanes(kept)));
    if (t == from) break;
    const before = row - step;
    const total = mix(
      false,
      posteriors + before,
      forward + before,
      ratios + row,
      stays,
      arrivals,
      first,
      list,
      floor,
    );
    scale = div(one, total);
    bar = mul(threshold, total);
    storeFirstLane(toTransition + 4 * t, mul(scale, worth));
  }
  store<f32>(toTransition + 4 * from, 0);
  return list;
}
