// Seeded benchmark inputs. The same arguments always give the same bytes.
import { Argument, Command, Option } from 'commander';
import { whole } from './common/arguments.ts';
import { simulateBedGraphs } from './simulate/bedgraphs.ts';
import { simulateCounts } from './simulate/counts.ts';
import { simulateGenes } from './simulate/genes.ts';
import { STDOUT } from './simulate/lines.ts';
import { PRESETS, type Preset } from './simulate/presets.ts';
import { simulateSam } from './simulate/sam.ts';
import { simulateStacked } from './simulate/stacked.ts';

const program = new Command('npx tsx scripts/simulate.ts');
const seedArgument = new Argument('[seed]', 'of all that is random').argParser(whole).default(1);

const inFolder = (name: string, files: string): Command =>
  program
    .command(name)
    .description(files)
    .argument('<dir>', 'where to write')
    .argument('<bins>', 'the size of the genome, in bins of 200 bases', whole);

inFolder('counts', 'counts.txt, regions.bed, truth.txt (8 marks, 15 states)')
  .addArgument(seedArgument)
  .addOption(
    new Option('--preset <name>', 'imitate ChIP-seq, or sparse CUT&Tag').choices(Object.keys(PRESETS)),
  )
  .option('--read-seed <number>', 'of the reads alone: each gives a replicate with the same truth', whole)
  .action(
    (dir: string, bins: number, seed: number, { preset, ...rest }: { preset?: Preset; readSeed?: number }) =>
      simulateCounts(dir, { bins, seed, ...(preset && PRESETS[preset]), ...rest }),
  );

inFolder('stacked', 's01.txt to s20.txt, regions.bed, truth.txt (6 marks, 99 joint states)')
  .addArgument(seedArgument)
  .action((dir: string, bins: number, seed: number) => simulateStacked(dir, { bins, seed }));

inFolder('bedgraphs', 'three signal and control tracks, file_list.txt')
  .addArgument(seedArgument)
  .action((dir: string, bins: number, seed: number) => simulateBedGraphs(dir, { bins, seed }));

inFolder('genes', 'genes.bed')
  .argument('<genes>', 'their number', whole)
  .addArgument(seedArgument)
  .action((dir: string, bins: number, genes: number, seed: number) =>
    simulateGenes(dir, { bins, genes, seed }),
  );

program
  .command('sam')
  .description('sorted SAM on standard output')
  .argument('<reads>', 'about their number', whole)
  .addArgument(new Argument('[layout]').choices(['single', 'paired']).default('single'))
  .addArgument(seedArgument)
  .action((reads: number, layout: string, seed: number) =>
    simulateSam(STDOUT, { reads, paired: layout === 'paired', seed }),
  );

program.parse();
