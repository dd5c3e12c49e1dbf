import type { Command } from 'commander';
import { reportCommand } from './report.ts';

export function reportingCommands(): Command[] {
  return [reportCommand()];
}
