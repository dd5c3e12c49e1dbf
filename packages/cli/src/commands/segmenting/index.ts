import type { Command } from 'commander';

export function segmentingCommands(): Command[] {
  return [];
}
