import { createHash } from 'node:crypto';

const LONGEST_NAME_BYTES = 100;

/**
 * A user's label as part of a file name: no separator, no leading dot or dash, nothing that a shell or
 * Windows minds. A label that had to change gets a short digest, so that "a/b" and "a:b" stay apart.
 */
export function safeFileName(label: string): string {
  const safe = label.replace(/[^\p{L}\p{M}\p{N}_.+-]|^[.-]|\.(?=\.|$)/gu, '_');
  if (safe === label && label !== '' && Buffer.byteLength(safe) <= LONGEST_NAME_BYTES) return safe;
  const digest = createHash('sha256').update(label).digest('hex').slice(0, 6);
  return `${[...safe].slice(0, 40).join('') || '_'}-${digest}`;
}

/** A path's stem and ending, where `.txt.gz` is one ending: "out/counts" and ".txt.gz". */
export function splitEnding(path: string): [stem: string, ending: string] {
  const ending = /(?<=[^/\\])(\.[a-z][a-z\d]*)?(\.b?gz)?$/i.exec(path)?.[0] ?? '';
  return [path.slice(0, path.length - ending.length), ending];
}
