import type { Rgb } from '@epicseg/core';

/**
 * The names that a state can be given, in the colours of Roadmap Epigenomics' 15-, 18- and 25-state
 * models. Roadmap has no insulator, which takes ENCODE's blue, and nothing like the last three.
 * Ordering states by kind follows this list.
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
  'Open regulatory': [255, 255, 102],
  'Open chromatin': [255, 255, 102],
  Insulator: [10, 190, 254],
  'ZNF genes and repeats': [102, 205, 170],
  Heterochromatin: [138, 145, 208],
  'Weak heterochromatin': [185, 189, 227],
  'Bivalent promoter': [205, 92, 92],
  'Bivalent enhancer': [189, 183, 107],
  Polycomb: [128, 128, 128],
  'Weak Polycomb': [192, 192, 192],
  Quiescent: [255, 255, 255],
  'Low signal': [255, 255, 255],
  'No signal': [228, 228, 228],
  Artifact: [40, 40, 40],
} as const satisfies Record<string, Rgb>;

export type Kind = keyof typeof KIND_COLORS;
