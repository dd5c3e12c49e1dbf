import type { Rgb, Segmentation } from '@epicseg/core';
import { openWriter, plainField, TAB, type Outputs } from '@epicseg/io';

export interface SegmentationStyle {
  readonly colors: readonly Rgb[];
  /** Each state's name. Default: its number, from 1. */
  readonly labels?: readonly string[];
  /** Each segment's, from 0 to 1000. Default: 0. */
  readonly scores?: Uint16Array;
}

/** BED9, with each state's colour as `itemRgb`. */
export function writeSegmentation(
  outputs: Outputs,
  path: string,
  { chroms, chrom, start, end, state }: Segmentation,
  { colors, labels, scores }: SegmentationStyle,
): void {
  const middles = colors.map((_, index) => `\t${plainField(labels?.[index] ?? String(index + 1))}\t`);
  const endings = colors.map((color) => `\t${color.join(',')}\n`);
  const writer = openWriter(outputs, path);

  for (let i = 0; i < state.length; i++) {
    writer
      .text(chroms[chrom[i]])
      .byte(TAB)
      .integer(start[i])
      .byte(TAB)
      .integer(end[i])
      .text(middles[state[i]])
      .integer(scores ? scores[i] : 0)
      .text('\t.\t');
    writer.integer(start[i]).byte(TAB).integer(end[i]).text(endings[state[i]]);
  }
  writer.close();
}
