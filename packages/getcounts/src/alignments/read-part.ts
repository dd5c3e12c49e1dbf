import type { IntervalLayout } from '@epicseg/formats';
import { readBam, type BamPart } from './bam/records.ts';
import { readCram, type CramPart } from './cram/records.ts';
import type { ReadSink } from './reads.ts';
import { BedParser } from './text/bed.ts';
import { SamParser } from './text/sam.ts';

type TextPart =
  | { readonly format: 'sam'; readonly path: string; readonly names: readonly string[] }
  | { readonly format: 'bed'; readonly path: string; readonly layout: IntervalLayout };

/** Plain data, for a worker. */
export type ReadPart = BamPart | CramPart | TextPart;

function batches(part: ReadPart, sink: ReadSink): Generator<void> | AsyncGenerator<void> {
  if (part.format === 'bam') return readBam(part, sink);
  if (part.format === 'cram') return readCram(part, sink);
  if (part.format === 'sam') return new SamParser(part.path, sink, part.names).read();
  return new BedParser(part.path, sink, part.layout).read();
}

/** Sends a part's records to the sink. */
export async function readPart(part: ReadPart, sink: ReadSink): Promise<void> {
  const reading = batches(part, sink);
  while (!(await reading.next()).done);
}
