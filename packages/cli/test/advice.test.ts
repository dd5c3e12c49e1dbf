import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { BIN, epicseg, epicsegOk, readText, ROOT, run, scratch } from '../../core/test/support/index.ts';
import { fitAdvice } from '../src/commands/advice.ts';
import { buildProgram } from '../src/commands/program.ts';

const { commands } = buildProgram();
const named = (name) => commands.find((command) => command.name() === name);
const flagsOf = (command) => command.options.map(({ long }) => long);
const longFlags = (text) => text.match(/(?<![\w-])--[a-zA-Z][\w-]*/g) ?? [];

describe('advice', () => {
  it.each([
    ['score', 'no. Give --model, or raise --maxiter.', 'no. Give --model.'],
    ['score', 'no. Raise --maxiter, or give --model.', 'no. Give --model.'],
    ['score', 'no. Look, add --seed 2, or give --model.', 'no. Look, or give --model.'],
    ['score', 'no. If it is slow, lower --maxiter. Else wait.', 'no. Else wait.'],
    ['score', 'no. To go on, add --seed 2, or give --model.', 'no. To go on, give --model.'],
    ['score', 'no; --seed sets another. Add --seed 2, which helps.', 'no.'],
    ['score', 'a.txt: no. Add --seed 2.\nb.txt: no. Add --seed 2; wait.', 'a.txt: no.\nb.txt: no. Wait.'],
    [
      'run',
      'no. Check both, raise --min-peak-share, or use --cross-mark T.',
      'no. Check both, or give --normalize quantile.',
    ],
    [
      'run',
      'no. Remove the column and give --allow-missing-marks.',
      'no. Remove its rows from the sheet and give --allow-missing-marks.',
    ],
    [
      'workflow',
      'no. If they have one, give --control.',
      "no. If they have one, change the sheet's control column.",
    ],
  ])('to %s: %s', (name, message, shown) => expect(fitAdvice(message, named(name))).toBe(shown));

  it.each([
    'it was made with --nodecode.',
    'no. Decode with epicseg segment --notrain, or look again.',
    'no. Make it with normalizecounts --save-baseline.',
    'no. Run snakemake --cores 8, or `macs3 --seed 1`.',
    'no. Rename "a. B --seed", or give --model.',
  ])('stands: %s', (message) => expect(fitAdvice(message, named('score'))).toBe(message));
});

describe('every message in the source', () => {
  function stringsOf(path) {
    const found = [];
    const visit = (node) => {
      if (ts.isStringLiteralLike(node)) found.push(node.text);
      if (ts.isTemplateExpression(node))
        found.push(
          [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('X'),
        );
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, readText(path), ts.ScriptTarget.Latest));
    return found;
  }
  const withoutOtherPrograms = (text) =>
    text.replace(
      /"[^"]*"|`[^`]*`|\b(samtools|bedtools|snakemake|sort|tabix|cut)( \w+)?( -\S+( [^-\s]\S*)?)+/g,
      '',
    );
  const messages = readdirSync(join(ROOT, 'packages'))
    .filter((name) => name !== 'cli')
    .map((name) => join(ROOT, 'packages', name, 'src'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((path) => path.endsWith('.ts'))
    .flatMap(stringsOf)
    .filter((text) => /\w \w/.test(text) && /(^| )--?[a-zA-Z]/.test(text));

  it('names only flags that exist, and by their long names, since letters differ between commands', () => {
    expect(messages.length).toBeGreaterThan(50);
    const known = new Set(commands.flatMap(flagsOf));
    const isWrong = (text) =>
      longFlags(text).some((flag) => !known.has(flag)) || / -(?!n (auto|\d))[a-zA-Z]\b/.test(text);
    expect(messages.filter((text) => isWrong(withoutOtherPrograms(text)))).toEqual([]);
  });

  it.each(commands.map((command) => command.name()))('advises %s only of its own flags', (name) => {
    const ofNamedCommand = new RegExp(
      `(epicseg [\\w-]+|\\b(${commands.map((command) => command.name()).join('|')}) -)[^.;]*`,
      'g',
    );
    const own = flagsOf(named(name));
    const shown = messages.map((text) => fitAdvice(`no. Try ${text}`, named(name)));
    const isForeign = (text) =>
      longFlags(withoutOtherPrograms(text).replace(ofNamedCommand, '')).some((flag) => !own.includes(flag));
    expect(shown.filter(isForeign)).toEqual([]);
  });
});

describe('a control without reads', () => {
  const cwd = scratch();
  const bam = join(ROOT, 'fixtures', 'H3K4me3.bam');
  writeFileSync(join(cwd, 'empty.sam'), '@SQ\tSN:chr1\tLN:100000\n');
  writeFileSync(join(cwd, 'one.bed'), 'chr1\t0\t100000\n');
  const writeSheet = (control) =>
    writeFileSync(join(cwd, 'sheet.tsv'), `sample\tmark\tpath\tcontrol\ns\ta\t${bam}\t${control}\n`);
  const study = ['run', '--samples', 'sheet.tsv', '-r', 'one.bed', '-n', 2, '-o', 'out'];

  it("is to be taken out of run's sheet, which helps", () => {
    writeSheet('empty.sam');
    const { status, stderr } = epicseg(cwd, ...study);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/has no reads.*the sheet's control column\.\n$/),
    ]);
    expect(longFlags(stderr).filter((flag) => !flagsOf(named('run')).includes(flag))).toEqual([]);
    writeSheet('');
    epicsegOk(cwd, ...study);
  });

  it('is a flag to segment, unless a workflow started that', () => {
    epicsegOk(cwd, 'getcounts', '-m', `a:${bam}`, '-m', 'c:empty.sam', '-r', 'one.bed');
    const args = ['segment', '-n', 2, '--control', 'c'];
    expect(epicseg(cwd, ...args).stderr).toContain('leave out --control');
    const env = { ...process.env, EPICSEG_STARTED_BY: 'workflow' };
    expect(run(process.execPath, [BIN, ...args], { cwd, env }).stderr).toContain(
      "the sheet's control column",
    );
  });
});
