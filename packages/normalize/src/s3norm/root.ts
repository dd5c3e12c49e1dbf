type Curve = (x: number) => number;

const SMALLEST_POWER = 1e-6;
/** Far past any real fit, and low enough that no power of a signal overflows. */
const LARGEST_POWER = 30;
const STRIDE = 0.1;
const TOLERANCE = 1e-13;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The Illinois method, between a point below zero and a later one that is not. */
function refine(f: Curve, low: number, high: number): number {
  let [atLow, atHigh, lastSide] = [f(low), f(high), 0];
  for (;;) {
    const x = (low * atHigh - high * atLow) / (atHigh - atLow);
    if (!(x > low && x < high) || high - low < TOLERANCE * high) return Math.min(Math.max(x, low), high);
    const value = f(x);
    if (Math.abs(value) < TOLERANCE) return x;
    if (value < 0) [low, atLow, atHigh] = [x, value, lastSide < 0 ? atHigh / 2 : atHigh];
    else [high, atHigh, atLow] = [x, value, lastSide > 0 ? atLow / 2 : atLow];
    lastSide = Math.sign(value);
  }
}

/** Golden-section search of a hump, for a point where it reaches zero. */
function climb(f: Curve, low: number, high: number): number | undefined {
  while (high - low > 1e-9 * high) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    const [atLeft, atRight] = [f(left), f(right)];
    if (Math.max(atLeft, atRight) >= 0) return atLeft >= 0 ? left : right;
    if (atLeft < atRight) low = left;
    else high = right;
  }
  return undefined;
}

/**
 * The smallest positive root of `curve`, whose slope is never steeper than `steepest`. The search walks up
 * from zero, tries `guess` on its way, and looks into each hump, which may hide two roots between steps.
 */
export function smallestRoot(curve: Curve, steepest: number, guess: number): number | undefined {
  const sign = curve(SMALLEST_POWER) < 0 ? 1 : -1;
  const f: Curve = (x) => sign * curve(x);
  let [before, x, value, wasRising] = [SMALLEST_POWER, SMALLEST_POWER, f(SMALLEST_POWER), false];
  while (x < LARGEST_POWER) {
    const step = Math.max(-value / steepest, STRIDE * x);
    const next = Math.min(x + step, x < guess ? guess : Infinity, LARGEST_POWER);
    const nextValue = f(next);
    if (nextValue >= 0) return refine(f, x, next);
    const top = wasRising && nextValue <= value ? climb(f, before, next) : undefined;
    if (top !== undefined) return refine(f, before, top);
    [before, x, value, wasRising] = [x, next, nextValue, nextValue > value + TOLERANCE];
  }
  return undefined;
}
