// Measures epicseg beside its peers and prints the results as Markdown.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { CASES } from './bench/cases/index.ts';
import { Inputs } from './bench/inputs.ts';
import { requirePrograms, THREADS } from './bench/measure.ts';
import { Session } from './bench/session.ts';
import { formatTable, type Row } from './bench/table.ts';
import { positive } from './common/arguments.ts';
import { userPath } from './common/paths.ts';

interface Result {
  name: string;
  rows: Row[];
  method?: string;
  failure?: string;
}

const command = new Command('npm run bench --')
  .argument('[cases...]', `any of ${Object.keys(CASES).join(', ')} (default: all)`)
  .option('--inputs <folder>', 'where inputs are kept between runs, and outputs during one', '.cache/bench')
  .option('--scale <factor>', 'shrink the inputs, to try the harness; the targets hold at 1', positive, 1)
  .option('--repeats <number>', 'runs of each short command, of which the median counts', positive, 3)
  .option('--prepare', 'only make the inputs')
  .parse();
const options = command.opts<{ inputs: string; scale: number; repeats: number; prepare?: true }>();
const names = command.args.length > 0 ? command.args : Object.keys(CASES);
for (const name of names) if (!Object.hasOwn(CASES, name)) command.error(`error: there is no case "${name}"`);

const folder = userPath(options.inputs);
mkdirSync(folder, { recursive: true });
const inputs = new Inputs(folder, options.scale);
const workFolder = mkdtempSync(join(folder, 'work-'));
const session = new Session(workFolder, options.repeats);
process.on('exit', () => rmSync(workFolder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** A case that cannot run is reported, and the rest go on. */
async function runCase(name: string): Promise<Result> {
  const { programs, prepare, method } = CASES[name];
  console.error(`\n## ${name}`);
  try {
    requirePrograms(programs);
    const measure = await prepare(inputs);
    if (options.prepare) return { name, rows: [] };
    const rows = await measure(session);
    console.error(formatTable(rows));
    return { name, rows, method };
  } catch (error) {
    const { message } = error as Error;
    console.error(message);
    return { name, rows: [], failure: message.split('\n')[0] };
  }
}

const results: Result[] = [];
for (const name of names) results.push(await runCase(name));
const rows = results.flatMap((result) => result.rows);
if (!options.prepare) {
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const scale =
    options.scale === 1 ? '' : ` Inputs are ${options.scale} × the size named, so the targets do not apply.`;
  console.log(`\n${machine}, Node ${process.versions.node}, ${THREADS} threads.${scale}\n`);
  console.log(`${formatTable(rows)}\n`);
  console.log(
    `Times are wall times of whole commands: medians of ${options.repeats} alternating runs, unless said.\n`,
  );
  for (const { name, method, failure } of results)
    console.log(`- \`${name}\`: ${failure ? `**not measured.** ${failure}` : method}`);
}
const missed = options.scale === 1 && rows.some((row) => !row.met);
if (missed || results.some((result) => result.failure)) process.exitCode = 1;
