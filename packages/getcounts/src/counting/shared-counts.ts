import { sharedArray } from '@epicseg/core';

/** Counts per bin that several threads add to. */
export interface SharedCounts {
  readonly counts: Uint32Array;
  /** 1 while a thread is adding. */
  readonly lock: Int32Array;
}

const BATCH_SIZE = 1 << 13;

export function allocateCounts(bins: number): SharedCounts {
  return { counts: sharedArray(Uint32Array, bins), lock: sharedArray(Int32Array, 1) };
}

/** One thread's additions, made a batch at a time under the lock: an atomic add per read costs a tenth of the run. */
export class CountAdder {
  private readonly bins = new Uint32Array(BATCH_SIZE);
  private waiting = 0;

  constructor(private readonly shared: SharedCounts) {}

  add(bin: number): void {
    this.bins[this.waiting++] = bin;
    if (this.waiting === BATCH_SIZE) this.flush();
  }

  flush(): void {
    const { counts, lock } = this.shared;
    const { bins, waiting } = this;
    while (Atomics.compareExchange(lock, 0, 0, 1) !== 0) Atomics.wait(lock, 0, 1);
    for (let i = 0; i < waiting; i++) counts[bins[i]]++;
    Atomics.store(lock, 0, 0);
    Atomics.notify(lock, 0, 1);
    this.waiting = 0;
  }
}
