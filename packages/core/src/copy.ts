function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** `to.set(from, at)` for shared memory, which V8 copies a byte at a time; `fill` is a plain memcpy. */
export function copyInto(
  to: Uint8Array | Uint16Array | Uint32Array | Float32Array,
  from: Uint8Array | Uint16Array | Uint32Array | Float32Array,
  at = 0,
): void {
  if (from.length === 0 || to.BYTES_PER_ELEMENT !== from.BYTES_PER_ELEMENT) to.set(from, at);
  else bytesOf(to).fill(bytesOf(from), at * to.BYTES_PER_ELEMENT, (at + from.length) * to.BYTES_PER_ELEMENT);
}
