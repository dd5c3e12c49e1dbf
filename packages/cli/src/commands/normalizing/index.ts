import type { Command } from 'commander';
import { nbpCommand } from './nbp.ts';
import { normalizeCountsCommand } from './normalizecounts.ts';
import { s3normPairCommand } from './s3norm-pair.ts';
import { s3normCommand } from './s3norm.ts';

export function normalizingCommands(): Command[] {
  return [normalizeCountsCommand(), s3normCommand(), s3normPairCommand(), nbpCommand()];
}
