import type { Command } from 'commander';

export function reportingCommands(): Command[] {
  return [];
}
