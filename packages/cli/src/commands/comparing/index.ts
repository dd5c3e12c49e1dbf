import type { Command } from 'commander';
import { compareCommand } from './compare.ts';

export function comparingCommands(): Command[] {
  return [compareCommand()];
}
