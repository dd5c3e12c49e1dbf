// Scores `segment` on real data, and prints a row of measures for each set.
import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { integer, share, whole } from './common/arguments.ts';
import { EPICSEG, userPath } from './common/paths.ts';
import { meanScores, MEASURES, scoreSet, type Scores } from './scorecard/scores.ts';
import { segmentReplicates, type Trial } from './scorecard/segment.ts';
import { readSets, REFERENCE_SETS } from './scorecard/sets.ts';

const command = new Command('npm run scorecard --')
  .usage('[options] [flags of segment]')
  .description('Any flag that is not listed here goes to `segment`.')
  .option('--states <change>', "add to each set's number of states, such as +2 or -2", integer, 0)
  .option('--thin <share>', 'keep each read with this probability', share)
  .option('--thin-seed <number>', 'the seed of the thinning', whole, 1)
  .option('--sets <file>', 'the sets to score', userPath, REFERENCE_SETS)
  .option('--build <file>', 'the epicseg.js to run', userPath, EPICSEG)
  .allowUnknownOption()
  .allowExcessArguments()
  .parse();
const { sets: setsFile, ...options } = command.opts<Omit<Trial, 'flags'> & { sets: string }>();
if (!existsSync(options.build))
  command.error(`error: there is no ${options.build}. Run npm run build there.`);

function print(name: string, scores: Scores): void {
  console.log([name, ...MEASURES.map((measure) => scores[measure]?.toFixed(3) ?? '-')].join('\t'));
}

try {
  const sets = readSets(setsFile);
  console.log(['set', ...MEASURES].join('\t'));
  const all = sets.map((set) => {
    const scores = scoreSet(set, segmentReplicates(set, { ...options, flags: command.args }));
    print(set.name, scores);
    return scores;
  });
  print('mean', meanScores(all));
} catch (error) {
  command.error(`error: ${(error as Error).message}`);
}
