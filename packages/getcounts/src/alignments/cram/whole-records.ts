// The plain way to a slice's alignments: the library decodes all of each record, in any encoding.
import type { CramRecord } from '@gmod/cram';
import { FLAG } from '../reads.ts';
import type { Alignments } from './alignments.ts';
import type { Slice } from './decoder.ts';
import { sharesWithTags } from './streams.ts';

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

export async function decodeWholeRecords({ opened, scheme }: Slice): Promise<Alignments> {
  // Tags that are passed over stay in their stream, where another series would take them for its own.
  const records = await opened.getRecords(() => true, { decodeTags: sharesWithTags(scheme) });
  return {
    chroms: Int32Array.from(records, (record) => record.sequenceId),
    starts: Int32Array.from(records, (record) => record.alignmentStart - 1),
    lengths: Int32Array.from(records, lengthOf),
    flags: Int32Array.from(records, (record) => record.flags),
    mapqs: Int32Array.from(records, (record) => record.mappingQuality ?? 0),
    tlens: Int32Array.from(templateLengths(records)),
  };
}
