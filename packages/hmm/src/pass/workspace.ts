import { readAsset, sum, type CountColumn } from '@epicseg/core';
import type { Observations } from '../data/observations.ts';
import { pieceCapacity, RUN_UP } from './pieces.ts';
import type { Tables } from './tables.ts';

export type Precision = 'single' | 'double';

/** Initial and transition probabilities count as at least this, so that no bin is impossible. */
export const LEAST_PROBABILITY = { single: 1e-18, double: 1e-100 } as const;

type KernelFunction =
  | 'setStates'
  | 'interleave'
  | 'emit'
  | 'begin'
  | 'propagate'
  | 'logLikelihood'
  | 'smooth'
  | 'assign'
  | 'traceBack'
  | 'addOuterProducts'
  | 'addByClass';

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

const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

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

/** This thread's kernel memory, laid out for one model and dataset. Valid until the next is made. */
export class Workspace {
  readonly kernel: Kernel;
  readonly realBytes: number;
  /** Reals per row: the states, padded to a multiple of four. */
  readonly width: number;
  readonly rowBytes: number;
  /** Reals per bin of the counts: the marks, padded likewise. */
  readonly countsWidth: number;
  /** Entries per row of the 64-bit outer products. */
  readonly totalsWidth: number;
  readonly at;
  readonly reals: Float32Array | Float64Array;
  private readonly rawBytes: number;

  constructor(
    readonly precision: Precision,
    readonly tables: Tables,
    readonly data: Observations,
  ) {
    const { states } = tables;
    const [marks, classes] = [data.marks.length, data.classes.totals.length];
    const bins = pieceCapacity(states) + 2 * RUN_UP;
    this.kernel = loadKernel(precision);
    this.realBytes = precision === 'single' ? 4 : 8;
    this.width = roundUp(states, 4);
    this.rowBytes = this.width * this.realBytes;
    this.countsWidth = roundUp(marks, 4);
    this.rawBytes = bins * 4 + CACHE_LINE;
    const stripBytes = roundUp(this.rowBytes, STRIP_BYTES);
    this.totalsWidth = roundUp(this.rowBytes, 32) / this.realBytes;
    this.at = layOut(this.kernel.memory, {
      byClass: classes * this.rowBytes,
      logShares: this.countsWidth * stripBytes,
      transitions: this.width * stripBytes,
      transposed: this.width * stripBytes,
      arrivals: states * this.rowBytes,
      prior: this.rowBytes,
      ones: this.rowBytes,
      raw: 4 * this.rawBytes,
      classes: bins * 4,
      counts: (bins + 4) * this.countsWidth * this.realBytes,
      tops: bins * this.realBytes,
      emissions: bins * this.rowBytes,
      forward: bins * this.rowBytes,
      forwardSums: bins * this.realBytes,
      backward: (bins + 1) * this.rowBytes,
      backwardSums: bins * this.realBytes,
      path: bins,
      classTotals: classes * this.width * 8,
      outerTotals: Math.max(this.width, this.countsWidth) * this.totalsWidth * 8,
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

  /** Computes the emissions of bins `from` up to `to`, which become the kernel's bins from 0. */
  emit(from: number, to: number): void {
    const { kernel, at, data, countsWidth } = this;
    for (let first = 0; first < countsWidth; first += 4) {
      // The last column stands in for those that only pad: their weights are zero.
      const four = [0, 1, 2, 3].map((i) => data.columns[Math.min(first + i, data.columns.length - 1)]);
      const wide = sum(four.map((column, i) => (column instanceof Uint32Array ? 1 << i : 0)));
      const copies = four.map((column, i) =>
        this.copyIn(column.subarray(from, to), at.raw + i * this.rawBytes),
      );
      kernel.interleave(at.counts + first * this.realBytes, countsWidth, to - from, wide, ...copies);
    }
    new Uint32Array(kernel.memory.buffer, at.classes).set(data.classOf.subarray(from, to));
    kernel.emit(
      at.emissions,
      at.tops,
      to - from,
      at.counts,
      countsWidth,
      data.marks.length,
      at.logShares,
      at.classes,
      at.byClass,
    );
  }

  private copyIn(counts: CountColumn, near: number): number {
    // Shared memory is copied by whole words only where both sides are aligned alike.
    const address = near + (counts.byteOffset % 8);
    const bytes = new Uint8Array(counts.buffer, counts.byteOffset, counts.byteLength);
    new Uint8Array(this.kernel.memory.buffer).set(bytes, address);
    return address;
  }

  /** Fills a matrix in the layout that ../../kernel/rows.ts describes. */
  private writeStrips(address: number, rows: number, value: (row: number, state: number) => number): void {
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
    const { byClass, logShares } = emissions;
    const classes = data.classes.totals.length;
    const transition = (i: number, j: number): number =>
      Math.max(transitions[i * states + j], LEAST_PROBABILITY[this.precision]);
    this.writeRows(at.byClass, classes, NEVER, (id, k) => byClass[id * states + k] * Math.LOG2E);
    this.writeStrips(at.logShares, data.marks.length, (m, k) => logShares[m * states + k] * Math.LOG2E);
    this.writeStrips(at.transitions, states, transition);
    this.writeStrips(at.transposed, states, (j, i) => transition(i, j));
    this.writeRows(at.arrivals, states, 0, (j, i) => transition(i, j));
    this.writeRows(at.ones, 1, 0, () => 1);
    this.doubles(at.classTotals, classes * this.width).fill(0);
  }
}
