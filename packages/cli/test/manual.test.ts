import { existsSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, data, describeWith, readText, runOk, scratch, SHARED } from '../../core/test/support/index.ts';

/** Each command of the usage examples, with the output that the manual shows below it. */
function examples() {
  const [, usage] = readText(SHARED, 'manuals', 'epicseg.txt').split('\nTypical workflow\n');
  const found = usage.matchAll(/^((?:epicseg\.R|cat|head|printf) (?:.*\\\n)*.*)\n((?:## .*\n)*)/gm);
  return [...found].map(([, command, shown]) => ({
    command: command.replace(/^epicseg\.R/, 'epicseg'),
    shown: shown.replaceAll('## ', ''),
  }));
}

const words = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/));

describeWith(['data', 'bash'], "EpiCSeg's manual", () => {
  it('every example runs, shows what the manual shows and writes what it names', () => {
    const [bin, outdir] = [scratch(), scratch()];
    symlinkSync(BIN, join(bin, 'epicseg'));
    const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, indir: data('chr21'), outdir };
    const all = examples();
    expect(all.filter(({ command }) => command.startsWith('epicseg'))).toHaveLength(9);
    expect(all.filter(({ shown }) => shown)).toHaveLength(4);

    for (const { command, shown } of all) {
      const { stdout } = runOk('bash', ['-c', command], { cwd: outdir, env });
      if (!shown) continue;
      // Merged replicates, in the second column, depend on the random order of ties.
      const compared = (text) =>
        words(text).map((row, i) => (i > 0 && command.includes('aggregated') ? row[0] : row));
      expect(compared(stdout), command).toEqual(compared(shown));
    }

    const named = [
      ...['lmeans.png', 'model.txt', 'segmentation.bed', 'report.html'].map(
        (name) => `myFirstSegmentation_${name}`,
      ),
      ...['report.html', 'annot_genes.png', 'segmentation_labelled.bed'].map((name) => `nicerReport_${name}`),
      ...['sample1', 'sample2'].flatMap((name) => [
        `${name}_norm.txt`,
        `comparison_segmentation_${name}.bed`,
      ]),
    ];
    expect(named.filter((name) => !existsSync(join(outdir, name)))).toEqual([]);
  });
});
