import {
  LIMITS,
  plural,
  quote,
  range,
  UserError,
  type Place,
  type Rgb,
  type Segmentation,
} from '@epicseg/core';
import { forEachInterval, type IntervalRow } from '../text/intervals.ts';
import { toColor } from './colors.ts';

export interface SegmentationFile {
  readonly segmentation: Segmentation;
  /** Each state's name in the file ("7", "E7", "7_Enh", "promoter"); its number if no segment has it. */
  readonly names: readonly string[];
  /** Each state's `itemRgb`, where the file gives one. */
  readonly colors: readonly (Rgb | undefined)[];
}

export interface ReadSegmentationOptions {
  /** Of the model that it belongs to. Every name must then be a state's number, or one of `labels`. */
  readonly nstates?: number;
  readonly labels?: readonly string[];
}

/** A name in the file, as it first appears. */
interface StateName extends Place {
  readonly name: string;
  readonly color: Rgb | undefined;
}

/** Ours are "7"; ChromHMM's are "E7", "U7" or "7_Label". NaN for any other name. */
function stateNumber(name: string): number {
  return Number(/^[EUT]?(\d+)(\.0+|_.*)?$/.exec(name)?.[1]);
}

function statesOfModel(
  found: readonly StateName[],
  nstates: number,
  labels: readonly string[] = [],
): number[] {
  const isNumbered = found.every(
    ({ name }) => /^\d+$/.test(name) && Number(name) >= 1 && Number(name) <= nstates,
  );
  const isLabelled = !isNumbered && found.every(({ name }) => labels.includes(name));
  return found.map((entry) => {
    const { name } = entry;
    if (isLabelled && labels.indexOf(name) !== labels.lastIndexOf(name)) {
      throw new UserError(
        `several states have the label ${quote(name)}. Give the segmentation with numbers.`,
        entry,
      );
    }
    const state = isLabelled ? labels.indexOf(name) : stateNumber(name) - 1;
    if (state >= 0 && state < nstates) return state;
    const remedy = Number.isNaN(state)
      ? 'Give the segmentation with numbers, or the labels that it was written with.'
      : 'Check that model and segmentation belong together.';
    throw new UserError(`the state is ${quote(name)}, but the model's are 1 to ${nstates}. ${remedy}`, entry);
  });
}

/** By their numbers if each name has one of its own; else in natural order of the names. */
function statesOfNames(found: readonly StateName[]): number[] {
  const numbers = found.map(({ name }) => stateNumber(name));
  const areStates = numbers.every((number) => number >= 1 && number <= LIMITS.states);
  if (areStates && new Set(numbers).size === numbers.length) return numbers.map((number) => number - 1);
  const sorted = found.map(({ name }) => name).sort(new Intl.Collator('en', { numeric: true }).compare);
  return found.map(({ name }) => sorted.indexOf(name));
}

/** Chromosome, start, end and name of each segment, the names as indices in order of appearance. */
class SegmentTable {
  readonly found: StateName[] = [];
  private readonly chroms = new Map<string, number>();
  private readonly names = new Map<string, number>();
  private cells = new Uint32Array(1 << 12);
  private length = 0;

  add(row: IntervalRow): void {
    if (row.start === row.end) return;
    if (this.length === this.cells.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.cells);
      this.cells = grown;
    }
    if (!this.chroms.has(row.chrom)) this.chroms.set(row.chrom, this.chroms.size);
    this.cells[this.length++] = this.chroms.get(row.chrom)!;
    this.cells[this.length++] = row.start;
    this.cells[this.length++] = row.end;
    this.cells[this.length++] = this.names.get(row.fields[3]) ?? this.addName(row);
  }

  toSegmentation(states: readonly number[]): Segmentation {
    const [chrom, start, end, name] = range(4).map((field) => {
      const column = new Uint32Array(this.length / 4);
      for (let i = 0; i < column.length; i++) column[i] = this.cells[4 * i + field];
      return column;
    });
    return {
      chroms: [...this.chroms.keys()],
      chrom,
      start,
      end,
      state: new Uint8Array(name).map((index) => states[index]),
    };
  }

  private addName(row: IntervalRow): number {
    const { file, line, fields } = row;
    if (!fields[3]) throw new UserError('this segment has no state. Give it in the fourth column.', row);
    if (this.found.length === LIMITS.states) {
      const fault = `the fourth column has more names than the limit of ${plural(LIMITS.states, 'state')}.`;
      throw new UserError(`${fault} Check that this is a segmentation.`, row);
    }
    this.names.set(fields[3], this.found.length);
    return (
      this.found.push({
        file,
        line,
        name: fields[3],
        color: toColor(fields.slice(8, 11).join(',')) ?? toColor(fields[8] ?? ''),
      }) - 1
    );
  }
}

/** Reads a BED file whose names are states: ours, with numbers or labels, or ChromHMM's. */
export async function readSegmentation(
  path: string,
  { nstates, labels }: ReadSegmentationOptions = {},
): Promise<SegmentationFile> {
  const table = new SegmentTable();
  await forEachInterval(path, (row) => table.add(row));
  const { found } = table;
  if (found.length === 0)
    throw new UserError('there is no segment here. Give a BED file from segment.', { file: path });
  const states = nstates === undefined ? statesOfNames(found) : statesOfModel(found, nstates, labels);
  const byState = range(nstates ?? Math.max(...states) + 1).map(
    (state): StateName | undefined => found[states.indexOf(state)],
  );
  return {
    segmentation: table.toSegmentation(states),
    names: byState.map((entry, state) => entry?.name ?? String(state + 1)),
    colors: byState.map((entry) => entry?.color),
  };
}
