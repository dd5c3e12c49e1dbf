import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { suggestLabels } from '@epicseg/annotate';
import { argmax } from '@epicseg/core';
import { readModel } from '@epicseg/formats';
import { expect, it } from 'vitest';
import { data, describeWith, epicsegOk, readText, scratch } from '../../core/test/support/index.ts';

const namesOf = (model) => suggestLabels(model).map(({ name }) => name);

describeWith(['data'], 'suggested names', () => {
  it("fit EpiCSeg's five states of chr21", async () => {
    expect(namesOf(await readModel(data('chr21/expected/segment5/model.txt')))).toEqual([
      'Active promoter',
      'Weak promoter',
      'Transcribed',
      'Quiescent',
      'Heterochromatin',
    ]);
  });

  it('are the states that the simulator draws', async () => {
    expect(namesOf(await readModel(data('simulated/good_model.txt'))).join(', ')).toBe(
      'Active promoter, Flanking promoter, No signal, Transcribed, Weakly transcribed, Genic enhancer, ' +
        'Active enhancer, Weak enhancer, ZNF genes and repeats, Heterochromatin, Bivalent promoter, ' +
        'Polycomb, Weak Polycomb, Insulator, Quiescent',
    );
  });

  it.each(['E116', 'E123'])("fit the state with the most of each mark in Roadmap's %s", async (sample) => {
    const folder = scratch();
    const inputs = ['-c', data(`roadmap/${sample}.txt`), '-r', data('roadmap/regions.bed')];
    epicsegOk(folder, 'segment', ...inputs, '-n', 10, '--optimizer', 'em', '--nodecode');
    const model = await readModel(join(folder, 'model.txt'));
    const nameAtTop = (mark) =>
      namesOf(model)[argmax(model.emissions.map(({ means }) => means[model.marks.indexOf(mark)]))];
    expect(nameAtTop('H3K4me3')).toMatch(/^Active promoter/);
    expect(nameAtTop('H3K4me1')).toMatch(/^(Active enhancer|Flanking promoter)/);
    expect(nameAtTop('H3K36me3')).toMatch(/^Transcribed/);
    expect(nameAtTop('H3K9me3')).toMatch(/heterochromatin/i);
    expect(nameAtTop('DNase')).toMatch(/^Open/);
  });
});

describeWith(['data'], '--chromhmm', () => {
  it('writes the same files from segment and from report', () => {
    const folder = scratch();
    const flags = ['--chromhmm', '--noreport', '-a', `genes:${data('chr21/genes.bed')}`];
    const inputs = ['-c', data('chr21/expected/counts.txt'), '-r', data('chr21/contigs.bed')];
    epicsegOk(
      folder,
      'segment',
      ...inputs,
      '-n',
      5,
      '-m',
      data('chr21/expected/segment5/model.txt'),
      '--notrain',
      ...flags,
    );
    epicsegOk(
      folder,
      'report',
      '-m',
      'model.txt',
      '-s',
      'segmentation.bed',
      '-o',
      'again',
      ...flags.toSpliced(1, 1),
    );
    const contents = (...parts) =>
      readdirSync(join(...parts)).map((name) => [name, readText(...parts, name)]);
    expect(contents(folder, 'chromhmm')).toHaveLength(7);
    expect(contents(folder, 'again', 'chromhmm')).toEqual(contents(folder, 'chromhmm'));
  });
});
