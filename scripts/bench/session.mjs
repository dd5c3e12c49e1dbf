import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { typical } from './measure.mjs';

/** What the cases of one run share. */
export class Session {
  #results = new Map();

  constructor(workFolder, repeats) {
    this.workFolder = workFolder;
    this.repeats = repeats;
  }

  /** An empty folder that lasts until the run ends. */
  folder() {
    return mkdtempSync(join(this.workFolder, 'out-'));
  }

  /** Calls `work` with an empty folder, and removes that at once: outputs run to gigabytes. */
  async inFolder(work) {
    const folder = this.folder();
    try {
      return await work(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  /** Runs the commands in turn, again and again, so that a drift in the machine's speed hits all alike. */
  async sideBySide(...commands) {
    const runs = commands.map(() => []);
    for (let repeat = 0; repeat < this.repeats; repeat++)
      for (const [i, command] of commands.entries()) runs[i].push(await this.inFolder(command));
    return runs.map(typical);
  }

  /** For a slow command that serves several cases. */
  once(name, work) {
    if (!this.#results.has(name)) this.#results.set(name, work());
    return this.#results.get(name);
  }
}
