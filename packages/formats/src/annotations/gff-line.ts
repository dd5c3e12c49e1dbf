// One line of GTF or of GFF in any version. They differ only in the ninth column.
import { quote, UserError } from '@epicseg/core';
import { parseCoordinate, splitFields, toCoordinate, type Line } from '@epicseg/io';
import { detach } from './annotation.ts';
import { isReverse, isStrand } from './strand.ts';

const COLUMNS = 8;

/** Coordinates are as in BED. */
export interface GffLine {
  readonly chrom: string;
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly reverse: boolean;
  readonly attributes: string;
}

function splitColumns(text: string): string[] {
  const atTabs = splitFields(text.trimStart(), '\t');
  if (atTabs.length >= COLUMNS - 1) return atTabs;
  const atBlanks = text.trim().split(/\s+/);
  if (isStrand(atBlanks[6])) return atBlanks;
  return (
    ([',', ';'] as const).map((delimiter) => splitFields(text, delimiter)).find((row) => isStrand(row[6])) ??
    atTabs
  );
}

/** Whether a line is meant as GFF, even if it is damaged: BED has a number where GFF has the type. */
export function looksLikeGff(text: string): boolean {
  const [, , type, start, end, , strand] = splitColumns(text);
  const isPosition = (field: string): boolean => !Number.isNaN(toCoordinate(field));
  if (strand === undefined || isPosition(type)) return false;
  return isStrand(strand) || (isPosition(start) && isPosition(end));
}

/** GFF3 writes awkward characters of a name as %XX. */
function unescapeName(name: string): string {
  return name.replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function parseGffLine(line: Line): GffLine {
  const columns = splitColumns(line.text);
  const [chrom, , type, first, last, , strand] = columns;
  if (columns.length < COLUMNS - 1) {
    const remedy = 'Give nine columns, separated by tabs, and check that the file is whole.';
    throw new UserError(`${quote(line.text)} is not a GTF or GFF line. ${remedy}`, line);
  }
  const start = parseCoordinate(first, 'the start', line);
  const end = parseCoordinate(last, 'the end', line);
  if (start === 0) {
    throw new UserError(
      'the start is 0, but GTF and GFF count from 1. Add 1 to starts taken from BED.',
      line,
    );
  }
  if (end < start) {
    throw new UserError(`the end (${end}) lies before the start (${start}). Put the smaller first.`, line);
  }
  if (!isStrand(strand)) throw new UserError(`the strand is ${quote(strand)}. Give +, - or a dot.`, line);
  const attributes = columns.slice(COLUMNS).join(' ');
  return { chrom: unescapeName(chrom), type, start: start - 1, end, reverse: isReverse(strand), attributes };
}

/** Finds `key "value";`, as GTF has it. */
export function gtfAttribute(key: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`(?:^|[;\\s])${key}\\s+(?:"([^"]*)"|([^\\s";]+))`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return detach(match?.[1] || match?.[2]);
  };
}

/** Finds `key=value;`, as GFF3 has it. Of several values it gives the first. */
export function gff3Attribute(key: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`(?:^|[;\\s])${key}=([^;,]+)`);
  return (attributes) => detach(pattern.exec(attributes)?.[1].trim());
}

const NAME_KEYS = [
  gtfAttribute('gene_name'),
  ...['Name', 'gene_name', 'ID'].map(gff3Attribute),
  gtfAttribute('gene_id'),
];

export function nameOf({ attributes }: GffLine): string {
  const name = NAME_KEYS.reduce<string | undefined>((found, find) => found ?? find(attributes), undefined);
  return unescapeName(name ?? '');
}
