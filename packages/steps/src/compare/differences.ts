import { forEachDifference, type Track } from '@epicseg/annotate';
import { range, type Rgb } from '@epicseg/core';
import { openWriter, plainField, TAB, type Outputs } from '@epicseg/io';

interface Side {
  readonly track: Track;
  readonly states: readonly string[];
  readonly colors: readonly Rgb[];
}

/**
 * BED9 of the regions where the sides do not all agree, named by each side's state ("3>5") and coloured
 * as the first that departs. `counterparts[side][state]` is the first side's state; by default the same.
 */
export function writeDifferences(
  outputs: Outputs,
  path: string,
  sides: readonly Side[],
  counterparts: readonly (readonly number[])[] = sides.map(({ states }) => range(states.length)),
): void {
  const names = sides.map(({ states }, side) =>
    states.map((name) => (side > 0 ? '>' : '\t') + plainField(name)),
  );
  const endings = sides.map(({ colors }) => colors.map((color) => `\t${color.join(',')}\n`));
  const writer = openWriter(outputs, path);
  const tracks = sides.map(({ track }) => track);
  forEachDifference(tracks, counterparts, (chrom, start, end, states) => {
    writer.text(chrom).byte(TAB).integer(start).byte(TAB).integer(end);
    for (let side = 0; side < states.length; side++) writer.text(names[side][states[side]]);
    let departing = 1;
    while (counterparts[departing][states[departing]] === states[0]) departing++;
    writer.text('\t0\t.\t').integer(start).byte(TAB).integer(end).text(endings[departing][states[departing]]);
  });
  writer.close();
}
