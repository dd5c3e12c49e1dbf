import type { CramRecord } from '@gmod/cram';
import { BinaryFile, corrupt } from '../binary-file.ts';
import { FLAG, type ReadSink } from '../reads.ts';
import type { Container } from './containers.ts';
import { decodeContainer } from './decoder.ts';

export interface CramPart {
  readonly format: 'cram';
  readonly path: string;
  readonly chromosomeCount: number;
  readonly containers: readonly Container[];
}

function lengthOf(record: CramRecord): number {
  return record.lengthOnRef || 1;
}

function templateLength(mates: readonly CramRecord[]): number {
  const isWhole = mates.every(
    ({ sequenceId, flags }) => sequenceId === mates[0].sequenceId && !(flags & FLAG.unmapped),
  );
  if (!isWhole) return 0;
  const end = Math.max(...mates.map((mate) => mate.alignmentStart + lengthOf(mate)));
  return end - Math.min(...mates.map((mate) => mate.alignmentStart));
}

/**
 * TLEN, without its sign, for each record of a slice. Mates that share a slice do not store it. The
 * library estimates it from read lengths, which is wrong after clipping or an indel.
 */
function templateLengths(records: readonly CramRecord[]): number[] {
  const indexOf = (id: number): number => id - records[0].uniqueId;
  const lengths = records.map((record) => record.templateSize);
  records.forEach((first, index) => {
    if (lengths[index] !== undefined) return;
    const mates = [first];
    // Each mate points at a later one, and the last points back.
    for (let last = first; (last.mate?.uniqueId ?? -1) > last.uniqueId; mates.push(last)) {
      last = records[indexOf(last.mate!.uniqueId!)];
    }
    const length = mates.length > 1 ? templateLength(mates) : 0;
    for (const mate of mates) lengths[indexOf(mate.uniqueId)] ??= length;
  });
  return lengths.map((length) => Math.abs(length ?? 0));
}

function addSlice(records: readonly CramRecord[], { path, chromosomeCount }: CramPart, sink: ReadSink): void {
  const tlens = templateLengths(records);
  records.forEach((record, i) => {
    if (record.sequenceId >= chromosomeCount) throw corrupt(path, 'a record has an impossible chromosome');
    const start = record.alignmentStart - 1;
    const chrom = start < 0 ? -1 : Math.max(record.sequenceId, -1);
    sink.add(
      chrom,
      start,
      start + lengthOf(record),
      record.flags & 0xffff,
      record.mappingQuality ?? 0,
      tlens[i],
    );
  });
}

/** Pauses after each container. */
export async function* readCram(part: CramPart, sink: ReadSink): AsyncGenerator<void> {
  const file = new BinaryFile(part.path);
  try {
    for (const container of part.containers) {
      const { position, landmarks, length } = container;
      const slices = await decodeContainer(file, container, (cram) => {
        const opened = cram.getContainerAtPosition(position);
        const slices = landmarks.map((start, i) =>
          opened.getSlice(start, (landmarks[i + 1] ?? length) - start),
        );
        return Promise.all(slices.map((slice) => slice.getRecords(() => true, { decodeTags: false })));
      });
      for (const records of slices) addSlice(records, part, sink);
      yield;
    }
  } finally {
    file.close();
  }
}
