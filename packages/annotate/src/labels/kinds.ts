import type { Rgb } from '@epicseg/core';

/**
 * The names that a state can be given, in the colours of Roadmap Epigenomics' 15-, 18- and 25-state
 * models. Roadmap has no insulator, which takes ENCODE's blue, and nothing like the last three.
 */
export const KIND_COLORS = {
  'Active promoter': [255, 0, 0],
  'Flanking promoter': [255, 69, 0],
  'Weak promoter': [230, 184, 183],
  'Transcribed promoter flank': [50, 205, 50],
  Transcribed: [0, 128, 0],
  'Weakly transcribed': [0, 100, 0],
  'Genic enhancer': [194, 225, 5],
  'Active enhancer': [255, 195, 77],
  Enhancer: [255, 255, 0],
  'Weak enhancer': [255, 255, 0],
  'Active regulatory': [255, 195, 77],
  'Weak regulatory': [255, 255, 0],
  'Open chromatin': [255, 255, 102],
  'ZNF genes and repeats': [102, 205, 170],
  Heterochromatin: [138, 145, 208],
  'Weak heterochromatin': [185, 189, 227],
  'Bivalent promoter': [205, 92, 92],
  'Bivalent enhancer': [189, 183, 107],
  Polycomb: [128, 128, 128],
  'Weak Polycomb': [192, 192, 192],
  Quiescent: [255, 255, 255],
  Insulator: [10, 190, 254],
  'Low signal': [255, 255, 255],
  'No signal': [228, 228, 228],
  Artifact: [40, 40, 40],
} as const satisfies Record<string, Rgb>;

export type Kind = keyof typeof KIND_COLORS;

/** For states that are only described: hues that Roadmap gives no meaning. */
export const NEUTRAL_COLORS: readonly Rgb[] = [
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
export function unusedShade(color: Rgb, taken: readonly Rgb[]): Rgb {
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
