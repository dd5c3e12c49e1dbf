// The whole job on the simulated BAM files in fixtures/, written to demo/.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = join(root, 'demo');

function epicseg(...args) {
  console.log(`\n$ epicseg ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [join(root, 'dist', 'epicseg.js'), ...args], {
    cwd: folder,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const bams = readdirSync(join(root, 'fixtures')).filter((name) => name.endsWith('.bam'));
epicseg('getcounts', ...bams.flatMap((name) => ['-m', `${basename(name, '.bam')}:../fixtures/${name}`]));
epicseg('segment', '-n', '6');
epicseg('report', '--annot', 'genes:../fixtures/genes.bed');
console.log(`\nOpen ${pathToFileURL(join(folder, 'report.html'))}`);
