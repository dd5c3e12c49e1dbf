import { Option } from 'commander';
import { DEFAULT_FDR } from '@epicseg/steps/diff/options';
import { decimal } from '../values.ts';

export function fdrOption(): Option {
  const help = `the share of the changed regions that may be false (default: ${DEFAULT_FDR})`;
  return new Option('--fdr <share>', help).argParser(decimal);
}
