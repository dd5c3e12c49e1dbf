// Both directions obey one recursion, with the transition matrix A or its transpose:
//
//   message(t, k) = e(t, k) · Σ message(t', i) · A(i, k) / sum(t'),   t' the bin before in that direction
//
// Dividing by the sum of the bin before keeps the division off the path that each bin waits for.
// Forwards, sum(t) is then P(bin t | the bins before), up to the scale that `emit` took out.
import {
  add,
  div,
  FLOOR,
  larger,
  loadReal,
  loadSplat,
  mul,
  pinned,
  REAL_BYTES,
  splat,
  storeFirstLane,
  sumLanes,
  VECTOR_BYTES,
} from './real';
import { Form, rowBytes, states, weigh } from './rows';

/** Starts the recursion at bin `t`: message(t, k) = e(t, k) · prior(k). */
export function begin(messages: usize, sums: usize, emissions: usize, t: usize, prior: usize): void {
  let total = splat(0);
  for (let at: usize = 0, row = t * rowBytes; at < rowBytes; at += VECTOR_BYTES) {
    const value = larger(mul(v128.load(prior + at), v128.load(emissions + row + at)), splat(FLOOR));
    v128.store(messages + row + at, value);
    total = add(total, value);
  }
  storeFirstLane(sums + t * REAL_BYTES, sumLanes(total));
}

// @inline
function advance(
  form: Form,
  messages: usize,
  sums: usize,
  emissions: usize,
  matrix: usize,
  before: usize,
  t: usize,
  one: v128,
  floor: v128,
): void {
  const scale = div(one, loadSplat(sums + before * REAL_BYTES));
  const row = t * rowBytes;
  const total = weigh(
    form,
    messages + row,
    messages + before * rowBytes,
    matrix,
    states,
    emissions + row,
    scale,
    floor,
  );
  storeFirstLane(sums + t * REAL_BYTES, sumLanes(total));
}

/**
 * Carries the forward message from bin `first` to bin `last`, and the backward one the other way; with
 * `best`, by Viterbi's recursion. The two share a loop so that each runs while the other waits.
 */
export function propagate(
  best: bool,
  emissions: usize,
  forward: usize,
  forwardSums: usize,
  transitions: usize,
  backward: usize,
  backwardSums: usize,
  transposed: usize,
  first: usize,
  last: usize,
): void {
  const one = pinned(1),
    floor = pinned(FLOOR);
  if (best) {
    for (let t = first, u = last; t < last; t++, u--) {
      advance(Form.BestMessage, forward, forwardSums, emissions, transitions, t, t + 1, one, floor);
      advance(Form.BestMessage, backward, backwardSums, emissions, transposed, u, u - 1, one, floor);
    }
  } else {
    for (let t = first, u = last; t < last; t++, u--) {
      advance(Form.Message, forward, forwardSums, emissions, transitions, t, t + 1, one, floor);
      advance(Form.Message, backward, backwardSums, emissions, transposed, u, u - 1, one, floor);
    }
  }
}

/** The forward message alone, which is all that a likelihood needs. */
export function propagateForward(
  emissions: usize,
  forward: usize,
  sums: usize,
  transitions: usize,
  first: usize,
  last: usize,
): void {
  const one = pinned(1),
    floor = pinned(FLOOR);
  for (let t = first; t < last; t++)
    advance(Form.Message, forward, sums, emissions, transitions, t, t + 1, one, floor);
}

const SMALL_BITS: f64 = 500;
const SMALL: f64 = 2.0 ** -500.0;

/** Σ ln sum(t) + ln 2 · top(t), as a running product that is scaled up whenever it nears underflow. */
export function logLikelihood(sums: usize, tops: usize, from: usize, to: usize): f64 {
  let log2: f64 = 0;
  let product: f64 = 1;
  for (let t = from; t < to; t++) {
    log2 += loadReal(tops + t * REAL_BYTES);
    product *= loadReal(sums + t * REAL_BYTES);
    if (product < SMALL) {
      log2 -= SMALL_BITS;
      product /= SMALL;
    }
  }
  return Math.log(product) + log2 * Math.LN2;
}
