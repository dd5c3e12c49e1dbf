import type { Command } from 'commander';
import { runCommand } from './run.ts';
import { workflowCommand } from './workflow.ts';

export function studyCommands(): Command[] {
  return [runCommand(), workflowCommand()];
}
