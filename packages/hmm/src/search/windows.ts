import { countAt, lowerBound, range, sum, type Random } from '@epicseg/core';
import { BLANK_CLASS, type Window } from '@epicseg/emissions';
import { scaleOf } from '../data/control.ts';
import { levelOf, type Observations } from '../data/observations.ts';

const WINDOWS = 3000;
/** Short windows show sharp states, long ones faint and broad states. */
const WINDOW_LENGTHS = [2, 2, 4, 4, 8, 16, 32];

const drawLength = (random: Random): number => WINDOW_LENGTHS[random.below(WINDOW_LENGTHS.length)];

function windowAt(data: Observations, first: number, length: number): Window {
  const end = Math.min(first + length, data.offsets[lowerBound(data.offsets, first + 1)]);
  const bins: number[] = [];
  for (let bin = first; bin < end; bin++) if (data.classOf[bin] !== BLANK_CLASS) bins.push(bin);
  const counts = data.columns.map((column) => {
    let reads = 0;
    for (const bin of bins) reads += countAt(column, bin);
    return reads;
  });
  const scale = sum(bins.map((bin) => scaleOf(levelOf(data, bin)))) / bins.length;
  return { marks: data.marks, counts, total: sum(counts), bins: bins.length, scale };
}

/** `asInGenome` undoes the sample's preference for strong signal, which favours faint states over rare ones. */
export function drawWindows(sample: readonly Observations[], asInGenome: boolean, random: Random): Window[] {
  const sizeOf = (data: Observations): number => data.bins * (asInGenome ? data.weight : 1);
  const bins = sum(sample.map(sizeOf));
  const draw = (data: Observations): Window => windowAt(data, random.below(data.bins), drawLength(random));
  return sample
    .flatMap((data) => range(Math.ceil((WINDOWS * sizeOf(data)) / bins)).map(() => draw(data)))
    .filter((window) => window.bins > 0);
}

export interface WindowOfState {
  readonly window: Window;
  readonly state: number;
}

/** Of the windows within segments, at most this many are whole segments, and about as many are drawn by bin. */
const WITHIN_SEGMENTS = 10_000;
/** More windows than one for so many bins would only repeat each other. */
const BINS_PER_PART = 8;

/**
 * Windows that cross no border of `paths`, so that none mixes two known states. A whole segment can show a rare state
 * that passes for another, and a part of one a state that lies hidden in a long one.
 */
export function drawWithinSegments(
  sample: readonly Observations[],
  paths: readonly Uint8Array[],
  random: Random,
): WindowOfState[] {
  const bins = sum(sample.map((data) => data.bins));
  const longest = Math.max(...WINDOW_LENGTHS);
  return sample.flatMap((data, index) => {
    const path = paths[index];
    const from = (first: number, most: number): WindowOfState => {
      let length = 1;
      while (length < most && path[first + length] === path[first]) length++;
      return { window: windowAt(data, first, length), state: path[first] };
    };
    const quota = Math.ceil((WITHIN_SEGMENTS * data.bins) / bins);
    const starts = range(data.bins).filter((bin) => path[bin] !== path[bin - 1]);
    const whole = starts.filter(() => random.below(starts.length) < quota).map((bin) => from(bin, longest));
    const parts = range(Math.min(quota, Math.ceil(data.bins / BINS_PER_PART))).map(() =>
      from(random.below(data.bins), drawLength(random)),
    );
    return [...whole, ...parts].filter(({ window }) => window.bins > 0);
  });
}
