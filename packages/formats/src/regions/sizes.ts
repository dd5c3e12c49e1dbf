// Tables of chromosome lengths: `chrom.sizes`, UCSC's `chromInfo`, and the `.fai` index of a FASTA file.
import { quote, UserError, type Region } from '@epicseg/core';
import {
  checkChromosome,
  detectDelimiter,
  isHeading,
  parseCoordinate,
  splitFields,
  toCoordinate,
  toNumber,
  type Line,
} from '@epicseg/io';

/** The last lines are past any title or header. */
const SAMPLE_LINES = 5;

const hasIndexName = (file: string): boolean => /\.fai(\.gz)?$/i.test(file);

function isSize(fields: readonly string[], file: string): boolean {
  if (!fields[0] || Number.isNaN(toCoordinate(fields[1] ?? ''))) return false;
  if (fields.length === 2 || (fields.length === 3 && fields[2].startsWith('/'))) return true;
  // A FASTA line is its bases and a line end.
  const lineEnd = toNumber(fields[4] ?? '') - toNumber(fields[3] ?? '');
  return (fields.length === 5 && (lineEnd === 1 || lineEnd === 2)) || hasIndexName(file);
}

/** An index's first offset is smaller than its length; an end that is smaller than its start is no BED. */
function couldBeBed([, second, third = '']: readonly string[]): boolean {
  return toCoordinate(third) >= toCoordinate(second);
}

/** One region per chromosome, with its line; undefined if these lines, which are no comments, are not sizes. */
export function parseSizes(lines: readonly Line[]): (Region & Line)[] | undefined {
  const delimiter = detectDelimiter(lines.slice(-SAMPLE_LINES).map(({ text }) => text));
  const first = lines.findIndex(
    ({ text, file }) => isSize(splitFields(text, delimiter), file) || !isHeading(text),
  );
  if (first < 0) return undefined;
  const { text, file } = lines[first];
  const opening = splitFields(text, delimiter === '\t' ? undefined : delimiter);
  const isBed = couldBeBed(opening) && !hasIndexName(file);
  if (isBed || !isSize(opening, file)) return undefined;
  const seen = new Set<string>();
  return lines.slice(first).map((line) => {
    const fields = splitFields(line.text, delimiter === '\t' ? undefined : delimiter);
    const remedy = 'Give each chromosome once with its length, or give BED: chromosome, start and end.';
    const end = parseCoordinate(fields[1], 'the length', line);
    if (!isSize(fields, line.file)) {
      throw new UserError(
        `this is not a name and a length, as line ${lines[first].line} is. ${remedy}`,
        line,
      );
    }
    if (seen.has(fields[0]))
      throw new UserError(`${quote(fields[0])} has a second length here. ${remedy}`, line);
    checkChromosome(fields[0], line);
    seen.add(fields[0]);
    return { ...line, chrom: fields[0], start: 0, end };
  });
}
