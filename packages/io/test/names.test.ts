import { describe, expect, it } from 'vitest';
import { fileWith, refusal } from '../../formats/test/support.ts';
import { readLines, readTable, withTextWarnings } from '../src/index.ts';

async function warningsOf(latin1, times = 1) {
  const [path, warnings] = [fileWith(Buffer.from(latin1, 'latin1')), []];
  await withTextWarnings(
    (text) => warnings.push(text.replace(path, 'FILE')),
    async () => {
      for (let i = 0; i < times; i++) await readLines(path);
    },
  );
  return warnings;
}

describe('names that are not UTF-8', () => {
  it('get one warning, which shows how they were read', async () => {
    expect(await warningsOf('sample\tmark\n\xcc\xee\xe7\xe3\tK4\n\x8a\xcc\tK9\n', 2)).toEqual([
      'FILE:2: the text is not UTF-8, so it was read as Western European (Windows-1252), which gives "Ìîçã", "ŠÌ". If that is wrong, save the file as UTF-8.',
    ]);
  });

  it.each([
    ['a header behind #', '#chr\tstart\tend\t\xcc\xee\nchr1\t0\t9\t1\n', /^FILE:1: .*"Ìî"/],
    ["numpy's header", '# a \xcc\xee\n1 2\n', /^FILE:1: .*Ìî/],
    ['a line far down', `${'chr1\t0\t9\n'.repeat(200_000)}\xcc\xee\t0\t9\n`, /^FILE: .*"Ìî"/],
  ])('are noticed in %s', async (_, text, warning) => {
    expect(await warningsOf(text)).toEqual([expect.stringMatching(warning)]);
  });

  it('are not looked for in comments, and UTF-8 gets no warning', async () => {
    expect(await warningsOf('# by Andr\xe9\nchr1\t0\t9\tg\xc3\xa8ne\n')).toEqual([]);
  });

  it('are told to the step that reads them, when two run at once', async () => {
    const both = await Promise.all([warningsOf('\xe9\n'), warningsOf('\xe8\n')]);
    expect(both).toEqual([[expect.stringContaining('"é"')], [expect.stringContaining('"è"')]]);
  });
});

it('composes accents, but not in tables of paths', async () => {
  const path = fileWith('ge\u0300ne\n');
  expect((await readLines(path))[0].text).toBe('g\u00e8ne');
  expect((await readTable(path))[0].fields).toEqual(['ge\u0300ne']);
});

it.each([
  ['\x28\xb5\x2f\xfd\x04', 'compressed with zstd. Unpack it'],
  ['\x50\x2a\x4d\x18\x04', 'compressed with zstd. Unpack it'],
  ['\xfd7zXZ\0', 'compressed with xz. Unpack it'],
  ['BZh51AY&SY', 'compressed with bzip2. Unpack it'],
  ['PK\x03\x04', 'a zip archive or an Excel workbook. Unpack it'],
  [`${'a.bed'.padEnd(257, '\0')}ustar`, 'a tar archive'],
  ['RDX3\nX\n\0', 'an R archive'],
  ['<!DOCTYPE html>\n', 'a web page'],
])('names the format that starts with %j', async (start, what) => {
  expect(await refusal(() => readLines(fileWith(Buffer.from(start, 'latin1'))))).toContain(what);
});
