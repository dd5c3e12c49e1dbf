import { FeatureStates, NO_STATE, type Features, type Track } from '@epicseg/annotate';
import { formatTsv, NEWLINE, openWriter, TAB, ZERO, type ByteWriter, type Outputs } from '@epicseg/io';
import type { StateLook } from '@epicseg/report';

const COLUMNS = 'chrom start end name sample main_state main_name start_state start_name segmented'.split(
  ' ',
);
/** Shares are rounded to this many parts. */
const PARTS = 1_000_000;
/** Text that needs no quotes, and is no formula. */
const PLAIN = /^[\w(][\w.:,;|/()+?-]*$/;

const cell = (text: string): string => (PLAIN.test(text) ? text : formatTsv([[text]]).slice(0, -1));

function writeShare(writer: ByteWriter, share: number): void {
  let parts = Math.round(share * PARTS);
  writer.byte(parts === PARTS ? ZERO + 1 : ZERO);
  if (parts === 0 || parts === PARTS) return;
  writer.text('.');
  for (let unit = PARTS / 10; parts > 0; parts %= unit, unit /= 10)
    writer.byte(ZERO + Math.floor(parts / unit));
}

/** The states of an annotation's features: a row for each feature and sample, written as the samples come. */
export class FeatureTable {
  private readonly writer: ByteWriter;
  /** For each state, its number and name with the tabs before them. */
  private readonly stateCells: Buffer[];

  /** `chroms` are the names in the user's file, which `features` may have traded for the segmentation's. */
  constructor(
    outputs: Outputs,
    path: string,
    private readonly features: Features,
    private readonly chroms: readonly string[],
    states: readonly StateLook[],
  ) {
    this.stateCells = states.map(({ label }, state) => Buffer.from(`\t${state + 1}\t${cell(label)}`));
    this.writer = openWriter(outputs, path);
    this.writer.text(formatTsv([[...COLUMNS, ...states.map((_, state) => `share_${state + 1}`)]]));
  }

  add(sample: string, track: Track): void {
    const { writer, features, stateCells } = this;
    const { chrom, start, end, names } = features;
    const nstates = stateCells.length;
    const states = new FeatureStates(features, track, nstates);
    const chroms = this.chroms.map((name) => `${cell(name)}\t`);
    const sampleCell = `\t${sample === '' ? 'NA' : cell(sample)}`;
    const unsegmented = Buffer.from(`${'\tNA'.repeat(4)}\t0${'\tNA'.repeat(nstates)}\n`);
    for (let i = 0; i < start.length; i++) {
      states.measure(i);
      const { bases, segmented, main, atStart } = states;
      writer.text(chroms[chrom[i]]).integer(start[i]).byte(TAB).integer(end[i]).byte(TAB);
      writer.text(names?.[i] ? cell(names[i]) : 'NA').text(sampleCell);
      if (segmented === 0) {
        writer.bytes(unsegmented);
        continue;
      }
      writer.bytes(stateCells[main]);
      if (atStart === NO_STATE) writer.text('\tNA\tNA');
      else writer.bytes(stateCells[atStart]);
      writer.byte(TAB).integer(segmented);
      for (let state = 0; state < nstates; state++) {
        if (bases[state] === 0) writer.byte(TAB).byte(ZERO);
        else writeShare(writer.byte(TAB), bases[state] / segmented);
      }
      writer.byte(NEWLINE);
    }
  }

  close(): void {
    this.writer.close();
  }
}
