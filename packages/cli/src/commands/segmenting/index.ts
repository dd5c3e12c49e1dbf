import type { Command } from 'commander';
import { scoreCommand } from './score.ts';
import { segmentCommand } from './segment.ts';

export function segmentingCommands(): Command[] {
  return [segmentCommand(), scoreCommand()];
}
