import { readBedGraph } from './bedgraph-reader.ts';
import { isBigWig, readBigWig } from './bigwig.ts';
import { RunBatcher, type RunVisitor } from './runs.ts';

/** Streams a bedGraph, wiggle or bigWig file. Returns the chromosome lengths that it states, if any. */
export async function readRuns(path: string, visit: RunVisitor): Promise<Map<string, number>> {
  const batcher = new RunBatcher(path, visit);
  let lengths = new Map<string, number>();
  if (isBigWig(path)) lengths = await readBigWig(batcher);
  else await readBedGraph(batcher);
  batcher.finish();
  return lengths;
}
