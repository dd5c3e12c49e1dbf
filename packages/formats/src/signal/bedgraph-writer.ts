import type { Bins, CountColumn, Pool } from '@epicseg/core';
import { openWriter } from '../output/byte-writer.ts';
import type { Outputs } from '../output/outputs.ts';
import { Pipeline } from '../parallel/pipeline.ts';
import { NEWLINE, TAB } from '../text/ascii.ts';
import { rowRoom } from './bedgraph-rows.ts';
import type { Layout } from './layout.ts';

const SLICE_ROOM = 1 << 22;

/** Workers format slices of `values`, which are in shared memory, while this thread writes them in order. */
export async function writeBedGraph(
  outputs: Outputs,
  path: string,
  values: Float64Array,
  { layout, pool }: { readonly layout: Layout; readonly pool: Pool },
): Promise<void> {
  const writer = openWriter(outputs, path);
  const pipeline = new Pipeline(pool);
  const room = rowRoom(layout);
  const slice = Math.ceil(SLICE_ROOM / room);
  for (let from = 0; from < layout.count; from += slice) {
    const to = Math.min(from + slice, layout.count);
    await pipeline.submit(
      async (lane) => {
        const into = new Uint8Array(lane.buffer('output', (to - from) * room));
        return into.subarray(
          0,
          await pipeline.workers('formatBedGraphRows', { layout, values, from, to, into }),
        );
      },
      (rows) => writer.bytes(rows),
    );
  }
  await pipeline.drain();
  writer.close();
}

/** One row for each bin, zeros included, as S3norm wants them. */
export function writeCountBedGraph(
  outputs: Outputs,
  path: string,
  { regions, offsets, binSize }: Bins,
  column: CountColumn,
): void {
  const writer = openWriter(outputs, path);
  regions.forEach(({ chrom, start: first }, region) => {
    for (let bin = offsets[region], start = first; bin < offsets[region + 1]; bin++, start += binSize) {
      writer.text(chrom).byte(TAB).integer(start).byte(TAB);
      writer
        .integer(start + binSize)
        .byte(TAB)
        .integer(column[bin])
        .byte(NEWLINE);
    }
  });
  writer.close();
}
