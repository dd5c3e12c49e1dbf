import { range, type Bins, type Pool } from '@epicseg/core';
import { openWriter, Pipeline, type Outputs } from '@epicseg/io';
import { onWorker } from '../on-worker.ts';
import { rowCoordinates } from '../regions/spans.ts';
import { formatPosteriorRows, mostBytes } from './format-rows.ts';
import { batchingSink, type PosteriorSink } from './sink.ts';

export interface PosteriorTableOptions {
  readonly bins: Bins;
  readonly nstates: number;
  readonly pool: Pool;
}

/** A row per bin: chrom, start, end, then each state's posterior. A name that ends in `.gz` is bgzipped. */
export function openPosteriorTable(
  outputs: Outputs,
  path: string,
  { bins, nstates, pool }: PosteriorTableOptions,
): PosteriorSink {
  const writer = openWriter(outputs, path);
  writer.text(
    `${['chrom', 'start', 'end', ...range(nstates).map((state) => `state${state + 1}`)].join('\t')}\n`,
  );
  const pipeline = new Pipeline(pool);
  const isLarge = pipeline.isWorthWorkers(8 * bins.count * nstates);
  return batchingSink(bins.count, nstates, {
    write: (firstBin, batch) =>
      pipeline.submit(
        (lane) => {
          const coordinates = rowCoordinates(
            bins,
            firstBin,
            firstBin + batch.length / nstates,
            (chrom) => `${chrom}\t`,
          );
          const rows = { posteriors: lane.share(batch), nstates, coordinates, gzip: writer.gzip };
          const job = { rows, scratch: new Uint8Array(lane.buffer('output', mostBytes(rows))) };
          return isLarge
            ? onWorker<typeof formatPosteriorRows>(pool, 'formatPosteriorRows', job)
            : formatPosteriorRows(job);
        },
        (bytes) => writer.encoded(bytes),
      ),
    async close() {
      await pipeline.drain();
      writer.close();
    },
  });
}
