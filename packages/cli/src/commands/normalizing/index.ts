import type { Command } from 'commander';

export function normalizingCommands(): Command[] {
  return [];
}
