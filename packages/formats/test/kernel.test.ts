// The kernel against the plain meaning of its job.
import { range, toColumn } from '@epicseg/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatPlainRows, parsePlainRows } from '../src/counts/kernel.ts';
import { pool } from './support.ts';

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: 300 * Number(process.env.RUNS ?? 1) };
const separator = fc.constantFrom('\t', ',', ' ');

/** A few rows, repeated often enough to fill several of the kernel's batches. */
const table = (count) =>
  fc
    .oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(50, 1000))
    .chain((marks) =>
      fc.array(fc.array(count, { minLength: marks, maxLength: marks }), { minLength: 1, maxLength: 3 }),
    )
    .chain((rows) =>
      fc
        .constantFrom(1, 2, Math.ceil(5000 / rows[0].length))
        .map((times) => range(times).flatMap(() => rows)),
    );

const textOf = (rows, between) => rows.map((row) => `${row.join(between)}\n`).join('');
const columnsOf = (rows) => rows[0].map((_, mark) => rows.map((row) => Number(row[mark])));

function plainParse(text, between, marks) {
  const rows = text
    .slice(0, -1)
    .split('\n')
    .map((line) => line.split(between));
  const isPlain = rows.every((row) => row.length === marks && row.every((field) => /^\d{1,4}$/.test(field)));
  return isPlain ? columnsOf(rows) : undefined;
}

describe('touching pages', () => {
  it('is a task of the workers, and changes no count', async () => {
    const column = toColumn(range(10_000));
    await pool.caller('formats')('touchPages', [column]);
    expect([...column]).toEqual(range(10_000));
  });
});

describe('the kernel for plain counts', () => {
  it('parses exactly the tables of one to four digits, and declines all others', () => {
    const edit = fc.option(
      fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', '0', '7', '\t', ',', '\n', '.', '/', ':', '-', 'é')),
      { freq: 3 },
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(
        table(fc.oneof(fc.nat(9), fc.nat(999), fc.nat(9999))),
        separator,
        edit,
        (rows, between, change) => {
          const [place, removed, added] = change ?? [0, 0, ''];
          const clean = textOf(rows, between).slice(0, -1);
          const text = `${clean.slice(0, place % clean.length)}${added}${clean.slice((place % clean.length) + removed)}\n`;
          const parsed = parsePlainRows(Buffer.from(text), between.charCodeAt(0), rows[0].length);
          expect(JSON.stringify(parsed?.map((column) => [...column]))).toBe(
            JSON.stringify(plainParse(text, between, rows[0].length)),
          );
          outcomes.add(parsed === undefined);
        },
      ),
      SETTINGS,
    );
    expect(outcomes.size).toBe(2);
  });

  it('formats every count of 16 bits, and declines larger ones', () => {
    const format = (columns, between = '\t') =>
      new TextDecoder().decode(formatPlainRows(columns, between.charCodeAt(0)));
    expect(format([Uint32Array.from(range(65536))])).toBe(`${range(65536).join('\n')}\n`);
    expect(formatPlainRows([Uint32Array.of(1, 65536)], 9)).toBeUndefined();
    fc.assert(
      fc.property(table(fc.oneof(fc.nat(9), fc.nat(65535))), separator, (rows, between) => {
        expect(
          format(
            columnsOf(rows).map((column) => Uint16Array.from(column)),
            between,
          ),
        ).toBe(textOf(rows, between));
      }),
      SETTINGS,
    );
  });
});
