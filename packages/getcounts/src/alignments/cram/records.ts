import { BinaryFile, corrupt } from '../binary-file.ts';
import type { ReadSink } from '../reads.ts';
import type { Alignments } from './alignments.ts';
import type { Container } from './containers.ts';
import { decodeSlices } from './decoder.ts';
import { decodeNeededSeries } from './needed-series.ts';
import { decodeWholeRecords } from './whole-records.ts';

export interface CramPart {
  readonly format: 'cram';
  readonly path: string;
  readonly chromosomeCount: number;
  readonly containers: readonly Container[];
}

function addSlice(slice: Alignments, { path, chromosomeCount }: CramPart, sink: ReadSink): void {
  const { chroms, starts, lengths, flags, mapqs, tlens } = slice;
  for (let i = 0; i < chroms.length; i++) {
    if (chroms[i] >= chromosomeCount) throw corrupt(path, 'a record has an impossible chromosome');
    const start = starts[i];
    const chrom = start < 0 ? -1 : Math.max(chroms[i], -1);
    sink.add(chrom, start, start + lengths[i], flags[i] & 0xffff, mapqs[i], tlens[i]);
  }
}

/** Pauses after each container. */
export async function* readCram(part: CramPart, sink: ReadSink): AsyncGenerator<void> {
  const file = new BinaryFile(part.path);
  try {
    for (const container of part.containers) {
      const slices = await decodeSlices(
        file,
        container,
        async (slice) => (await decodeNeededSeries(slice)) ?? decodeWholeRecords(slice),
      );
      for (const slice of slices) addSlice(slice, part, sink);
      yield;
    }
  } finally {
    file.close();
  }
}
