import type { Command } from 'commander';

export function studyCommands(): Command[] {
  return [];
}
