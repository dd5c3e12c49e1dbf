import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

export const STDOUT = 1;

export interface LineWriter {
  write(line: string | number): void;
  close(): void;
}

function writeAll(fd: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      // A full pipe.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
    }
  }
}

/** Writes lines to a file descriptor, a megabyte at a time. */
export function lineWriter(fd: number): LineWriter {
  let text = '';
  const flush = (): void => {
    writeAll(fd, Buffer.from(text, 'latin1'));
    text = '';
  };
  return {
    write(line) {
      text += `${line}\n`;
      if (text.length > 1 << 20) flush();
    },
    close() {
      flush();
      if (fd !== STDOUT) closeSync(fd);
    },
  };
}

export const fileWriter = (dir: string, name: string): LineWriter =>
  lineWriter(openSync(join(dir, name), 'w'));
