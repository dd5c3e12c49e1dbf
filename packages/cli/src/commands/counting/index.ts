import type { Command } from 'commander';

export function countingCommands(): Command[] {
  return [];
}
