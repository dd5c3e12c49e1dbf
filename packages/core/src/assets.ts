import { readFileSync } from 'node:fs';

// The bundle lies flat in dist/; the tests run this file from its source folder.
const DIST = new URL(import.meta.url.endsWith('.ts') ? '../../../dist/' : './', import.meta.url);

/** A file that the build made: a worker, a kernel or a page script. */
export function assetUrl(name: string): URL {
  return new URL(name, DIST);
}

export function readAsset(name: string): Buffer<ArrayBuffer> {
  return readFileSync(assetUrl(name));
}
