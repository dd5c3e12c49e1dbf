import { quote, UserError, type Place } from '@epicseg/core';
import { parseCoordinate, splitFields } from '@epicseg/io';
import type { Chromosome } from './reads.ts';

/** The chromosome of an @SQ line, as SAM and CRAM have them; undefined for any other line. */
export function parseSequenceLine(text: string, place: Place): Chromosome | undefined {
  if (!/^@SQ\s/.test(text)) return undefined;
  const fields = splitFields(text);
  const [name, length, md5] = ['SN:', 'LN:', 'M5:'].map((tag) =>
    fields.find((field) => field.startsWith(tag))?.slice(3),
  );
  if (!name || !length) throw new UserError(`${quote(text)} lacks SN or LN. Give both.`, place);
  return { name, length: parseCoordinate(length, 'the length', place), md5: md5?.toLowerCase() };
}
