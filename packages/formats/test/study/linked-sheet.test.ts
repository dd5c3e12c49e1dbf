import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SILENT } from '@epicseg/core';
import { expect, it } from 'vitest';
import { readSampleSheet } from '../../src/study/index.ts';
import { folder } from '../support.ts';

it("goes up from a sheet's real folder", async () => {
  mkdirSync(join(folder, 'store/sheets'), { recursive: true });
  writeFileSync(join(folder, 'store/sheets/sheet.tsv'), 'liver\tK4\t../a.bam\n');
  symlinkSync('store/sheets', join(folder, 'sheets'));
  const [{ reads }] = await readSampleSheet(join(folder, 'sheets/sheet.tsv'), SILENT);
  expect(reads.path).toBe(join(realpathSync(folder), 'store/a.bam'));
});
