import { deflateSync } from 'node:zlib';

/** Data for the page's script. Base64 has no character that HTML could take for markup. */
export function packJson(value: unknown): string {
  return deflateSync(JSON.stringify(value), { level: 3 }).toString('base64');
}
