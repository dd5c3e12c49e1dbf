type Numbers = Uint8Array | Uint8ClampedArray | Uint16Array | Uint32Array | Float32Array;

const TILE = 8192;
const [BEFORE, AFTER] = [new ArrayBuffer(4 * TILE), new ArrayBuffer(4 * TILE)];

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

function viewLike(array: Numbers, buffer: ArrayBuffer, length: number): Numbers {
  const Type = array instanceof Uint8Array ? Uint8Array : (array.constructor as Uint16ArrayConstructor);
  return new Type(buffer, 0, length);
}

/** V8 converts in vectors only where no memory is shared, so the numbers pass through memory of our own. */
function convertInto(to: Numbers, from: Numbers, at: number): void {
  if (to.buffer instanceof ArrayBuffer && from.buffer instanceof ArrayBuffer) return to.set(from, at);
  for (let first = 0; first < from.length; first += TILE) {
    const part = from.subarray(first, first + TILE);
    const [before, after] = [viewLike(from, BEFORE, part.length), viewLike(to, AFTER, part.length)];
    copyInto(before, part);
    after.set(before);
    copyInto(to, after, at + first);
  }
}

/** `to.set(from, at)` for shared memory, which V8 copies a byte at a time; `fill` is a plain memcpy. */
export function copyInto(to: Numbers, from: Numbers, at = 0): void {
  if (from.length === 0 || to.BYTES_PER_ELEMENT !== from.BYTES_PER_ELEMENT) convertInto(to, from, at);
  else bytesOf(to).fill(bytesOf(from), at * to.BYTES_PER_ELEMENT, (at + from.length) * to.BYTES_PER_ELEMENT);
}
