import type { Rgb } from '@epicseg/core';
import { KIND_COLORS, type Kind } from './kinds.ts';

/** For states that are only described: hues that Roadmap gives no meaning. */
const NEUTRAL_COLORS: readonly Rgb[] = [
  [31, 99, 180],
  [148, 83, 189],
  [227, 119, 194],
  [140, 86, 75],
  [23, 150, 160],
  [40, 40, 130],
  [170, 30, 120],
  [130, 180, 235],
];

const SHADE_STEP = 0.16;

/** `color`, or the nearest shade of it that is not among `taken`, so that no two states look alike. */
function unusedShade(color: Rgb, taken: readonly Rgb[]): Rgb {
  const towards = Math.min(...color) > 200 ? 0 : 255;
  for (let step = 0; ; step++) {
    // Shades run out after a few steps; the golden ratio then keeps landing between earlier ones.
    const mix = step <= 4 ? step * SHADE_STEP : ((step * 0.618) % 1) * 0.75;
    const nudge = Math.floor(step / 40);
    const [r, g, b] = color.map((value) => Math.round(value + (towards - value) * mix));
    const shade: Rgb = [r, g, Math.abs(b - nudge)];
    if (!taken.some((other) => other.every((value, i) => value === shade[i]))) return shade;
  }
}

/** A colour of its own for each state. Of several of one kind, the first gets the pure colour. */
export function colorsOf(kinds: readonly (Kind | null)[]): Rgb[] {
  const taken: Rgb[] = [];
  let described = 0;
  for (const kind of kinds) {
    const color = kind ? KIND_COLORS[kind] : NEUTRAL_COLORS[described++ % NEUTRAL_COLORS.length];
    taken.push(unusedShade(color, taken));
  }
  return taken;
}

/** For states of which nothing is known. */
export function plainColors(count: number): Rgb[] {
  return colorsOf(new Array<null>(count).fill(null));
}
