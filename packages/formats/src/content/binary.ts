// Formats that begin with a signature.
import { closeSync, openSync, readSync } from 'node:fs';
import { constants, gunzipSync } from 'node:zlib';
import { BGZF_END, isBgzf, startsWith, withFile } from '@epicseg/io';
import type { Content } from './content.ts';

const HEAD_SIZE = 4096;
const BAM: Content = { kind: 'alignments', format: 'BAM' };
const BGZF_MAGIC = '\x1f\x8b\x08\x04';

const SIGNATURES: readonly (readonly [string, Content])[] = [
  ['BAM\x01', BAM],
  ...['\x01', '\x02', '\x03', '\x04'].map(
    (v) => [`CRAM${v}`, { kind: 'alignments', format: 'CRAM' }] as const,
  ),
  ['\x26\xfc\x8f\x88', { kind: 'signal', format: 'bigWig' }],
  ['\x88\x8f\xfc\x26', { kind: 'signal', format: 'bigWig' }],
  ['\xeb\xf2\x89\x87', { kind: 'regions', format: 'bigBed' }],
  ['BAI\x01', { kind: 'index', format: 'BAI' }],
  ['CSI\x01', { kind: 'index', format: 'CSI' }],
  ['TBI\x01', { kind: 'index', format: 'tabix' }],
  ['BCF\x02', { kind: 'variants', format: 'BCF' }],
  ['\x43\x27\x41\x1a', { kind: 'sequences', format: '2bit' }],
  ['NCBI.sra', { kind: 'sequences', format: 'SRA' }],
  ['HIC\0', { kind: 'contacts', format: 'hic' }],
  ['RDX2\n', { kind: 'counts', format: 'R archive' }],
  ['RDX3\n', { kind: 'counts', format: 'R archive' }],
  ['X\n\0', { kind: 'counts', format: 'R archive' }],
];

function readHead(path: string): Buffer {
  return withFile('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const head = Buffer.alloc(HEAD_SIZE);
      return head.subarray(0, readSync(descriptor, head));
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Of a gzip stream that need not be whole. Nothing, if it is damaged. */
function inflateHead(head: Buffer): Buffer {
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return Buffer.alloc(0);
  }
}

export function binaryContent(path: string): Content | undefined {
  const head = readHead(path);
  const bytes = startsWith(head, '\x1f\x8b') ? inflateHead(head) : head;
  const known = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (known) return known[1];
  // BGZF that is too damaged to tell is most likely BAM, whose reader will say what is wrong with it.
  const start = head.toString('latin1', 0, BGZF_MAGIC.length);
  const isBlocked =
    head.length < BGZF_END.length ? start !== '' && BGZF_MAGIC.startsWith(start) : isBgzf(head);
  return isBlocked && bytes.length < 4 && !head.equals(BGZF_END) ? BAM : undefined;
}
