#!/usr/bin/env node
import { UserError } from '@epicseg/core';
import { CommanderError } from 'commander';
import { buildProgram } from './commands/program.ts';
import { printable } from './terminal/progress.ts';
import { endWithLauncher, needsRelaunch, relaunch } from './terminal/relaunch.ts';
import { exitOnSignals } from './terminal/signals.ts';

function explain(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.EPICSEG_DEBUG) return error.stack ?? error.message;
  return `internal error: ${error.message}. Please report it, with the output of a run with EPICSEG_DEBUG=1.`;
}

try {
  if (needsRelaunch()) process.exitCode = await relaunch();
  else {
    exitOnSignals();
    endWithLauncher();
    await buildProgram().parseAsync();
  }
} catch (error) {
  // Commander has printed its own message, or the help.
  if (!(error instanceof CommanderError)) process.stderr.write(`epicseg: ${printable(explain(error))}\n`);
  process.exitCode = error instanceof CommanderError ? error.exitCode : 1;
}
