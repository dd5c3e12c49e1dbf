import type { Command } from 'commander';
import { getcountsCommand } from './getcounts.ts';

export function countingCommands(): Command[] {
  return [getcountsCommand()];
}
