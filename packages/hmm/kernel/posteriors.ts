import {
  add,
  div,
  firstLane,
  IS_DOUBLE,
  lanesAtLeast,
  larger,
  largestLane,
  loadReal,
  loadSplat,
  mul,
  pinned,
  REAL_BYTES,
  smaller,
  splat,
  sumLanes,
  VECTOR_BYTES,
} from './real';
import { rowBytes, states } from './rows';

/**
 * Turns each emission row into the posterior γ(t, k) ∝ forward(t, k) · backward(t, k) / e(t, k), and
 * divides the forward row by Z(t) = Σ forward(t, i) · A(i, j) · backward(t + 1, j), after which the
 * posterior of a transition is forward(t, i) · A(i, j) · backward(t + 1, j).
 * Returns the least Z: the floors can have moved at most about FLOOR / Z of a posterior.
 */
export function smooth(
  emissions: usize,
  forward: usize,
  backward: usize,
  backwardSums: usize,
  from: usize,
  to: usize,
  endsSequence: bool,
): f64 {
  const step = rowBytes;
  const one = pinned(1);
  let least = one;
  for (let t = from; t < to; t++) {
    const first = t * step;
    let total = splat(0);
    for (let at = first; at < first + step; at += VECTOR_BYTES) {
      const joint = mul(div(v128.load(backward + at), v128.load(emissions + at)), v128.load(forward + at));
      v128.store(emissions + at, joint);
      total = add(total, joint);
    }
    total = sumLanes(total);
    const isLast = endsSequence && t + 1 == to;
    const z = isLast ? total : mul(total, loadSplat(backwardSums + (t + 1) * REAL_BYTES));
    const toPosterior = div(one, total);
    const toTransition = isLast ? splat(0) : div(one, z);
    least = smaller(least, z);
    for (let at = first; at < first + step; at += VECTOR_BYTES) {
      v128.store(emissions + at, mul(v128.load(emissions + at), toPosterior));
      v128.store(forward + at, mul(v128.load(forward + at), toTransition));
    }
  }
  return firstLane(least);
}

/** The first state whose entry is `highest`. */
function firstWith(row: usize, highest: f64): usize {
  let k: usize = 0;
  while (k + 1 < states && loadReal(row + k * REAL_BYTES) < highest) k++;
  return k;
}

/**
 * Gives each bin the state of its highest posterior. Where another reaches shares(class) of that, the bin is
 * appended to the list of 32-bit integers at `close`. Returns the list's end.
 */
export function assign(
  path: usize,
  posteriors: usize,
  classes: usize,
  shares: usize,
  close: usize,
  from: usize,
  to: usize,
): usize {
  const step = rowBytes;
  for (let t = from; t < to; t++) {
    const row = posteriors + t * step;
    let highest = v128.load(row);
    for (let at = VECTOR_BYTES; at < step; at += VECTOR_BYTES) highest = larger(highest, v128.load(row + at));
    highest = largestLane(highest);
    const bar = mul(highest, loadSplat(shares + load<u32>(classes + t * 4) * REAL_BYTES));
    let best: usize = 0,
      rivals = 0;
    for (let at: usize = 0; at < step; at += VECTOR_BYTES) {
      const lanes = lanesAtLeast(v128.load(row + at), bar);
      best = select<usize>(at / REAL_BYTES + ctz(lanes), best, lanes != 0);
      rivals += popcnt(lanes);
    }
    if (rivals > 1) {
      best = firstWith(row, firstLane(highest));
      store<u32>(close, t);
      close += 4;
    }
    store<u8>(path + t, <u8>best);
  }
  return close;
}

/** Writes the posterior of each bin's state in 255ths, and adds 1 and that posterior to the state's pair of 64-bit totals. */
export function measureConfidence(
  confidence: usize,
  totals: usize,
  path: usize,
  posteriors: usize,
  from: usize,
  to: usize,
): void {
  const step = rowBytes;
  for (let t = from; t < to; t++) {
    const state = <usize>load<u8>(path + t);
    const posterior = loadReal(posteriors + t * step + state * REAL_BYTES);
    store<f64>(totals + 16 * state, load<f64>(totals + 16 * state) + 1);
    store<f64>(totals + 16 * state, load<f64>(totals + 16 * state, 8) + posterior, 8);
    store<u8>(confidence + t, <u8>(<i32>(255 * posterior + 0.5)));
  }
}

/** The state k with the largest left(k) · right(k). */
function bestProduct(left: usize, right: usize): usize {
  let best: usize = 0;
  let highest: f64 = -1;
  for (let k: usize = 0; k < states; k++) {
    const product = loadReal(left + k * REAL_BYTES) * loadReal(right + k * REAL_BYTES);
    if (product > highest) {
      best = k;
      highest = product;
    }
  }
  return best;
}

/** The Viterbi path from bin `last`, whose state `path` already holds, back to bin `first`. Row j of `arrivals` is A(·, j). */
export function traceBack(path: usize, forward: usize, arrivals: usize, first: usize, last: usize): void {
  for (let t = last; t > first; t--) {
    const into = arrivals + <usize>load<u8>(path + t) * rowBytes;
    store<u8>(path + t - 1, <u8>bestProduct(forward + (t - 1) * rowBytes, into));
  }
}

/** Closes up the rows of bins `from` up to `to` at the start of `posteriors`, as 32-bit floats without padding. */
export function closeUp(posteriors: usize, from: usize, to: usize): void {
  const step = rowBytes;
  for (
    let row = posteriors + from * step, out = posteriors;
    row < posteriors + to * step;
    row += step, out += 4 * states
  ) {
    let k: usize = 0;
    if (!IS_DOUBLE) for (; k + 4 <= states; k += 4) v128.store(out + 4 * k, v128.load(row + 4 * k));
    for (; k < states; k++) store<f32>(out + 4 * k, <f32>loadReal(row + k * REAL_BYTES));
  }
}
