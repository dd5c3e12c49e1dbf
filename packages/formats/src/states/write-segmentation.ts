import { orderByPosition, type Rgb, type Segmentation } from '@epicseg/core';
import { openWriter, plainField, TAB, type Outputs } from '@epicseg/io';

export interface SegmentationStyle {
  readonly colors: readonly Rgb[];
  /** Each state's name. Default: its number, from 1. */
  readonly labels?: readonly string[];
  /** Each segment's, from 0 to 1000. Default: 0. */
  readonly scores?: Uint16Array;
}

/** BED9, with each state's colour as `itemRgb`. Each chromosome is in one run, by start, as tabix needs. */
export function writeSegmentation(
  outputs: Outputs,
  path: string,
  segmentation: Segmentation,
  { colors, labels, scores }: SegmentationStyle,
): void {
  const { chroms, chrom, start, end, state } = segmentation;
  const middles = colors.map((_, index) => `\t${plainField(labels?.[index] ?? String(index + 1))}\t`);
  const unscored = middles.map((middle) => `${middle}0\t.\t`);
  const endings = colors.map((color) => `\t${color.join(',')}\n`);
  const writer = openWriter(outputs, path);

  for (const order of orderByPosition(segmentation)) {
    for (const i of order) {
      writer.text(chroms[chrom[i]]).byte(TAB).integer(start[i]).byte(TAB).integer(end[i]);
      if (scores) writer.text(middles[state[i]]).integer(scores[i]).text('\t.\t');
      else writer.text(unscored[state[i]]);
      writer.integer(start[i]).byte(TAB).integer(end[i]).text(endings[state[i]]);
    }
  }
  writer.close();
}
