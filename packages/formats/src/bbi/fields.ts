type Field = readonly [bytes: 1 | 2 | 4 | 8, value: number];

/** Unsigned little-endian numbers, one after the other. */
export function pack(...fields: readonly Field[]): Buffer {
  const packed = Buffer.alloc(fields.reduce((total, [bytes]) => total + bytes, 0));
  let at = 0;
  for (const [bytes, value] of fields) {
    // Six bytes hold any offset that a disk does.
    packed.writeUIntLE(value, at, Math.min(bytes, 6));
    at += bytes;
  }
  return packed;
}
