import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { quote, range, UserError } from '@epicseg/core';
import { forEachLine, isComment, splitEnding } from '@epicseg/io';
import type { LabelledPath } from '../step-options.ts';

const LINES_TO_PEEK = 3;

/** From short to long: the first way that tells all inputs apart is used. */
const NAMINGS: readonly ((path: string, index: number) => string)[] = [
  (path) => stemOf(path).replace(/^segmentation_(?=.)|(?<=.)_(segmentation|segments|dense|model)$/g, ''),
  (path) => folderOf(path),
  (path) => `${folderOf(path)}_${stemOf(path)}`,
  (path, index) => `${stemOf(path)}_${index + 1}`,
];

const stemOf = (path: string): string => splitEnding(basename(path))[0];
const folderOf = (path: string): string => basename(dirname(resolve(path)));

function isInput(input: string | Partial<LabelledPath> | null): boolean {
  const texts = typeof input === 'string' ? [input] : [input?.label, input?.path];
  return texts.every((text) => typeof text === 'string' && text !== '');
}

/** Names the inputs that the user did not. */
export function nameInputs(inputs: readonly (string | LabelledPath)[]): LabelledPath[] {
  if (!(inputs instanceof Array) || inputs.length < 2 || !inputs.every(isInput)) {
    throw new UserError(
      'there is nothing to compare. Give two or more segmentations, or two or more models.',
    );
  }
  const candidates = NAMINGS.map((naming) =>
    inputs.map((input, i) => (typeof input === 'string' ? { label: naming(input, i), path: input } : input)),
  );
  const repeated = (labelled: LabelledPath[]): LabelledPath | undefined =>
    labelled.find(({ label }, i) => labelled.findIndex((other) => other.label === label) < i);
  const distinct = candidates.find((labelled) => !repeated(labelled));
  if (distinct) return distinct;
  throw new UserError(
    `two inputs are called ${quote(repeated(candidates.at(-1)!)!.label)}. Give each its own label.`,
  );
}

async function isModel(path: string): Promise<boolean> {
  // A look into a pipe would use it up.
  if (isPipe(path)) return false;
  const lines: string[] = [];
  await forEachLine(path, ({ text }) =>
    !isComment(text) && lines.push(text) >= LINES_TO_PEEK ? 'stop' : undefined,
  );
  return lines.some((text) => /^\W*(nstates|marks|emisP|transP|initP)\W*$/i.test(text));
}

function isPipe(path: string): boolean {
  try {
    return statSync(path).isFIFO() || statSync(path).isSocket();
  } catch {
    // The reader will say what is wrong with the file.
    return false;
  }
}

/** Whether the inputs are models rather than segmentations. They cannot be some of each. */
export async function areModels(inputs: readonly LabelledPath[]): Promise<boolean> {
  const kinds: boolean[] = [];
  for (const { path } of inputs) kinds.push(await isModel(path));
  if (kinds.every((kind) => kind === kinds[0])) return kinds[0];
  const [model, other] = [true, false].map((kind) => inputs[kinds.indexOf(kind)].path);
  throw new UserError(`${model} is a model, but ${other} is not. Give only models or only segmentations.`);
}

/** Every pair of indices once, those with the first input first. */
export function pairsOf(count: number): [first: number, second: number][] {
  return range(count).flatMap((first) =>
    range(count)
      .slice(first + 1)
      .map((second): [number, number] => [first, second]),
  );
}
