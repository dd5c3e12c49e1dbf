import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readText } from '../../../core/test/support/index.ts';
import { normalizeCounts, report, runStudy, score, segment } from '../../../steps/src/index.ts';
import { COUNTING_VERSION } from '../../../steps/src/study/counting-version.ts';
import { releasedJson, RELEASES, storedFolder, storedText } from './releases.ts';

describe.each(RELEASES)('what %s stored', (version) => {
  const folder = storedFolder(version);
  const at = (name) => join(folder, name);
  const model = at('states/model.txt');
  const expectReleased = (path, name) => expect(readText(path), name).toBe(storedText(version, name));

  it.each(['counts.txt', 'archive.Rdata'])('%s and the model give its segmentation', async (name) => {
    const options = { counts: [at(name)], model, outdir: at(`from ${name}`), threads: 1 };
    const { segmentations } = await segment({ ...options, notrain: true, noreport: true });
    expectReleased(segmentations[0].path, 'decoded/segmentation.bed');
    expectReleased(join(options.outdir, 'model.txt'), 'decoded/model.txt');
  });

  it('the counts and the model give its score', async () => {
    const [, bins, logLikelihood] = releasedJson(version, 'analysis.json')
      .score.stdout.split('\n')[1]
      .split('\t');
    const { scores } = await score({ counts: [at('counts.txt')], model, threads: 1 });
    expect(scores).toMatchObject([
      { bins: Number(bins), logLikelihood: expect.closeTo(Number(logLikelihood), 2) },
    ]);
  });

  it('a run is reported, with what only its record tells', async () => {
    await report({ outdir: at('states'), threads: 1 });
    expectReleased(at('states/table.txt'), 'reported/table.txt');
    const page = readText(at('states/report.html'));
    for (const part of [`Segmented by version ${version}`, 'id="confidence"', 'id="count-fit"'])
      expect(page.includes(part), part).toBe(true);
  });

  it.each(['quantile', 's3norm'])('the %s baseline gives its counts', async (method) => {
    const baseline = at(`${method}.baseline`);
    const { normalized } = await normalizeCounts({ counts: [at('other.txt')], baseline, threads: 1 });
    expectReleased(normalized[0], `other_to_${method}.txt`);
  });

  it('a study is counted again only if counting has changed, and gives its segmentations', async () => {
    const results = ['study/segmentation_A.bed', 'study/segmentation_B.bed'];
    for (const name of results) rmSync(at(name));
    const countedWith = JSON.parse(readText(at('study/samples/A/counts.json'))).from.version;
    const { reused } = await runStudy({
      samples: at('samples.tsv'),
      regions: at('regions.bed'),
      nstates: 3,
      nbtype: 'dep',
      outdir: at('study'),
      threads: 1,
    });
    expect(reused).toEqual(countedWith === COUNTING_VERSION ? ['A', 'B'] : []);
    for (const name of results) expectReleased(at(name), name);
  });
});
