// Ordered, bounded parallel work: the main thread reads or writes the file, workers parse or format it.
import { setImmediate } from 'node:timers/promises';
import { copyInto, type Pool } from '@epicseg/core';

/** The shared memory through which one job's input and output travel without being cloned. */
export class Lane {
  private readonly buffers = { input: new SharedArrayBuffer(0), output: new SharedArrayBuffer(0) };

  /** At least `bytes` long, with whatever an earlier job left in it. */
  buffer(side: 'input' | 'output', bytes: number): SharedArrayBuffer {
    // Room to spare costs nothing until it is touched.
    if (this.buffers[side].byteLength < bytes) this.buffers[side] = new SharedArrayBuffer(2 * bytes);
    return this.buffers[side];
  }

  /** A copy of `values` as the job's input. */
  share(values: Float32Array): Float32Array {
    const shared = new Float32Array(this.buffer('input', values.byteLength), 0, values.length);
    copyInto(shared, values);
    return shared;
  }
}

/** Workers free shared memory late, so lanes pass from file to file for as long as their pool lives. */
const idleLanes = new WeakMap<Pool, Lane[]>();

/** With more jobs in flight than this, the main thread is the limit. */
const MOST_JOBS = 16;

/** Runs jobs side by side, and hands over their results in the order of submission. */
export class Pipeline {
  private readonly idle: Lane[];
  private readonly running: { lane: Lane; finish: () => Promise<void> }[] = [];

  constructor(private readonly pool: Pool) {
    if (!idleLanes.has(pool)) idleLanes.set(pool, []);
    this.idle = idleLanes.get(pool)!;
  }

  get isIdle(): boolean {
    return this.running.length === 0;
  }

  /** Whether a job of this size in all, in bytes of text, repays starting the workers. */
  isWorthWorkers(bytes: number): boolean {
    return this.pool.threads > 1 && bytes > 8 << 20;
  }

  /** Waits for room, then starts a job. Its lane is its own until `collect` has returned. */
  async submit<T>(start: (lane: Lane) => T | Promise<T>, collect: (result: T) => void): Promise<void> {
    if (this.running.length >= Math.min(2 * this.pool.threads, MOST_JOBS)) await this.finishOldest();
    const lane = this.idle.pop() ?? new Lane();
    const job = Promise.resolve(start(lane));
    // A failure is raised in its turn; until then it must not count as unhandled.
    job.catch(() => {});
    this.running.push({ lane, finish: async () => collect(await job) });
  }

  async drain(): Promise<void> {
    while (this.running.length > 0) await this.finishOldest();
  }

  private async finishOldest(): Promise<void> {
    const { lane, finish } = this.running.shift()!;
    await finish();
    this.idle.push(lane);
    // Jobs on the main thread would otherwise keep Ctrl-C waiting.
    await setImmediate();
  }
}
