import { UserError, type RunRecord } from '@epicseg/core';
import { readLines } from '@epicseg/io';

const FORMAT = 1;

type Primitive = 'string' | 'number' | 'boolean' | 'string or null' | 'number or null';
/** What JSON of type T must look like; the compiler keeps it in step with the type. */
type Shape<T> = [T] extends [readonly (infer Item)[]]
  ? readonly [Shape<Item>]
  : [T] extends [object]
    ? { readonly [Key in keyof T]-?: Shape<Exclude<T[Key], undefined>> }
    : Primitive;
type AnyShape = Primitive | readonly [AnyShape] | { readonly [key: string]: AnyShape };

const SHAPE: Shape<RunRecord> = {
  format: 'number',
  version: 'string',
  command: ['string'],
  seed: 'number',
  optimizer: 'string',
  converged: 'boolean',
  iterations: 'number',
  logLikelihood: 'number or null',
  binSize: 'number',
  modelBinSize: 'number',
  control: 'string or null',
  modelDigest: 'string',
  samples: [{ name: 'string', segmentation: 'string' }],
  diagnostics: {
    curve: [{ stage: 'string', logLikelihoodPerBin: 'number' }],
    sizes: [{ nstates: 'number', score: 'number', logLikelihoodPerBin: 'number' }],
    confused: [{ states: ['number'], share: 'number' }],
    confidence: ['number or null'],
    countFit: [{ mark: 'string', lowest: ['number'], observed: ['number'], modelled: ['number'] }],
    missingMarks: [{ sample: 'string', marks: ['string'] }],
    extremeBins: 'number',
  },
};

/** Fields that a record of this format may lack. */
const OPTIONAL = ['modelBinSize', 'diagnostics.confused'];

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Names each place where `value` departs from `shape`. Fields that the shape lacks are let be. */
function faults(value: unknown, shape: AnyShape, where: string): string[] {
  if (value === undefined && OPTIONAL.includes(where)) return [];
  if (typeof shape === 'string') {
    const fits = shape.split(' or ').includes(value === null ? 'null' : typeof value);
    return fits ? [] : [`${where} must be a ${shape}`];
  }
  if (Array.isArray(shape)) {
    if (!Array.isArray(value)) return [`${where} must be a list`];
    return value.flatMap((item, index) => faults(item, shape[0] as AnyShape, `${where}[${index}]`));
  }
  if (!isObject(value)) return [`${where} must be an object`];
  return Object.entries(shape).flatMap(([key, part]) =>
    faults(value[key], part, where ? `${where}.${key}` : key),
  );
}

export async function readRunRecord(path: string): Promise<RunRecord> {
  const refuse = (fault: string): UserError =>
    new UserError(`${fault}. Run segment again, or delete this file.`, { file: path });
  const text = (await readLines(path, { holdsPaths: true })).map((line) => line.text).join('\n');
  let record: unknown;
  try {
    record = JSON.parse(text);
  } catch {
    throw refuse('this is not valid JSON');
  }
  if (!isObject(record) || typeof record.format !== 'number') throw refuse('this is not the record of a run');
  if (record.format !== FORMAT) {
    throw new UserError(
      `this record has format ${record.format}, and this version reads ${FORMAT}. Update epicseg.`,
      { file: path },
    );
  }
  const [fault] = faults(record, SHAPE, '');
  if (fault) throw refuse(fault);
  return record as unknown as RunRecord;
}

/** Indented for people, with each list of numbers on one line. */
export function formatRunRecord(record: RunRecord): string {
  const json = JSON.stringify(record, null, 2);
  return `${json.replace(/\[\n([\s\d.e+,-]|null)+\]/g, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))}\n`;
}
