import { readAsset, type CountColumn } from '@epicseg/core';
import type { Observations } from '../data/observations.ts';
import { pieceCapacity, RUN_UP } from './pieces.ts';
import type { Tables } from './tables.ts';

export type Precision = 'single' | 'double';

/** Initial and transition probabilities count as at least this, so that no bin is impossible. */
export const LEAST_PROBABILITY = { single: 1e-18, double: 1e-100 } as const;

type KernelFunction =
  | 'setStates'
  | 'interleave'
  | 'locate'
  | 'emitLinear'
  | 'emitLookup'
  | 'begin'
  | 'propagate'
  | 'propagateForward'
  | 'logLikelihood'
  | 'smooth'
  | 'assign'
  | 'traceBack'
  | 'addOuterProducts'
  | 'addByClass'
  | 'addByCount';

/** The exports of ../../kernel/index.ts, where they are described. */
type Kernel = Record<KernelFunction, (...numbers: number[]) => number> & { memory: WebAssembly.Memory };

const PAGE_BYTES = 65536;
const CACHE_LINE = 64;
const STRIP_BYTES = 64;
/** The compiler keeps its constants below this address. */
const FIRST_FREE_BYTE = 16384;
/** The log emission of the states that only pad a row. */
const NEVER = -1e30;

const kernels: Partial<Record<Precision, Kernel>> = {};

function loadKernel(precision: Precision): Kernel {
  const compile = (): WebAssembly.Module => new WebAssembly.Module(readAsset(`hmm-${precision}.wasm`));
  return (kernels[precision] ??= new WebAssembly.Instance(compile()).exports as unknown as Kernel);
}

export const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** Addresses for arrays of the given sizes in bytes, each with slack for a vector that overhangs. */
function layOut<Name extends string>(
  memory: WebAssembly.Memory,
  sizes: Record<Name, number>,
): Record<Name, number> {
  let end = FIRST_FREE_BYTE;
  const addresses = { ...sizes };
  for (const name in sizes) {
    addresses[name] = end;
    end += roundUp(sizes[name], CACHE_LINE) + CACHE_LINE;
  }
  const lacking = end - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return addresses;
}

export interface Shape {
  /** The most that a piece has, with its run-ups. */
  readonly bins: number;
  readonly realBytes: number;
  readonly width: number;
  /** Of one row of a matrix that is cut into strips. */
  readonly stripBytes: number;
}

/** Sums for the rows of a table that some bin used, with a column per state. */
export interface UsedRows {
  readonly ids: Uint32Array;
  readonly weights: Float64Array;
}

/** This thread's kernel memory, laid out for one model and dataset. Valid until the next is made. */
export class Workspace<Own extends string = never> {
  readonly kernel: Kernel;
  readonly realBytes: number;
  /** Reals per row: the states, padded to a multiple of four. */
  readonly width: number;
  readonly rowBytes: number;
  /** Entries per row of the 64-bit outer products. */
  readonly totalsWidth: number;
  readonly at;
  readonly reals: Float32Array | Float64Array;
  private readonly rawBytes: number;

  constructor(
    readonly precision: Precision,
    readonly tables: Tables,
    readonly data: Observations,
    /** The sizes in bytes of the arrays that the form of the emissions needs for itself. */
    own: (shape: Shape) => Record<Own, number>,
  ) {
    const { states } = tables;
    const [marks, classes] = [data.marks.length, data.classes.totals.length];
    const bins = pieceCapacity(states) + 2 * RUN_UP;
    this.kernel = loadKernel(precision);
    this.realBytes = precision === 'single' ? 4 : 8;
    this.width = roundUp(states, 4);
    this.rowBytes = this.width * this.realBytes;
    this.rawBytes = bins * 4 + CACHE_LINE;
    const stripBytes = roundUp(this.rowBytes, STRIP_BYTES);
    this.totalsWidth = roundUp(this.rowBytes, 32) / this.realBytes;
    this.at = layOut(this.kernel.memory, {
      byClass: classes * this.rowBytes,
      ...own({ bins, realBytes: this.realBytes, width: this.width, stripBytes }),
      transitions: this.width * stripBytes,
      transposed: this.width * stripBytes,
      arrivals: states * this.rowBytes,
      prior: this.rowBytes,
      ones: this.rowBytes,
      raw: 4 * this.rawBytes,
      classes: bins * 4,
      tops: bins * this.realBytes,
      emissions: bins * this.rowBytes,
      forward: bins * this.rowBytes,
      forwardSums: bins * this.realBytes,
      backward: (bins + 1) * this.rowBytes,
      backwardSums: bins * this.realBytes,
      path: bins,
      classTotals: classes * this.width * 8,
      outerTotals: Math.max(this.width, roundUp(marks, 4)) * this.totalsWidth * 8,
    });
    const { buffer } = this.kernel.memory;
    this.reals = precision === 'single' ? new Float32Array(buffer) : new Float64Array(buffer);
    this.kernel.setStates(states);
    this.loadTables();
  }

  /** Row `index` of the matrix at `address`, without its padding. */
  row(address: number, index = 0): Float32Array | Float64Array {
    const first = address / this.realBytes + index * this.width;
    return this.reals.subarray(first, first + this.tables.states);
  }

  doubles(address: number, length: number): Float64Array {
    return new Float64Array(this.kernel.memory.buffer, address, length);
  }

  /** Fills `count` rows from a formula, and their padding with `pad`. */
  writeRows(
    address: number,
    count: number,
    pad: number,
    value: (row: number, state: number) => number,
  ): void {
    const { reals, width, tables } = this;
    for (let row = 0, at = address / this.realBytes; row < count; row++) {
      for (let k = 0; k < width; k++) reals[at++] = k < tables.states ? value(row, k) : pad;
    }
  }

  /** Fills rows with a table of natural logarithms, as logarithms to base 2. */
  writeLogs(address: number, logs: Float64Array, pad: number): void {
    const { reals, width } = this;
    const { states } = this.tables;
    for (let first = 0, at = address / this.realBytes; first < logs.length; first += states) {
      for (let k = 0; k < width; k++) reals[at++] = k < states ? logs[first + k] * Math.LOG2E : pad;
    }
  }

  /** Takes the rows that are not zero out of `count` rows of 64-bit totals, and leaves all at zero. */
  drain(address: number, count: number): UsedRows {
    const { width } = this;
    const { states } = this.tables;
    const totals = this.doubles(address, count * width);
    const ids: number[] = [];
    for (let id = 0; id < count; id++) {
      let k = 0;
      while (k < states && totals[id * width + k] === 0) k++;
      if (k < states) ids.push(id);
    }
    const weights = new Float64Array(ids.length * states);
    for (let i = 0; i < ids.length; i++) {
      for (let k = 0; k < states; k++) weights[i * states + k] = totals[ids[i] * width + k];
    }
    totals.fill(0);
    return { ids: Uint32Array.from(ids), weights };
  }

  /** Σ left(t, i) · right(t, k) over `bins` bins. */
  outerProducts(left: number, lefts: number, right: number, bins: number): Float64Array {
    const { at, totalsWidth } = this;
    const { states } = this.tables;
    const paddedLefts = roundUp(lefts, 4);
    const padded = this.doubles(at.outerTotals, paddedLefts * totalsWidth).fill(0);
    this.kernel.addOuterProducts(at.outerTotals, totalsWidth * 8, left, paddedLefts, right, bins);
    const products = new Float64Array(lefts * states);
    for (let i = 0; i < lefts; i++)
      products.set(padded.subarray(i * totalsWidth, i * totalsWidth + states), i * states);
    return products;
  }

  /** Loads the classes of bins `from` up to `to`, which become the kernel's bins from 0. */
  loadClasses(from: number, to: number): void {
    new Uint32Array(this.kernel.memory.buffer, this.at.classes).set(this.data.classOf.subarray(from, to));
  }

  /** Copies counts to one of four slots, and returns their address. */
  loadCounts(counts: CountColumn, slot: number): number {
    // Shared memory is copied by whole words only where both sides are aligned alike.
    const address = this.at.raw + slot * this.rawBytes + (counts.byteOffset % 8);
    const bytes = new Uint8Array(counts.buffer, counts.byteOffset, counts.byteLength);
    new Uint8Array(this.kernel.memory.buffer).set(bytes, address);
    return address;
  }

  /** Fills a matrix in the layout that ../../kernel/rows.ts describes. */
  writeStrips(address: number, rows: number, value: (row: number, state: number) => number): void {
    const { reals, width, tables } = this;
    const stripWidth = STRIP_BYTES / this.realBytes;
    let at = address / this.realBytes;
    for (let first = 0; first < width; first += stripWidth) {
      for (let row = 0; row < rows; row++) {
        for (let k = first; k < first + stripWidth; k++) reals[at++] = k < tables.states ? value(row, k) : 0;
      }
    }
  }

  private loadTables(): void {
    const { at, data } = this;
    const { states, emissions, transitions } = this.tables;
    const classes = data.classes.totals.length;
    const transition = (i: number, j: number): number =>
      Math.max(transitions[i * states + j], LEAST_PROBABILITY[this.precision]);
    this.writeLogs(at.byClass, emissions.byClass, NEVER);
    this.writeStrips(at.transitions, states, transition);
    this.writeStrips(at.transposed, states, (j, i) => transition(i, j));
    this.writeRows(at.arrivals, states, 0, (j, i) => transition(i, j));
    this.writeRows(at.ones, 1, 0, () => 1);
    this.doubles(at.classTotals, classes * this.width).fill(0);
  }
}
