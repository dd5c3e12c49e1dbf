// Duplicates by position, in a sorted file. Only a window of positions is remembered, so memory does not grow.
import { sum } from '@epicseg/core';

/** How far from the start of its record a read's anchor may lie. */
const REACH = 2047;
const SLOTS = 4096;
const CHROMOSOME_SPAN = 2 ** 33;

/** What one part of a sorted file holds. Places number the bases of all chromosomes. */
export interface PartRepeats {
  readonly repeats: number;
  readonly first: number;
  readonly last: number;
  /** The distinct reads so near an end of the part that another part may repeat them. */
  readonly edges: ReadonlySet<string>;
}

/** Two reads are the same if they share an anchor, which is one end, and a shape, which stands for the rest. */
export class RepeatFinder {
  private readonly anchors = new Float64Array(SLOTS).fill(-Infinity);
  private readonly sizes = new Int32Array(SLOTS);
  /** Shape `i` of a slot is at `i * SLOTS + slot`: most slots hold one, and those then share the cache. */
  private shapes = new Int32Array(2 * SLOTS);
  private readonly edges = new Set<string>();
  private first = Infinity;
  private last = -Infinity;
  private repeats = 0;
  private isSorted = true;

  /** `start` is that of the record, by which the file may be sorted. `shape` is not negative. */
  add(chrom: number, start: number, anchor: number, shape: number): void {
    if (!this.isSorted) return;
    const place = chrom * CHROMOSOME_SPAN + start;
    if (place < this.last) this.isSorted = false;
    if (place < this.first) this.first = place;
    this.last = place;
    const offset = anchor - start;
    // A very long read is known by its start and its length.
    if (Math.abs(offset) > REACH) this.remember(start & (SLOTS - 1), place, -Math.abs(offset));
    else this.remember(anchor & (SLOTS - 1), place + offset, shape);
  }

  /** From now on it costs no time, and `finish` gives null. */
  giveUp(): void {
    this.isSorted = false;
  }

  private remember(slot: number, anchor: number, shape: number): void {
    const size = this.anchors[slot] === anchor ? this.sizes[slot] : 0;
    const next = size * SLOTS + slot;
    for (let at = slot; at < next; at += SLOTS) if (this.shapes[at] === shape) return void this.repeats++;
    if (next >= this.shapes.length) this.grow();
    this.anchors[slot] = anchor;
    this.sizes[slot] = size + 1;
    this.shapes[next] = shape;
    if (anchor <= this.first + REACH) this.addEdge(anchor, shape);
  }

  private grow(): void {
    const { shapes } = this;
    this.shapes = new Int32Array(2 * shapes.length);
    this.shapes.set(shapes);
  }

  private addEdge(anchor: number, shape: number): void {
    this.edges.add(`${anchor} ${shape}`);
  }

  /** Null if the records were not in order. */
  finish(): PartRepeats | null {
    if (!this.isSorted) return null;
    const { repeats, first, last, edges } = this;
    this.anchors.forEach((anchor, slot) => {
      if (anchor < last - REACH) return;
      for (let i = 0; i < this.sizes[slot]; i++) this.addEdge(anchor, this.shapes[i * SLOTS + slot]);
    });
    return { repeats, first, last, edges };
  }
}

/** How many reads repeat an earlier one, wherever the file was cut. Null unless it is sorted. */
export function joinRepeats(parts: readonly (PartRepeats | null)[]): number | null {
  const sorted = parts.filter((part) => part !== null);
  const filled = sorted.filter(({ first, last }) => first <= last);
  if (sorted.length < parts.length || filled.some(({ first }, i) => i > 0 && first < filled[i - 1].last))
    return null;
  const edges = filled.flatMap((part) => [...part.edges]);
  return sum(filled.map(({ repeats }) => repeats)) + edges.length - new Set(edges).size;
}
