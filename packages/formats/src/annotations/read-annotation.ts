import type { Progress } from '@epicseg/core';
import { parseInterval } from '../text/intervals.ts';
import { forEachLine, isComment, type Line } from '../text/lines.ts';
import { AnnotationBuilder, type Annotation } from './annotation.ts';
import { BedFeatures } from './bed-features.ts';
import { GffFeatures } from './gff-features.ts';
import { looksLikeGff } from './gff-line.ts';

const MOST_HEADINGS = 5;

/** Undefined for a header or a title. */
function chooseFormat(line: Line, mayBeHeading: boolean): BedFeatures | GffFeatures | undefined {
  if (looksLikeGff(line.text)) return new GffFeatures();
  return parseInterval(line, mayBeHeading) && new BedFeatures();
}

/** BED, narrowPeak, GTF or GFF. The first feature tells which, whatever the file is called. */
export async function readAnnotation(path: string, progress: Progress): Promise<Annotation> {
  progress.step(`Reading ${path}`);
  let features: BedFeatures | GffFeatures | undefined;
  let headings = 0;
  await forEachLine(path, (line) => {
    // GFF3 may end with its sequences.
    if (features instanceof GffFeatures && line.text.startsWith('>')) return 'stop';
    if (isComment(line.text)) return undefined;
    features ??= chooseFormat(line, headings++ < MOST_HEADINGS);
    return features?.add(line);
  });
  return features?.finish(progress, path) ?? new AnnotationBuilder().build();
}
