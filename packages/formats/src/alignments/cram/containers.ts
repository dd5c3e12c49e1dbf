// CRAM, through @gmod/cram. Positions, flags and lengths decode without the reference, which only gives
// the bases, so the library is handed no way to fetch one.
import { UserError } from '@epicseg/core';
import type { CramFile } from '@gmod/cram';
import { BinaryFile, corrupt, truncated } from '../binary-file.ts';
import type { Chromosome, Locus } from '../reads.ts';
import { parseSequenceLine } from '../sam-header.ts';

export const CRAM_MAGIC = 'CRAM';
const DEFINITION_SIZE = 26;
/** "EOF" as a number: the start of the empty container that ends a file. */
const EOF_START = 0x454f46;
/** A container's chromosome when it has reads of several. */
const MANY_CHROMOSOMES = -2;

type Filehandle = NonNullable<ConstructorParameters<typeof CramFile>[0]['filehandle']>;

/** An open CRAM file, whose faults are the user's to mend. */
export class Cram {
  private constructor(
    readonly file: BinaryFile,
    readonly cram: CramFile,
  ) {}

  static async open(path: string): Promise<Cram> {
    const { CramFile } = await import('@gmod/cram');
    const file = new BinaryFile(path);
    // A damaged length must not decide how much is allocated.
    const read = (length: number, position: number): Promise<Uint8Array> =>
      Promise.resolve(file.read(position, Buffer.alloc(Math.max(Math.min(length, file.size - position), 0))));
    const filehandle = { read } as Filehandle;
    return new Cram(file, new CramFile({ filehandle, validateChecksums: true, cacheSize: 1 }));
  }

  async decode<T>(action: (cram: CramFile) => Promise<T>): Promise<T> {
    try {
      return await action(this.cram);
    } catch (error) {
      if (error instanceof UserError || !(error instanceof Error)) throw error;
      const fault = `the file is corrupt, or a CRAM that cannot be decoded (${error.message.slice(0, 100)}).`;
      const remedy = 'Copy it again, or convert it with samtools view -b.';
      throw new UserError(`${fault} ${remedy}`, { file: this.file.path, cause: error });
    }
  }
}

export interface Container {
  readonly position: number;
  readonly size: number;
  /** Undefined if its reads lie on several chromosomes. */
  readonly locus: Locus | undefined;
}

export interface CramHeader {
  readonly chromosomes: readonly Chromosome[];
  readonly containers: readonly Container[];
}

/** Each container states its size and locus, so a walk over them does the work of an index. */
async function listContainers(cram: CramFile, { path, size: fileSize }: BinaryFile): Promise<Container[]> {
  const containers: Container[] = [];
  const { majorVersion, minorVersion } = await cram.getDefinition();
  let isWhole = false;
  let position = DEFINITION_SIZE;
  while (position < fileSize) {
    const header = await cram.getContainerAtPosition(position).getHeader();
    if (header.length < 0) throw corrupt(path, `the container at byte ${position} has a negative length`);
    const size = header._size + header.length;
    const start = header.refSeqStart - 1;
    const locus = { chrom: header.refSeqId, start, end: start + header.alignmentSpan };
    if (header.numRecords > 0)
      containers.push({ position, size, locus: locus.chrom === MANY_CHROMOSOMES ? undefined : locus });
    // Version 2.0 has no such marker.
    isWhole =
      (header.numRecords === 0 && header.refSeqStart === EOF_START) ||
      (majorVersion === 2 && minorVersion === 0);
    position += size;
  }
  if (!isWhole || position > fileSize) throw truncated(path, 'it lacks the marker that ends a CRAM file');
  return containers;
}

export async function readCramHeader(path: string): Promise<CramHeader> {
  const opened = await Cram.open(path);
  try {
    return await opened.decode(async (cram) => {
      const containers = await listContainers(cram, opened.file);
      const lines = ((await cram.getHeaderText()) ?? '').split('\n');
      return {
        chromosomes: lines.flatMap((text) => parseSequenceLine(text, { file: path }) ?? []),
        containers,
      };
    });
  } finally {
    opened.file.close();
  }
}
