import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { BIN, describeWith, epicsegOk, readText, runOk } from '../../../core/test/support/index.ts';
import { releasedJson, RELEASES, storedFolder, storedText } from './releases.ts';

for (const version of RELEASES) {
  describeWith(['snakemake'], `the workflow that ${version} wrote`, () => {
    const folder = storedFolder(version);
    const cwd = join(folder, 'cluster');
    const snakemake = (...flags) =>
      runOk('snakemake', ['--cores', 1, ...flags, '--config', `epicseg=${BIN}`], { cwd });
    beforeAll(() => void snakemake());

    it('runs with this build, and gives the segmentations of the release', () => {
      for (const name of ['segmentation_A.bed', 'segmentation_B.bed'])
        expect(readText(cwd, name)).toBe(storedText(version, `study/${name}`));
    });

    it('keeps its results when this build writes it again', () => {
      epicsegOk(folder, ...releasedJson(version, 'analysis.json').workflow.command.split(' '));
      expect(snakemake('--dry-run').stdout).toContain('Nothing to be done');
    });
  });
}
