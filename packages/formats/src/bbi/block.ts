import { deflateSync } from 'node:zlib';
import { FASTEST } from '@epicseg/io';
import type { Extent } from './trees.ts';

export interface Block extends Extent {
  readonly deflated: Buffer;
}

export function deflateBlock(bytes: Uint8Array, extent: Extent): Block {
  // Node's default room for the result is 16 kB a call, which the blocks of many small scaffolds would each keep.
  return { ...extent, deflated: deflateSync(bytes, { level: FASTEST, chunkSize: 64 + (bytes.length >> 1) }) };
}
