// A row holds one real per state, padded to a multiple of four. Per-bin arrays are rows laid end to end.
// A model's matrices are cut into strips 64 bytes wide, which lie one after another: the hot loop then
// finds every operand at a constant offset.
import { add, larger, loadSplat, mul, REAL_BYTES } from './real';

export const STRIP_BYTES: usize = 64;

/** An entry of a list is row · 256 + state; the row may be a bin. */
export const STATE_BITS: u32 = 8;
export const STATE_MASK: u32 = 255;

export let states: usize = 0;
export let rowBytes: usize = 0;

export function setStates(count: usize): void {
  states = count;
  rowBytes = ((count + 3) & ~3) * REAL_BYTES;
}

/** What `weigh` computes. It is a constant wherever that is inlined, so each form gets its own code. */
export const enum Form {
  /** out(k) = extra(k) + Σ weights(i) · matrix(i, k). Returns the lanes' maxima. */
  LogEmission,
  /** out(k) = max(floor, scale · extra(k) · Σ weights(i) · matrix(i, k)). Returns the lanes' sums. */
  Message,
  /** The same, with the largest term in place of the sum. */
  BestMessage,
}

// @inline
function addTerm(form: Form, total: v128, weight: v128, at: usize): v128 {
  const term = mul(weight, v128.load(at));
  return form == Form.BestMessage ? larger(total, term) : add(total, term);
}

// @inline
function finish(form: Form, out: usize, total: v128, extra: usize, scale: v128, floor: v128): v128 {
  const value =
    form == Form.LogEmission
      ? add(total, v128.load(extra))
      : larger(mul(mul(total, scale), v128.load(extra)), floor);
  v128.store(out, value);
  return value;
}

// @inline
function join(form: Form, a: v128, b: v128): v128 {
  return form == Form.LogEmission ? larger(a, b) : add(a, b);
}

/** One strip of `weigh`, up to four vectors wide, held in registers from the first term to the result. */
// @inline
function weighStrip(
  vectors: i32,
  form: Form,
  out: usize,
  weights: usize,
  strip: usize,
  rows: usize,
  extra: usize,
  scale: v128,
  floor: v128,
): v128 {
  let weight = loadSplat(weights);
  let a = mul(weight, v128.load(strip));
  let b = vectors > 1 ? mul(weight, v128.load(strip, 16)) : a;
  let c = vectors > 2 ? mul(weight, v128.load(strip, 32)) : a;
  let d = vectors > 3 ? mul(weight, v128.load(strip, 48)) : a;
  // V8 checks the stack on every turn of a loop, and loads a branchless stretch's operands all at once.
  // Hence several rows a turn, with an exit after each.
  for (let left = rows - 1; left > 0; left -= 4, weights += 4 * REAL_BYTES, strip += 4 * STRIP_BYTES) {
    weight = loadSplat(weights + 1 * REAL_BYTES);
    a = addTerm(form, a, weight, strip + 64);
    if (vectors > 1) b = addTerm(form, b, weight, strip + 80);
    if (vectors > 2) c = addTerm(form, c, weight, strip + 96);
    if (vectors > 3) d = addTerm(form, d, weight, strip + 112);
    if (left == 1) break;
    weight = loadSplat(weights + 2 * REAL_BYTES);
    a = addTerm(form, a, weight, strip + 128);
    if (vectors > 1) b = addTerm(form, b, weight, strip + 144);
    if (vectors > 2) c = addTerm(form, c, weight, strip + 160);
    if (vectors > 3) d = addTerm(form, d, weight, strip + 176);
    if (left == 2) break;
    weight = loadSplat(weights + 3 * REAL_BYTES);
    a = addTerm(form, a, weight, strip + 192);
    if (vectors > 1) b = addTerm(form, b, weight, strip + 208);
    if (vectors > 2) c = addTerm(form, c, weight, strip + 224);
    if (vectors > 3) d = addTerm(form, d, weight, strip + 240);
    if (left == 3) break;
    weight = loadSplat(weights + 4 * REAL_BYTES);
    a = addTerm(form, a, weight, strip + 256);
    if (vectors > 1) b = addTerm(form, b, weight, strip + 272);
    if (vectors > 2) c = addTerm(form, c, weight, strip + 288);
    if (vectors > 3) d = addTerm(form, d, weight, strip + 304);
  }
  let joined = finish(form, out, a, extra, scale, floor);
  if (vectors > 1) joined = join(form, joined, finish(form, out + 16, b, extra + 16, scale, floor));
  if (vectors > 2) joined = join(form, joined, finish(form, out + 32, c, extra + 32, scale, floor));
  if (vectors > 3) joined = join(form, joined, finish(form, out + 48, d, extra + 48, scale, floor));
  return joined;
}

/** Weighs the rows of a matrix into one row. */
// @inline
export function weigh(
  form: Form,
  out: usize,
  weights: usize,
  matrix: usize,
  rows: usize,
  extra: usize,
  scale: v128,
  floor: v128,
): v128 {
  // Only the last strip can be narrow.
  const last = (rowBytes - 1) & ~(STRIP_BYTES - 1);
  const width = rowBytes - last,
    strip = matrix + last * rows;
  let joined: v128;
  if (width == 64) joined = weighStrip(4, form, out + last, weights, strip, rows, extra + last, scale, floor);
  else if (width == 48)
    joined = weighStrip(3, form, out + last, weights, strip, rows, extra + last, scale, floor);
  else if (width == 32)
    joined = weighStrip(2, form, out + last, weights, strip, rows, extra + last, scale, floor);
  else joined = weighStrip(1, form, out + last, weights, strip, rows, extra + last, scale, floor);
  for (let at: usize = 0; at < last; at += STRIP_BYTES) {
    joined = join(
      form,
      joined,
      weighStrip(4, form, out + at, weights, matrix + at * rows, rows, extra + at, scale, floor),
    );
  }
  return joined;
}
