import type { Intervals } from './lane.ts';

/** Stretches of `width` bases, counted from `origin` and cut off at `limit`. */
interface Windows {
  readonly origin: number;
  readonly width: number;
  readonly limit: number;
}

/** A run of windows, by their numbers, with the end excluded. */
type Visit = (from: number, to: number, state: number) => void;

/** Takes the bases of each window in turn, and reports runs of windows with the same commonest state. */
class MajorityRuns {
  private readonly bases = new Float64Array(256);
  private readonly seen: number[] = [];
  private window = -1;
  private from = 0;
  private to = 0;
  private state = -1;

  constructor(private readonly visit: Visit) {}

  cover(window: number, bases: number, state: number): void {
    if (window !== this.window) this.closeWindow();
    this.window = window;
    if (!this.seen.includes(state)) this.seen.push(state);
    this.bases[state] += bases;
  }

  /** For windows that one state covers whole. */
  fill(from: number, to: number, state: number): void {
    this.closeWindow();
    this.extend(from, to, state);
  }

  finish(): void {
    this.closeWindow();
    if (this.state >= 0) this.visit(this.from, this.to, this.state);
  }

  private closeWindow(): void {
    const { seen, bases } = this;
    if (seen.length === 0) return;
    let commonest = seen[0];
    for (const state of seen) if (bases[state] > bases[commonest]) commonest = state;
    this.extend(this.window, this.window + 1, commonest);
    while (seen.length > 0) bases[seen.pop()!] = 0;
  }

  private extend(from: number, to: number, state: number): void {
    if (state !== this.state || from !== this.to) {
      if (this.state >= 0) this.visit(this.from, this.to, this.state);
      this.from = from;
      this.state = state;
    }
    this.to = to;
  }
}

/** Gives each window that an interval touches the state that covers most of it. Of overlapping intervals, the first counts. */
export function forEachCoarseRun(
  { start, end, state }: Intervals,
  { origin, width, limit }: Windows,
  visit: Visit,
): void {
  const runs = new MajorityRuns(visit);
  for (let i = 0, reached = 0; i < start.length && start[i] < limit; i++) {
    const from = Math.max(start[i] - origin, reached);
    const to = Math.min(end[i], limit) - origin;
    if (to <= from) continue;
    reached = to;
    const first = Math.floor(from / width);
    const last = Math.max(first, Math.ceil(to / width) - 1);
    runs.cover(first, first === last ? to - from : (first + 1) * width - from, state[i]);
    if (last > first + 1) runs.fill(first + 1, last, state[i]);
    if (last > first) runs.cover(last, to - last * width, state[i]);
  }
  runs.finish();
}
