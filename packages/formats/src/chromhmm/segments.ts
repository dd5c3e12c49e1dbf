import type { Rgb, Segmentation } from '@epicseg/core';
import { openWriter, plainField, TAB, type Outputs } from '@epicseg/io';
import type { SampleFiles } from './names.ts';

/** One chromosome's segments, by ascending start. */
export type ChromSegments = Pick<Segmentation, 'start' | 'end' | 'state'>;

export interface DenseStyle {
  readonly colors: readonly Rgb[];
  readonly labels?: readonly string[];
}

/** `segments.bed` for ChromHMM's tools and `dense.bed` for genome browsers. */
export function writeSegmentFiles(
  outputs: Outputs,
  files: SampleFiles,
  chromosomes: ReadonlyMap<string, ChromSegments>,
  { colors, labels }: DenseStyle,
): void {
  const names = colors.map((_, state) => `\tE${state + 1}\n`);
  const denseNames = colors.map((_, state) => {
    const label = labels ? `_${plainField(labels[state]).replace(/\s+/g, '_')}` : '';
    return `\t${state + 1}${label}\t0\t.\t`;
  });
  const denseColors = colors.map((color) => `\t${color.join(',')}\n`);
  const segments = openWriter(outputs, files.path('segments.bed'));
  const dense = openWriter(outputs, files.path('dense.bed'));
  dense.text(
    `track name="${files.stem}" description="${files.stem} (Emission ordered)" visibility=1 itemRgb="On"\n`,
  );
  for (const [chrom, { start, end, state }] of chromosomes) {
    for (let i = 0; i < state.length; i++) {
      segments.text(chrom).byte(TAB).integer(start[i]).byte(TAB).integer(end[i]).text(names[state[i]]);
      dense.text(chrom).byte(TAB).integer(start[i]).byte(TAB).integer(end[i]).text(denseNames[state[i]]);
      dense.integer(start[i]).byte(TAB).integer(end[i]).text(denseColors[state[i]]);
    }
  }
  segments.close();
  dense.close();
}
