// Finds the count matrix among an archive's objects.
import { plural, quote, quoteList, UserError } from '@epicseg/core';
import { isMissing, toNumber, warnOfCodePage } from '@epicseg/io';
import { checkMatrixSize } from '../counts/columns.ts';
import { checkMarks } from '../counts/marks.ts';
import { withArchive } from './archive.ts';
import { damaged } from './input.ts';
import { attribute, type Item, type Numbers } from './item.ts';
import { OutlineReader } from './outline.ts';

export interface StoredMatrix {
  readonly marks: readonly string[];
  readonly bins: number;
  /** All counts, in file order. */
  readonly parts: readonly Numbers[];
  /** Marks in rows, so that R stores bin after bin; else it stores mark after mark. */
  readonly isByBin: boolean;
  /** The columns of a data frame that were left out. */
  readonly remarks: readonly string[];
}

/** Their numbers are not their values, or are no counts. */
const OTHER_CLASSES = ['factor', 'integer64', 'Date', 'POSIXct'];
const POSITION = /^(chr|chrom|chromosome|seqnames|(chrom)?(start|end))$/i;

const otherClassOf = (item: Item): string | undefined =>
  attribute(item, 'class')?.strings?.find((name) => OTHER_CLASSES.includes(name));

/** Words, as opposed to counts that one typing error has turned into text. */
function holdsRemarks(column: Item): boolean {
  const texts = (attribute(column, 'levels') ?? column).strings?.filter((text) => !isMissing(text));
  if (!texts) return false;
  return 2 * texts.filter((text) => !Number.isNaN(toNumber(text.trim()))).length < Math.max(texts.length, 1);
}

function warnOfGuesses({ guessed = [] }: Item, file: string): void {
  if (guessed.length > 0) warnOfCodePage(file, guessed, 'convert the names with iconv() and save it again');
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
  const remedy = 'Save the counts alone, as a plain matrix: saveRDS(as.matrix(counts), "counts.rds").';
  throw new UserError(`the archive holds ${fault}. ${remedy}`, { file });
}

function fromMatrix(item: Item, file: string): StoredMatrix {
  const other = otherClassOf(item);
  if (other) {
    const remedy = 'Save its values as a plain matrix of numbers.';
    throw new UserError(`the matrix is of the class ${quote(other)}. ${remedy}`, { file });
  }
  const parts = [item.numbers!];
  const [rows, columns] = attribute(item, 'dim')!.numbers!.head;
  const sides = attribute(item, 'dimnames')?.items ?? [];
  const [rowNames, columnNames] = [0, 1].map((side) => sides.at(side)?.strings);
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
  warnOfGuesses(sides[rowNames ? 0 : 1], file);
  checkMarks(marks, { file }, count);
  if (marks.length !== count) throw damaged(file, 'the names do not fit the matrix');
  return { marks, bins, parts, isByBin: rowNames !== undefined, remarks: [] };
}

function fromDataFrame(item: Item, file: string): StoredMatrix {
  const names = attribute(item, 'names')?.strings ?? [];
  warnOfGuesses(attribute(item, 'names') ?? {}, file);
  checkMarks(names, { file });
  if (item.items?.length !== names.length) throw damaged(file, 'the names do not fit the data frame');
  const all = item.items.map((column, i) => ({ column, name: names[i] }));
  const kept = all.filter(({ column, name }) => POSITION.test(name) || !holdsRemarks(column));
  const columns = kept.length > 0 ? kept : all;
  const bins = columns[0].column.numbers?.length ?? 0;
  const parts = columns.map(({ column, name }) => {
    // A column may itself be a matrix.
    const width = attribute(column, 'dim')?.numbers?.head[1] ?? 1;
    const isCounts = !otherClassOf(column) && !POSITION.test(name) && width === 1;
    if (column.numbers?.length === bins && isCounts) return column.numbers;
    throw new UserError(`the column ${quote(name)} does not hold counts. Keep only the marks.`, { file });
  });
  const marks = columns.map(({ name }) => name);
  return { marks, bins, parts, isByBin: false, remarks: names.filter((name) => !marks.includes(name)) };
}

/** Reads the whole archive, so its checksums are right and its values are really there. */
export function findMatrix(file: string): Promise<StoredMatrix> {
  return withArchive(file, async (input, { isWorkspace, encoding }) => {
    const root = await new OutlineReader(input, encoding).item();
    await input.window.skipRest();
    const item = chooseObject(root, isWorkspace, file);
    const matrix = isMatrix(item) ? fromMatrix(item, file) : fromDataFrame(item, file);
    if (matrix.bins === 0) throw new UserError('the matrix has no bins. Make it with getcounts.', { file });
    checkMatrixSize(matrix.bins, matrix.marks.length, file);
    return matrix;
  });
}
