import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Pool, SILENT, toColumn, UserError } from '@epicseg/core';
import { afterAll, expect } from 'vitest';
import { Outputs } from '@epicseg/io';
import { runOk, scratch } from '../../core/test/support/index.ts';
import { readCounts } from '../src/index.ts';

export const folder = scratch();
export const pool = new Pool(2);
afterAll(() => pool.close());

let files = 0;
export const freshPath = (name = 'file.txt') => join(folder, `${files++}-${name}`);

export function fileWith(content, name?) {
  const path = freshPath(name);
  writeFileSync(path, content);
  return path;
}

/** Runs a writer, commits its file and returns the path. */
export async function written(name, write) {
  const [outputs, path] = [new Outputs(), freshPath(name)];
  await write(outputs, path);
  outputs.commit();
  return path;
}

/** A progress that keeps what it is told. */
export function listener() {
  const [notes, warnings] = [[], []];
  return {
    notes,
    warnings,
    step() {},
    note: (text) => notes.push(text),
    warn: (text) => warnings.push(text),
  };
}

/** The message of the UserError that `action` must end in, with the scratch file's path as FILE. */
export async function refusal(action) {
  const error = await (async () => action())().then(
    () => 'no error',
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(UserError);
  return error.message.replaceAll(new RegExp(`${folder}/[\\w.-]+`, 'g'), 'FILE');
}

export const matrixOf = (byMark) => ({
  marks: Object.keys(byMark),
  columns: Object.values(byMark).map(toColumn),
  bins: Object.values(byMark)[0].length,
});

export const plain = ({ marks, columns }) => marks.map((mark, index) => [mark, [...columns[index]]]);

export const counts = (path, options?) => readCounts(path, { pool, progress: SILENT, ...options });

/** Runs R code in the scratch folder and returns what it prints. */
export const rscript = (code) =>
  runOk('Rscript', ['--vanilla', fileWith(code, 'script.R')], {
    cwd: folder,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  }).stdout;

/** The ways in which any text file may be saved, as functions of its clean content. */
export const SAVED_AS = {
  'as it is': (text) => text,
  gzip: (text) => gzipSync(text),
  'gzip in two members': (text) => Buffer.concat([gzipSync(text.slice(0, 7)), gzipSync(text.slice(7))]),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'gzipped UTF-16 with CRLF': (text) =>
    gzipSync(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'spaces for tabs': (text) => text.replaceAll('\t', ' '),
  'runs of spaces': (text) => text.replaceAll('\t', '   ').replace(/^(?=.)/gm, ' '),
  'trailing blanks': (text) => text.replaceAll('\n', ' \t\n'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}\n`,
  comments: (text) => `# made today\n${text.replace('\n', '\n# a remark\n')}# the end\n`,
  'no final newline': (text) => text.trimEnd(),
  'Ctrl-Z': (text) => `${text}\x1a`,
};
