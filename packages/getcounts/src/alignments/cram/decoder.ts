// Positions, flags and lengths decode without the reference, which only gives the bases. So @gmod/cram is
// handed no way to fetch one.
import { UserError } from '@epicseg/core';
import type { CramFile } from '@gmod/cram';
import { BinaryFile } from '../binary-file.ts';
import type { Chromosome } from '../reads.ts';
import { parseSequenceLine } from '../sam-header.ts';
import { checkBlocks, listContainers, type Container } from './containers.ts';

type Filehandle = NonNullable<ConstructorParameters<typeof CramFile>[0]['filehandle']>;

/** Lets the library decode one container, whose faults are then the user's to mend. */
export async function decodeContainer<T>(
  file: BinaryFile,
  container: Container,
  decode: (cram: CramFile) => Promise<T>,
): Promise<T> {
  checkBlocks(file, container);
  const { CramFile } = await import('@gmod/cram');
  const read = (length: number, position: number): Promise<Uint8Array> =>
    Promise.resolve(file.read(position, Buffer.alloc(Math.max(Math.min(length, file.size - position), 0))));
  try {
    return await decode(new CramFile({ filehandle: { read } as Filehandle }));
  } catch (error) {
    if (error instanceof UserError || !(error instanceof Error)) throw error;
    const fault = `the file is corrupt, or a CRAM that cannot be decoded (${error.message.slice(0, 100)}).`;
    throw new UserError(`${fault} Copy it again, or convert it with samtools view -b.`, {
      file: file.path,
      cause: error,
    });
  }
}

export interface CramHeader {
  readonly chromosomes: readonly Chromosome[];
  /** Those that hold records. */
  readonly containers: readonly Container[];
}

export async function readCramHeader(path: string): Promise<CramHeader> {
  const file = new BinaryFile(path);
  try {
    const [first, ...others] = listContainers(file);
    const header = await decodeContainer(file, first, (cram) => cram.getHeaderText());
    return {
      chromosomes: (header ?? '')
        .split('\n')
        .flatMap((line) => parseSequenceLine(line, { file: path }) ?? []),
      containers: others.filter(({ records }) => records > 0),
    };
  } finally {
    file.close();
  }
}
