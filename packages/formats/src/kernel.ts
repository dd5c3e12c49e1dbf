// This package's WebAssembly kernel. Its jobs share one memory, since each memory takes gigabytes of address space.
import { readAsset } from '@epicseg/core';

interface Address {
  value: number;
}

/** The functions are described in `kernel/`. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly BLOCK: Address;
  readonly TOKEN_TABLE: Address;
  readonly TOKEN_WIDTHS: Address;
  readonly RESIDUE: Address;
  readonly textEnd: Address;
  readonly tokensEnd: Address;
  firstFree(): number;
  parseRows(
    text: number,
    length: number,
    separator: number,
    marks: number,
    tile: number,
    stride: number,
  ): number;
  formatRows(
    tile: number,
    stride: number,
    rows: number,
    marks: number,
    separator: number,
    text: number,
  ): number;
  matchCounts(length: number, tokens: number): number;
  roundPosteriors(from: number, to: number): number;
  putPosteriorRows(
    rounded: number,
    rows: number,
    nstates: number,
    prefix: number,
    prefixBytes: number,
    position: number,
    binSize: number,
    full: number,
    goesOn: boolean,
  ): number;
  foldBlock(length: number): number;
  tallyTokens(from: number, to: number): void;
  encodeTokens(from: number, to: number, out: number, used: number): number;
}

const PAGE_BYTES = 1 << 16;
/** The kernel reads and writes a little beyond what it is given. */
export const MARGIN = 64;

let instance: Kernel | undefined;

/** The kernel, all its memory, and where `room` bytes of it are the caller's until the next call. */
export function kernelWithRoom(room: number): { kernel: Kernel; bytes: Buffer; free: number } {
  const kernel = (instance ??= new WebAssembly.Instance(new WebAssembly.Module(readAsset('counts.wasm')))
    .exports as unknown as Kernel);
  const free = kernel.firstFree();
  const lacking = free + room + MARGIN - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return { kernel, free, bytes: Buffer.from(kernel.memory.buffer) };
}
