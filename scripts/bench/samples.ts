import { linkSync } from 'node:fs';
import { join } from 'node:path';

/** Makes `count` matrices `<name>.txt` in `folder`, as hard links to the simulated `genomes` in turn, and returns the names. */
export function linkSamples(folder: string, genomes: readonly string[], count: number): string[] {
  return Array.from({ length: count }, (_, i) => {
    linkSync(join(genomes[i % genomes.length], 'counts.txt'), join(folder, `s${i + 1}.txt`));
    return `s${i + 1}`;
  });
}
