import {
  add,
  div,
  firstLane,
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

/** Gives each bin the state of its highest posterior. */
export function assign(path: usize, posteriors: usize, from: usize, to: usize): void {
  for (let t = from; t < to; t++) {
    const row = posteriors + t * rowBytes;
    let best: usize = 0;
    let highest = loadReal(row);
    for (let k: usize = 1; k < states; k++) {
      const posterior = loadReal(row + k * REAL_BYTES);
      best = select<usize>(k, best, posterior > highest);
      highest = select<f64>(posterior, highest, posterior > highest);
    }
    store<u8>(path + t, <u8>best);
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
