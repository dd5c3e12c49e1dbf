import type { Command } from 'commander';
import { compareCommand } from './compare.ts';
import { diffCommand } from './diff.ts';

export function comparingCommands(): Command[] {
  return [diffCommand(), compareCommand()];
}
