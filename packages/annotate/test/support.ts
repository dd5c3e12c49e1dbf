import fc from 'fast-check';
import { toTrack } from '../src/index.ts';

/** From rows of chromosome, start and end. */
function intervals(rows) {
  const chroms = [...new Set(rows.map(([chrom]) => chrom))];
  return {
    chroms,
    chrom: Uint32Array.from(rows, ([chrom]) => chroms.indexOf(chrom)),
    start: Uint32Array.from(rows, (row) => Number(row[1])),
    end: Uint32Array.from(rows, (row) => Number(row[2])),
  };
}

/** From rows of chromosome, start, end and state. */
export const trackOf = (rows) =>
  toTrack({ ...intervals(rows), state: Uint8Array.from(rows, (row) => row[3]) });

/** From rows of chromosome, start, end and strand. */
export const featuresOf = (rows) => ({
  ...intervals(rows),
  reverse: Uint8Array.from(rows, (row) => Number(row[3] === '-')),
});

/** A model whose states have these mean counts and, in the long run, these shares. */
export function modelOf(marks, means, shares = means.map(() => 1 / means.length), r = 5) {
  return {
    marks,
    emissions: means.map((row) => ({ r, means: row })),
    transitions: shares.map((_, from) => shares.map((share, to) => 0.1 * share + (from === to ? 0.9 : 0))),
    initial: [shares],
  };
}

export const STATES = 4;

/** Small segmentations with gaps, on two chromosomes, in any order. */
export const anySegments = fc
  .array(
    fc.record({
      chrom: fc.constantFrom('a', 'b'),
      gap: fc.constantFrom(0, 0, 0, 1, 5),
      width: fc.integer({ min: 1, max: 12 }),
      state: fc.nat(STATES - 1),
    }),
    { minLength: 1, maxLength: 25 },
  )
  .map((pieces) => {
    const reached = { a: 0, b: 0 };
    return pieces.map(({ chrom, gap, width, state }) => {
      const start = reached[chrom] + gap;
      return [chrom, start, (reached[chrom] = start + width), state];
    });
  })
  .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }));

/** The state of every base, by "chromosome:position". */
export const baseByBase = (rows) =>
  new Map(
    rows.flatMap(([chrom, start, end, state]) =>
      Array.from({ length: end - start }, (_, i) => [`${chrom}:${start + i}`, state]),
    ),
  );
