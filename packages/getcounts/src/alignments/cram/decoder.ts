// Positions, flags and lengths decode without the reference, which only gives the bases. So @gmod/cram is
// handed no way to fetch one.
import { UserError } from '@epicseg/core';
import type { CramFile } from '@gmod/cram';
import { BinaryFile } from '../binary-file.ts';
import type { Chromosome } from '../reads.ts';
import { parseSequenceLine } from '../sam-header.ts';
import { readBlocks, type Block } from './blocks.ts';
import { listContainers, type Container } from './containers.ts';

type LibrarySlice = ReturnType<ReturnType<CramFile['getContainerAtPosition']>['getSlice']>;
export type Scheme = NonNullable<Awaited<ReturnType<LibrarySlice['container']['getCompressionScheme']>>>;

type Filehandle = NonNullable<ConstructorParameters<typeof CramFile>[0]['filehandle']>;

/** Lets the library decode one container, whose faults are then the user's to mend. */
async function decodeContainer<T>(
  file: BinaryFile,
  container: Container,
  decode: (cram: CramFile, blocks: readonly Block[]) => Promise<T>,
): Promise<T> {
  const blocks = readBlocks(file, container);
  const { CramFile } = await import('@gmod/cram');
  const read = (length: number, position: number): Promise<Uint8Array> =>
    Promise.resolve(file.read(position, Buffer.alloc(Math.max(Math.min(length, file.size - position), 0))));
  try {
    return await decode(new CramFile({ filehandle: { read } as Filehandle }), blocks);
  } catch (error) {
    if (error instanceof UserError || !(error instanceof Error)) throw error;
    const fault = `the file is corrupt, or a CRAM that cannot be decoded (${error.message.slice(0, 100)}).`;
    throw new UserError(`${fault} Copy it again, or convert it with samtools view -b.`, {
      file: file.path,
      cause: error,
    });
  }
}

export interface Slice {
  /** The library's view of it. */
  readonly opened: LibrarySlice;
  /** How its container encodes each data series. */
  readonly scheme: Scheme;
  readonly blocks: readonly Block[];
  /** The records of its container. */
  readonly mostRecords: number;
}

export function decodeSlices<T>(
  file: BinaryFile,
  container: Container,
  decode: (slice: Slice) => Promise<T>,
): Promise<T[]> {
  const { position, landmarks, length, records } = container;
  return decodeContainer(file, container, async (cram, allBlocks) => {
    const opened = cram.getContainerAtPosition(position);
    const scheme = await opened.getCompressionScheme();
    if (!scheme) throw new Error('a container states no encodings');
    const results: T[] = [];
    for (const [i, start] of landmarks.entries()) {
      const end = landmarks[i + 1] ?? length;
      const blocks = allBlocks.filter((block) => block.start >= start && block.start < end);
      results.push(
        await decode({ opened: opened.getSlice(start, end - start), scheme, blocks, mostRecords: records }),
      );
    }
    return results;
  });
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
