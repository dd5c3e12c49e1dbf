// A stacked model has every sample's marks as its columns. Their names, "sample:mark", are all that tells so.
import { roleOf } from '../labels/roles.ts';

export const STACK_SEPARATOR = ':';

export interface StackedColumn {
  readonly sample: string;
  readonly mark: string;
}

export interface Stack {
  /** One for each of the model's marks. */
  readonly columns: readonly StackedColumn[];
  /** Each once, in order of appearance. */
  readonly samples: readonly string[];
  readonly marks: readonly string[];
}

export const columnName = (sample: string, mark: string): string => sample + STACK_SEPARATOR + mark;

/** Undefined unless every name is that of a sample and a mark. */
export function splitColumns(names: readonly string[]): Stack | undefined {
  const columns = names.flatMap((name) => {
    const at = name.indexOf(STACK_SEPARATOR);
    return at > 0 && at < name.length - 1 ? { sample: name.slice(0, at), mark: name.slice(at + 1) } : [];
  });
  if (columns.length < names.length) return undefined;
  const samples = [...new Set(columns.map(({ sample }) => sample))];
  return { columns, samples, marks: [...new Set(columns.map(({ mark }) => mark))] };
}

/** Undefined unless samples have a mark in common. Names such as "H3K4me3:rep1" are the marks of one sample. */
export function stackOf(names: readonly string[]): Stack | undefined {
  const stack = splitColumns(names);
  if (!stack || stack.marks.length === names.length) return undefined;
  const isMark = (name: string): boolean => !['unknown', 'control'].includes(roleOf(name));
  return stack.samples.some(isMark) && !stack.marks.some(isMark) ? undefined : stack;
}

/** The places of the columns that have this sample, or this mark. */
export const columnsWith = ({ columns }: Stack, part: keyof StackedColumn, name: string): number[] =>
  columns.flatMap((column, i) => (column[part] === name ? i : []));
