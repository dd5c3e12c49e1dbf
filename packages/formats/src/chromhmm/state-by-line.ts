import { openWriter, plainField, type Outputs } from '@epicseg/io';
import type { SampleFiles } from './names.ts';
import type { ChromSegments } from './segments.ts';

/** Readers of per-bin files take row `i` for the bin at `i` × the bin size: any gap would shift the rest. */
function coversFromZero({ start, end }: ChromSegments, binSize: number): boolean {
  return start.every((position, i) => position === (i > 0 ? end[i - 1] : 0) && end[i] % binSize === 0);
}

/** One state per bin, for each chromosome where that can be right. Returns the others. */
export function writeStateByLine(
  outputs: Outputs,
  files: SampleFiles,
  chromosomes: ReadonlyMap<string, ChromSegments>,
  binSize: number,
): string[] {
  const leftOut: string[] = [];
  for (const [chrom, segments] of chromosomes) {
    if (!coversFromZero(segments, binSize)) {
      leftOut.push(chrom);
      continue;
    }
    const writer = openWriter(outputs, files.perBinPath('statebyline', chrom));
    writer.text(`${plainField(files.sample)}\t${chrom}\nMaxState E\n`);
    segments.state.forEach((state, i) => {
      const line = `${state + 1}\n`;
      for (let bins = (segments.end[i] - segments.start[i]) / binSize; bins > 0; bins--) writer.text(line);
    });
    writer.close();
  }
  return leftOut;
}
