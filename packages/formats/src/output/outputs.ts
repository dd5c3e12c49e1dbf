import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The files of one command. Each is written aside, and all take their names together at the end. */
export class Outputs {
  private readonly staged = new Map<string, string>();

  /** Makes a folder and proves that it can be written, before any work is spent on it. */
  prepare(folder: string): void {
    mkdirSync(folder, { recursive: true });
  }

  /** The temporary path to write in place of `path`. */
  stage(path: string): string {
    this.prepare(dirname(path));
    const aside = join(dirname(path), `.${basename(path)}.${process.pid}.part`);
    this.staged.set(path, aside);
    return aside;
  }

  write(path: string, content: string | Uint8Array): void {
    writeFileSync(this.stage(path), content);
  }

  /** Gives the staged files their names, and returns those. */
  commit(): string[] {
    for (const [path, aside] of this.staged) renameSync(aside, path);
    const paths = [...this.staged.keys()];
    this.staged.clear();
    return paths;
  }

  discard(): void {
    for (const aside of this.staged.values()) rmSync(aside, { force: true });
    this.staged.clear();
  }
}
