// Seeded benchmark inputs. The same arguments always give the same bytes.
import { simulateBedGraphs } from './simulate/bedgraphs.ts';
import { simulateCounts } from './simulate/counts.ts';
import { simulateGenes } from './simulate/genes.ts';
import { STDOUT } from './simulate/lines.ts';
import { simulateSam } from './simulate/sam.ts';

const USAGE = `usage: npx tsx scripts/simulate.ts
  counts    DIR BINS [SEED]               counts.txt, regions.bed, truth.txt (8 marks, 15 states)
  bedgraphs DIR BINS [SEED]               three signal and control tracks, file_list.txt
  genes     DIR BINS GENES [SEED]         genes.bed
  sam       READS [single|paired] [SEED]  sorted SAM on standard output`;

function usage(): never {
  console.error(USAGE);
  process.exit(2);
}

const whole = (text: string): number =>
  Number.isSafeInteger(Number(text)) && Number(text) >= 0 ? Number(text) : usage();
const isPaired = (layout: string): boolean =>
  ['single', 'paired'].includes(layout) ? layout === 'paired' : usage();

const KINDS: Record<string, (...args: string[]) => void> = {
  counts: (dir, bins, seed = '1') => simulateCounts(dir, { bins: whole(bins), seed: whole(seed) }),
  bedgraphs: (dir, bins, seed = '1') => simulateBedGraphs(dir, { bins: whole(bins), seed: whole(seed) }),
  genes: (dir, bins, genes, seed = '1') =>
    simulateGenes(dir, { bins: whole(bins), genes: whole(genes), seed: whole(seed) }),
  sam: (reads, layout = 'single', seed = '1') =>
    simulateSam(STDOUT, { reads: whole(reads), paired: isPaired(layout), seed: whole(seed) }),
};

const [kind, ...args] = process.argv.slice(2);
(Object.hasOwn(KINDS, kind) ? KINDS[kind] : usage)(...args);
