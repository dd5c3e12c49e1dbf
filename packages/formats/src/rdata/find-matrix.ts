// Finds the count matrix among an archive's objects.
import { plural, quote, quoteList, UserError } from '@epicseg/core';
import { checkMatrixSize } from '../counts/columns.ts';
import { checkMarks } from '../counts/marks.ts';
import { withArchive } from './archive.ts';
import { damaged } from './input.ts';
import { attribute, OutlineReader, type Item, type Numbers } from './outline.ts';

export interface StoredMatrix {
  readonly marks: readonly string[];
  readonly bins: number;
  /** All counts, in file order. */
  readonly parts: readonly Numbers[];
  /** Marks in rows, so that R stores bin after bin; else it stores mark after mark. */
  readonly isByBin: boolean;
}

const isMatrix = (item: Item): boolean =>
  item.numbers !== undefined && attribute(item, 'dim')?.numbers?.length === 2;
const isDataFrame = (item: Item): boolean =>
  attribute(item, 'class')?.strings?.includes('data.frame') ?? false;

function chooseObject(root: Item, isWorkspace: boolean, file: string): Item {
  const { items = [], tags = [] } = isWorkspace ? root : { items: [root], tags: [] };
  const tables = items
    .map((item, i) => ({ item, name: tags[i] ?? '' }))
    .filter(({ item }) => isMatrix(item) || isDataFrame(item));
  const chosen = tables.length === 1 ? tables[0] : tables.find(({ name }) => name === 'counts');
  if (chosen) return chosen.item;
  const fault =
    tables.length === 0
      ? 'no matrix of numbers'
      : `several matrices (${quoteList(tables.map(({ name }) => name))})`;
  const remedy = 'Save the one with the counts alone, as in save(counts, file = "counts.Rdata").';
  throw new UserError(`the archive holds ${fault}. ${remedy}`, { file });
}

function fromMatrix(item: Item, file: string): StoredMatrix {
  const parts = [item.numbers!];
  const [rows, columns] = attribute(item, 'dim')!.numbers!.head;
  const [rowNames, columnNames] = [0, 1].map((side) => attribute(item, 'dimnames')?.items?.[side]?.strings);
  if (
    ![rows, columns].every((size) => Number.isInteger(size) && size >= 0) ||
    rows * columns !== parts[0].length
  ) {
    throw damaged(file, 'the size of the matrix does not fit its values');
  }
  if (rowNames && columnNames && rows > columns) {
    const fault = `both the ${plural(rows, 'row')} and the ${plural(columns, 'column')} are named, so either may be the marks.`;
    throw new UserError(`${fault} Keep only the names of the marks.`, { file });
  }
  const marks = rowNames ?? columnNames;
  if (!marks) throw new UserError('the marks have no names. Put them in rows, and set rownames().', { file });
  const [count, bins] = rowNames ? [rows, columns] : [columns, rows];
  checkMarks(marks, { file }, count);
  if (marks.length !== count) throw damaged(file, 'the names do not fit the matrix');
  return { marks, bins, parts, isByBin: rowNames !== undefined };
}

function fromDataFrame(item: Item, file: string): StoredMatrix {
  const marks = attribute(item, 'names')?.strings ?? [];
  checkMarks(marks, { file });
  if (item.items?.length !== marks.length) throw damaged(file, 'the names do not fit the data frame');
  const bins = item.items[0].numbers?.length ?? 0;
  const parts = item.items.map((column, mark) => {
    // A factor is stored as integers, but they are not its values; positions are no counts either.
    const isCounts = !attribute(column, 'levels') && !/^(start|end)$/i.test(marks[mark]);
    if (column.numbers?.length === bins && isCounts) return column.numbers;
    throw new UserError(`the column ${quote(marks[mark])} does not hold counts. Keep only the marks.`, {
      file,
    });
  });
  return { marks, bins, parts, isByBin: false };
}

/** Reads the whole archive, so its checksums are right and its values are really there. */
export function findMatrix(file: string): Promise<StoredMatrix> {
  return withArchive(file, async (input, isWorkspace) => {
    const root = await new OutlineReader(input).item();
    await input.window.skipRest();
    const item = chooseObject(root, isWorkspace, file);
    const matrix = isMatrix(item) ? fromMatrix(item, file) : fromDataFrame(item, file);
    if (matrix.bins === 0) throw new UserError('the matrix has no bins. Make it with getcounts.', { file });
    checkMatrixSize(matrix.bins, matrix.marks.length, file);
    return matrix;
  });
}
