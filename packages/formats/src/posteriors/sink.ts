import { copyInto } from '@epicseg/core';

/** Takes one sample's posteriors as they are decoded. */
export interface PosteriorSink {
  /** Blocks of bins × states, row-major, in bin order. They are valid only during the call, which must be awaited. */
  write(firstBin: number, posteriors: Float32Array): Promise<void>;
  close(): Promise<void>;
}

const VALUES_PER_BATCH = 1 << 18;

/** Regroups blocks into batches of one size, so that the file does not depend on how decoding was split. */
export function batchingSink(bins: number, nstates: number, inner: PosteriorSink): PosteriorSink {
  const batch = new Float32Array(Math.ceil(VALUES_PER_BATCH / nstates) * nstates);
  let [firstOfBatch, filled] = [0, 0];
  const flush = async (): Promise<void> => {
    await inner.write(firstOfBatch, batch.subarray(0, filled));
    [firstOfBatch, filled] = [firstOfBatch + filled / nstates, 0];
  };
  return {
    async write(firstBin, posteriors) {
      if (firstBin !== firstOfBatch + filled / nstates)
        throw new RangeError(`posteriors of bin ${firstBin} came out of turn`);
      for (let at = 0; at < posteriors.length;) {
        const part = posteriors.subarray(at, at + batch.length - filled);
        copyInto(batch, part, filled);
        [at, filled] = [at + part.length, filled + part.length];
        if (filled === batch.length) await flush();
      }
    },
    async close() {
      if (filled > 0) await flush();
      if (firstOfBatch !== bins) throw new RangeError(`posteriors came for ${firstOfBatch} of ${bins} bins`);
      await inner.close();
    },
  };
}
