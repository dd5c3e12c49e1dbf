import zlib from 'node:zlib';

/** Node has offered it since 20.15. Before that, it can be had from the end of a gzip member. */
export function crc32(bytes: Uint8Array): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes);
  const member = zlib.gzipSync(bytes, { level: 0 });
  return member.readUInt32LE(member.length - 8);
}
