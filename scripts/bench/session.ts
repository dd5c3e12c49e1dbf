import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { typical, type Cost } from './measure.ts';

/** Does its work in an empty folder. */
type Job<T> = (folder: string) => Promise<T>;

/** What the cases of one run share. */
export class Session {
  readonly #results = new Map<string, Promise<unknown>>();

  constructor(
    private readonly workFolder: string,
    private readonly repeats: number,
  ) {}

  /** An empty folder that lasts until the run ends. */
  folder(): string {
    return mkdtempSync(join(this.workFolder, 'out-'));
  }

  /** Calls `work` with an empty folder, and removes that at once: outputs run to gigabytes. */
  async inFolder<T>(work: Job<T>): Promise<T> {
    const folder = this.folder();
    try {
      return await work(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  /** Runs the commands in turn, again and again, so that a drift in the machine's speed hits all alike. */
  async sideBySide<T extends Cost[]>(...commands: { [I in keyof T]: Job<T[I]> }): Promise<T> {
    const runs = commands.map((): Cost[] => []);
    for (let repeat = 0; repeat < this.repeats; repeat++)
      for (const [i, command] of commands.entries()) runs[i].push(await this.inFolder(command));
    return runs.map(typical) as T;
  }

  /** For a slow command that serves several cases. */
  once<T>(name: string, work: () => Promise<T>): Promise<T> {
    if (!this.#results.has(name)) this.#results.set(name, work());
    return this.#results.get(name) as Promise<T>;
  }
}
