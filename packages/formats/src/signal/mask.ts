import { plural, quote, sharedArray, UserError } from '@epicseg/core';
import { forEachLine, isComment } from '@epicseg/io';

/** A file with a 0 or a 1 for each bin. `rowBins` gives the bin of each row, if they are not in order. */
export async function readMask(path: string, bins: number, rowBins?: Uint32Array): Promise<Uint8Array> {
  const mask = sharedArray(Uint8Array, bins);
  let rows = 0;
  await forEachLine(path, (line) => {
    const { text } = line;
    const flag = text === '0' || text === '1' ? text : /^\s*"?([01])(\.0*)?(e\+0+)?"?$/.exec(text)?.[1];
    if (flag === undefined) {
      // The count of rows below shows whether a line at the top was really a header.
      if (isComment(text) || (rows === 0 && /^\s*"?[a-z]/i.test(text))) return;
      throw new UserError(`${quote(text)} is neither 0 nor 1. Give one of those for each bin.`, line);
    }
    if (rows < bins) mask[rowBins?.[rows] ?? rows] = Number(flag);
    rows++;
  });
  if (rows !== bins) {
    const fault = `it has ${plural(rows, 'row')} for ${plural(bins, 'bin')}.`;
    throw new UserError(`${fault} Give a 0 or a 1 for each bin, in their order.`, { file: path });
  }
  return mask;
}
