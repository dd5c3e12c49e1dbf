import type { Command } from 'commander';

export function comparingCommands(): Command[] {
  return [];
}
