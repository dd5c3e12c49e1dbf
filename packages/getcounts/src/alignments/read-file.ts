// Tells the formats of reads apart by content, and checks what can be checked without reading the records.
import { statSync } from 'node:fs';
import { constants, gunzipSync } from 'node:zlib';
import { UserError, type Progress } from '@epicseg/core';
import { startsWith, withFile } from '@epicseg/io';
import { blockSizeAt, HEADER_SIZE } from './bam/blocks.ts';
import { BAM_MAGIC, readBamHeader, type BamHeader } from './bam/header.ts';
import { findIndex } from './bam/index-file.ts';
import { withBinaryFile } from './binary-file.ts';
import { CRAM_MAGIC } from './cram/containers.ts';
import { readCramHeader, type CramHeader } from './cram/decoder.ts';
import { READ_FORMATS, type Chromosome } from './reads.ts';
import { readSamHeader } from './text/sam.ts';

interface Common {
  readonly path: string;
  readonly size: number;
  /** Empty if the file has no header: its chromosomes are then declared as it is read. */
  readonly chromosomes: readonly Chromosome[];
}

export type BamFile = Common & BamHeader & { readonly format: 'bam'; readonly index: string | undefined };
export type CramFile = Common & CramHeader & { readonly format: 'cram' };
export type ReadFile = BamFile | CramFile | (Common & { readonly format: 'sam' | 'bed' });

const HEAD_SIZE = 4096;
/** These would pass for fragments, and give counts that mean nothing. */
const NOT_READS = /\.(bedgraph|bdg|bg|wig|bw|bigwig|(narrow|broad|gapped)peak)(\.b?gz)?$/i;

function regularFileSize(path: string, mayBeEmpty: boolean): number {
  const stats = withFile('read', path, () => statSync(path));
  if (stats.isFile() && (stats.size > 0 || mayBeEmpty)) return stats.size;
  const fault = stats.isFile()
    ? 'the file is empty. Copy or make it again.'
    : `it is ${stats.isDirectory() ? 'a folder' : 'a pipe or a device'}. Name a file of reads.`;
  throw new UserError(fault, { file: path });
}

/** The first bytes of the content, of a gzip stream that need not be whole. */
function inflateHead(head: Buffer): Buffer {
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return head;
  }
}

function isBam(path: string, head: Buffer): boolean {
  const isBgzf = blockSizeAt(head, 0) > 0;
  // Of a file that is too damaged to tell, the name decides.
  if (!startsWith(inflateHead(head), BAM_MAGIC))
    return /\.bam$/i.test(path) && (isBgzf || head.length <= HEADER_SIZE);
  if (isBgzf) return true;
  const remedy = 'Write it again with samtools view -b.';
  throw new UserError(`this BAM file has been unpacked, or packed again with gzip. ${remedy}`, {
    file: path,
  });
}

/** `mayBeEmpty` takes a file of no bytes as one of no reads, which a spike-in's may be. */
export async function openReadFile(
  path: string,
  progress: Progress,
  { mayBeEmpty = false } = {},
): Promise<ReadFile> {
  const size = regularFileSize(path, mayBeEmpty);
  if (size === 0) return { format: 'bed', path, size, chromosomes: [] };
  const head = withBinaryFile(path, (file) => file.read(0, Buffer.alloc(HEAD_SIZE)));
  if (startsWith(head, CRAM_MAGIC)) return { format: 'cram', path, size, ...(await readCramHeader(path)) };
  if (isBam(path, head)) {
    return {
      format: 'bam',
      path,
      size,
      ...withBinaryFile(path, readBamHeader),
      index: findIndex(path, progress),
    };
  }
  if (NOT_READS.test(path)) {
    const remedy = `Give reads or fragments as ${READ_FORMATS}.`;
    throw new UserError(`by its name, this holds a signal or peaks. ${remedy}`, { file: path });
  }
  const chromosomes = await readSamHeader(path);
  if (!chromosomes && /^[@>]/.test(inflateHead(head).toString('latin1', 0, 1))) {
    throw new UserError('these reads are not aligned. Align them to the genome first.', { file: path });
  }
  return { format: chromosomes ? 'sam' : 'bed', path, size, chromosomes: chromosomes ?? [] };
}
