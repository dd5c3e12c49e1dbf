import type { Progress } from '@epicseg/core';

const REDRAW_MS = 100;
const BAR_WIDTH = 20;

/** A file name or label must not be able to move the cursor. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

function bar(fraction: number): string {
  const share = Math.min(Math.max(fraction, 0), 1);
  const filled = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${filled}] ${String(Math.floor(share * 100)).padStart(3)}% `;
}

/** One line that is redrawn on a terminal; a plain line per step elsewhere; only warnings if quiet. */
export class TerminalProgress implements Progress {
  private label = '';
  private drawnAt = 0;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly quiet: boolean,
  ) {}

  step(label: string, fraction?: number): void {
    const isNew = label !== this.label;
    this.label = label;
    if (this.quiet) return;
    if (!this.stream.isTTY) {
      if (isNew) this.print(label);
    } else if (isNew || Date.now() - this.drawnAt >= REDRAW_MS) {
      const line = (fraction === undefined ? '' : bar(fraction)) + printable(label);
      this.stream.write(`\r\x1b[K${line.slice(0, (this.stream.columns || 80) - 1)}`);
      this.drawnAt = Date.now();
    }
  }

  note(message: string): void {
    if (!this.quiet) this.print(message);
  }

  warn(message: string): void {
    this.print(`warning: ${message}`);
  }

  /** Takes the redrawn line off the screen. */
  clear(): void {
    if (this.drawnAt > 0) this.stream.write('\r\x1b[K');
    this.drawnAt = 0;
  }

  private print(message: string): void {
    this.clear();
    this.stream.write(`${printable(message)}\n`);
  }
}
