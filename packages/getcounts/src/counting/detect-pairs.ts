import { FLAG, readPart, wholeFile, type ReadFile } from '../alignments/index.ts';

const SAMPLE_SIZE = 10_000;

/** Whether most of a file's first records are flagged as paired. */
export async function isPairedEnd(file: ReadFile): Promise<boolean> {
  // Fragments there count as such in either mode, and lone mates cannot be joined.
  if (file.format === 'bed') return false;
  let [seen, paired] = [0, 0];
  const sink = {
    declare(): void {},
    add(_chrom: number, _start: number, _end: number, flags: number): void {
      seen++;
      if (flags & FLAG.paired) paired++;
    },
  };
  await readPart(wholeFile(file), sink, () => seen >= SAMPLE_SIZE);
  return 2 * paired > seen;
}
