// Vector arithmetic on "reals": 32-bit or 64-bit floats, as the build's DOUBLE constant says.
// The compiler inlines these functions and drops the branch that does not apply.

export const IS_DOUBLE: bool = DOUBLE != 0;
export const REAL_BYTES: usize = IS_DOUBLE ? 8 : 4;
export const VECTOR_BYTES: usize = 16;

/** No emission or message falls below this, so none underflows or turns into a slow denormal. */
export const FLOOR: f64 = IS_DOUBLE ? 1e-220 : 1e-18;

// @inline
export function splat(x: f64): v128 {
  return IS_DOUBLE ? f64x2.splat(x) : f32x4.splat(<f32>x);
}

const SCRATCH = memory.data(16, 16);

/** A constant for a hot loop. V8 rebuilds a literal vector on every turn, but keeps one that was loaded. */
// @inline
export function pinned(x: f64): v128 {
  v128.store(SCRATCH, splat(x));
  return v128.load(SCRATCH);
}

// @inline
export function loadSplat(at: usize): v128 {
  return IS_DOUBLE ? v128.load64_splat(at) : v128.load32_splat(at);
}

// @inline
export function loadReal(at: usize): f64 {
  return IS_DOUBLE ? load<f64>(at) : <f64>load<f32>(at);
}

// @inline
export function loadTwoAsDoubles(at: usize): v128 {
  return IS_DOUBLE ? v128.load(at) : f64x2.promote_low_f32x4(v128.load64_zero(at));
}

// @inline
export function storeFirstLane(at: usize, v: v128): void {
  if (IS_DOUBLE) v128.store64_lane(at, v, 0);
  else v128.store32_lane(at, v, 0);
}

// @inline
export function firstLane(v: v128): f64 {
  return IS_DOUBLE ? f64x2.extract_lane(v, 0) : <f64>f32x4.extract_lane(v, 0);
}

// @inline
export function add(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.add(a, b) : f32x4.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.sub(a, b) : f32x4.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.mul(a, b) : f32x4.mul(a, b);
}

// @inline
export function div(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.div(a, b) : f32x4.div(a, b);
}

// pmax and pmin are one instruction; max and min spend several more on NaN.
// @inline
export function larger(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.pmax(a, b) : f32x4.pmax(a, b);
}

// @inline
export function smaller(a: v128, b: v128): v128 {
  return IS_DOUBLE ? f64x2.pmin(a, b) : f32x4.pmin(a, b);
}

/** One bit for each lane in which `a` is at least `b`. */
// @inline
export function lanesAtLeast(a: v128, b: v128): i32 {
  return IS_DOUBLE ? i64x2.bitmask(f64x2.ge(a, b)) : i32x4.bitmask(f32x4.ge(a, b));
}

/** The sum of the lanes, in every lane. */
// @inline
export function sumLanes(v: v128): v128 {
  const halves = add(v, i32x4.shuffle(v, v, 2, 3, 0, 1));
  return IS_DOUBLE ? halves : add(halves, i32x4.shuffle(halves, halves, 1, 0, 3, 2));
}

/** The largest lane, in every lane. */
// @inline
export function largestLane(v: v128): v128 {
  const halves = larger(v, i32x4.shuffle(v, v, 2, 3, 0, 1));
  return IS_DOUBLE ? halves : larger(halves, i32x4.shuffle(halves, halves, 1, 0, 3, 2));
}

/** Adds a vector of reals to as many 64-bit totals. */
// @inline
export function addToTotals(at: usize, v: v128): void {
  v128.store(at, f64x2.add(v128.load(at), IS_DOUBLE ? v : f64x2.promote_low_f32x4(v)));
  if (IS_DOUBLE) return;
  const high = f64x2.promote_low_f32x4(i32x4.shuffle(v, v, 2, 3, 0, 1));
  v128.store(at, f64x2.add(v128.load(at, 16), high), 16);
}
