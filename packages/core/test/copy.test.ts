import { expect, it } from 'vitest';
import { copyInto, sharedArray } from '../src/index.ts';

const TYPES = [Uint8Array, Uint16Array, Uint32Array];

it.each(TYPES.flatMap((From) => TYPES.map((To) => ({ From, To }))))(
  'copies as `set` does, $From.name to $To.name',
  ({ From, To }) => {
    for (const length of [0, 1, 20_001]) {
      const from = From.from({ length: length + 3 }, (_, i) => i * 7919).subarray(3);
      const [copied, plain] = [sharedArray(To, length + 10).fill(9), new To(length + 10).fill(9)];
      copyInto(copied.subarray(2), from, 5);
      plain.subarray(2).set(from, 5);
      expect([...copied]).toEqual([...plain]);
    }
  },
);
