// The fast way to a slice's alignments (CRAMv3 §10). Writers give each data series a block of its own, so
// names, qualities, tags and nearly all bases stay packed. The library cannot skip them.
import { FLAG } from '../reads.ts';
import { allocateAlignments, type Alignments } from './alignments.ts';
import type { Slice } from './decoder.ts';
import { joinMates } from './mates.ts';
import { readSeries, type Kind, type Series, type Unpack } from './series.ts';
import { sharedStreams } from './streams.ts';

/** Our name for each series that is needed, the format's, and what it holds. */
const NEEDED = [
  ['bamFlags', 'BF', 'integers'],
  ['cramFlags', 'CF', 'integers'],
  ['chrom', 'RI', 'integers'],
  ['readLength', 'RL', 'integers'],
  ['position', 'AP', 'integers'],
  ['mateFlags', 'MF', 'integers'],
  ['tlen', 'TS', 'integers'],
  ['recordsToMate', 'NF', 'integers'],
  ['featureCount', 'FN', 'integers'],
  ['featureCode', 'FC', 'bytes'],
  ['deletion', 'DL', 'integers'],
  ['skip', 'RS', 'integers'],
  ['insertion', 'IN', 'arrays'],
  ['softClip', 'SC', 'arrays'],
  ['mapq', 'MQ', 'integers'],
] as const satisfies readonly (readonly [string, string, Kind])[];

type Needed = Record<(typeof NEEDED)[number][0], Series>;

const SEVERAL_CHROMOSOMES = -2;
const CRAM_FLAG = { detached: 0x2, mateFollows: 0x4 } as const;
const MATE_FLAG = { reverse: 0x1, unmapped: 0x2 } as const;

const [DELETION, SKIP, INSERTION, INSERTED_BASE, SOFT_CLIP] = Buffer.from('DNIiS');
/** The features that take as many bases of the read as of the reference. */
const IS_NEUTRAL = new Uint8Array(256);
for (const code of Buffer.from('XBbQqHP')) IS_NEUTRAL[code] = 1;

/** How many more bases the next record covers than it has. Undefined at an unknown feature. */
function excessOnReference(series: Needed): number | undefined {
  let excess = 0;
  for (let left = series.featureCount.next(); left > 0; left--) {
    const code = series.featureCode.next();
    if (IS_NEUTRAL[code]) continue;
    if (code === SOFT_CLIP) excess -= series.softClip.next();
    else if (code === DELETION) excess += series.deletion.next();
    else if (code === INSERTED_BASE) excess--;
    else if (code === INSERTION) excess -= series.insertion.next();
    else if (code === SKIP) excess += series.skip.next();
    else return undefined;
  }
  return excess;
}

interface SliceHeader {
  readonly numRecords: number;
  readonly refSeqId: number;
  readonly refSeqStart: number;
}

/** The other kind of header is that of CRAM 1. */
const isMapped = (header: object): header is SliceHeader => 'refSeqId' in header;

function decodeRecords(series: Needed, header: SliceHeader, areDeltas: boolean): Alignments | undefined {
  const { numRecords, refSeqId } = header;
  const alignments = allocateAlignments(numRecords);
  const { chroms, starts, lengths, flags, mapqs, tlens } = alignments;
  const links = new Int32Array(numRecords);
  for (let i = 0, position = header.refSeqStart; i < numRecords; i++) {
    flags[i] = series.bamFlags.next();
    chroms[i] = refSeqId === SEVERAL_CHROMOSOMES ? series.chrom.next() : refSeqId;
    position = series.position.next() + (areDeltas ? position : 0);
    starts[i] = position - 1;

    const cramFlags = series.cramFlags.next();
    if (cramFlags & CRAM_FLAG.detached) {
      const mateFlags = series.mateFlags.next();
      if (mateFlags & MATE_FLAG.reverse) flags[i] |= FLAG.mateReverse;
      if (mateFlags & MATE_FLAG.unmapped) flags[i] |= FLAG.mateUnmapped;
      tlens[i] = Math.abs(series.tlen.next());
    } else if (cramFlags & CRAM_FLAG.mateFollows) {
      const mate = i + 1 + series.recordsToMate.next();
      if (mate <= i || mate >= numRecords) return undefined;
      links[i] = mate;
    }

    const readLength = series.readLength.next();
    if (flags[i] & FLAG.unmapped) lengths[i] = 1;
    else {
      const excess = excessOnReference(series);
      if (excess === undefined) return undefined;
      lengths[i] = readLength + excess || 1;
      mapqs[i] = series.mapq.next();
    }
  }
  joinMates(alignments, links);
  return alignments;
}

function unpacker({ opened, scheme, blocks }: Slice): Unpack {
  const shared = sharedStreams(scheme);
  return async (stream) => {
    if (shared.has(stream)) return undefined;
    const block = blocks.find((block) => block.stream === stream);
    if (!block) return Buffer.alloc(0);
    const { content } = await opened.container.file.readBlockFromBuffer(block.bytes, 0, 0);
    return Buffer.from(content.buffer, content.byteOffset, content.length);
  };
}

/** Undefined if the library must decide: series share a block, have a rare encoding, or do not add up. */
export async function decodeNeededSeries(slice: Slice): Promise<Alignments | undefined> {
  const { opened, scheme, mostRecords } = slice;
  const header = (await opened.getHeader()).parsedContent;
  if (!isMapped(header) || header.numRecords > mostRecords) return undefined;
  const unpack = unpacker(slice);
  const series: Partial<Needed> = {};
  for (const [name, key, kind] of NEEDED) {
    // Writers may state the one chromosome of a slice for each record too.
    const isUnread = name === 'chrom' && header.refSeqId !== SEVERAL_CHROMOSOMES;
    series[name] = await readSeries(isUnread ? undefined : scheme.dataSeriesEncoding[key], kind, unpack);
    if (!series[name]) return undefined;
  }
  const alignments = decodeRecords(series as Needed, header, scheme.APdelta);
  return Object.values(series).every((one) => one.isSpent()) ? alignments : undefined;
}
