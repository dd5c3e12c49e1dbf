// The rows of numbers in a model's blocks.
import { plural, UserError } from '@epicseg/core';
import { parseNumber, splitFields, type Line } from '@epicseg/io';
import { notABlock, type Block } from './blocks.ts';

/** Commas part numbers only where nothing else does; elsewhere they may be decimal commas, which are refused. */
export function numberFields({ text }: Line): string[] {
  return splitFields(
    text,
    text.includes(';') ? ';' : /[^\s,]\s+[^\s,]/.test(text) || !text.includes(',') ? ' ' : ',',
  );
}

export function expectRows({ name, heading, rows }: Block, count: number, each: string): void {
  if (rows.length === count) return;
  const extra = rows.at(count);
  if (extra && /^[a-z]\w*$/i.test(extra.text.trim())) throw notABlock(extra);
  throw new UserError(
    `the block ${name} has ${plural(rows.length, 'row')}, not ${count}. Give ${each}.`,
    heading,
  );
}

/** One row per state, each of `width` fields; by default, as many as the first has. */
export function stateRows(
  block: Block,
  nstates: number,
  width: number | undefined,
  holds: string,
): string[][] {
  expectRows(block, nstates, 'one row per state');
  const rows = block.rows.map(numberFields);
  const expected = width ?? rows[0].length;
  const ragged = rows.findIndex((fields) => fields.length !== expected);
  if (ragged >= 0) {
    const fault = `this row of ${block.name} has ${plural(rows[ragged].length, 'value')}, not ${expected}.`;
    throw new UserError(`${fault} Give ${holds}.`, block.rows[ragged]);
  }
  return rows;
}

export function parseDispersion(field: string, what: string, line: Line): number {
  const value = /^\+?inf(inity)?$/i.test(field) ? Infinity : parseNumber(field, what, line);
  if (value <= 0) throw new UserError(`${what} is ${field}. Give a number above 0, or Inf.`, line);
  return value;
}
