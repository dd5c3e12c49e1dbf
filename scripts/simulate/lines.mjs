import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';

export const STDOUT = 1;

function writeAll(fd, bytes) {
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(fd, bytes, at);
    } catch (error) {
      // A full pipe.
      if (error.code !== 'EAGAIN') throw error;
    }
  }
}

/** Writes lines to a file descriptor, a megabyte at a time. */
export function lineWriter(fd) {
  let text = '';
  const flush = () => {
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

export const fileWriter = (dir, name) => lineWriter(openSync(join(dir, name), 'w'));
