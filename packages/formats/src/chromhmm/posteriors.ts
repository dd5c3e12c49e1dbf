import { range, type Bins } from '@epicseg/core';
import { NEWLINE, openWriter, plainField, TAB, type ByteWriter, type Outputs } from '@epicseg/io';
import type { SampleFiles } from './names.ts';

/** Four decimals. */
const STEPS = 10_000;

/** The chromosomes whose regions follow each other from base 0, without a gap, and where each ends. */
function wholeChromosomes({ regions }: Bins): Map<string, number> {
  const reached = new Map<string, number>();
  for (const { chrom, start, end } of regions) {
    reached.set(chrom, start === (reached.get(chrom) ?? 0) ? end : NaN);
  }
  return new Map([...reached].filter(([, end]) => !Number.isNaN(end)));
}

/** A posterior sink that writes a file for each chromosome where one row per bin can be right. */
export class PosteriorFiles {
  /** The chromosomes that get no file. */
  readonly leftOut: readonly string[];
  private readonly chromEnds: Map<string, number>;
  private readonly writers = new Map<string, ByteWriter>();
  private readonly decimals = range(STEPS + 1).map((step) => String(step / STEPS));
  private region = 0;

  constructor(
    private readonly outputs: Outputs,
    private readonly files: SampleFiles,
    private readonly bins: Bins,
    private readonly nstates: number,
  ) {
    this.chromEnds = wholeChromosomes(bins);
    const chroms = new Set(bins.regions.map(({ chrom }) => chrom));
    this.leftOut = [...chroms].filter((chrom) => !this.chromEnds.has(chrom));
  }

  /** Blocks of bins × states, in bin order. */
  write(firstBin: number, posteriors: Float32Array): Promise<void> {
    const { nstates } = this;
    const { regions, offsets } = this.bins;
    const endBin = firstBin + posteriors.length / nstates;
    for (let bin = firstBin; bin < endBin;) {
      while (offsets[this.region + 1] <= bin) this.region++;
      const next = Math.min(endBin, offsets[this.region + 1]);
      const { chrom, end } = regions[this.region];
      if (this.chromEnds.has(chrom)) {
        const writer = this.writers.get(chrom) ?? this.open(chrom);
        this.writeRows(writer, posteriors.subarray((bin - firstBin) * nstates, (next - firstBin) * nstates));
        if (next === offsets[this.region + 1] && end === this.chromEnds.get(chrom)) {
          writer.close();
          this.writers.delete(chrom);
        }
      }
      bin = next;
    }
    return Promise.resolve();
  }

  /** Each file was closed with its last bin. */
  close(): Promise<void> {
    return Promise.resolve();
  }

  private open(chrom: string): ByteWriter {
    const writer = openWriter(this.outputs, this.files.perBinPath('posterior', chrom));
    const states = range(this.nstates).map((state) => `E${state + 1}`);
    this.writers.set(chrom, writer);
    return writer.text(`${plainField(this.files.sample)}\t${chrom}\n${states.join('\t')}\n`);
  }

  private writeRows(writer: ByteWriter, posteriors: Float32Array): void {
    const { nstates, decimals } = this;
    for (let at = 0; at < posteriors.length;) {
      for (let state = 1; state <= nstates; state++) {
        writer.text(decimals[Math.round(posteriors[at++] * STEPS)]).byte(state < nstates ? TAB : NEWLINE);
      }
    }
  }
}
