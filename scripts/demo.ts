// The whole job on the simulated BAM files in fixtures/, and then on two conditions, written to demo/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EPICSEG, ROOT } from './common/paths.ts';
import { simulateStudy } from './fixtures/study.ts';

const folder = join(ROOT, 'demo');

function epicseg(...args: string[]): void {
  console.log(`\n$ epicseg ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [EPICSEG, ...args], {
    cwd: folder,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const bams = readdirSync(join(ROOT, 'fixtures')).filter((name) => name.endsWith('.bam'));
epicseg('getcounts', ...bams.flatMap((name) => ['-m', `${basename(name, '.bam')}:../fixtures/${name}`]));
epicseg('segment', '-n', '6');
epicseg('report', '--annot', 'genes:../fixtures/genes.bed');
simulateStudy(join(folder, 'reads'));
epicseg(
  'run',
  '--samples',
  'reads/samples.tsv',
  '-r',
  'reads/regions.bed',
  '-n',
  '6',
  '--annot',
  'genes:../fixtures/genes.bed',
  '-o',
  'conditions',
);
console.log(`\nOne sample:      ${pathToFileURL(join(folder, 'report.html')).href}`);
console.log(`Two conditions:  ${pathToFileURL(join(folder, 'conditions', 'report.html')).href}`);
