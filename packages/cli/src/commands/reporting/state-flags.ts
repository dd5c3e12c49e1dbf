import { InvalidArgumentError, type Command } from 'commander';
import type { StateSettings } from '@epicseg/steps/report/options';
import { repeated } from '../values.ts';

function stateOrder(text: string): StateSettings['order'] {
  if (text.toLowerCase() === 'kind') return 'kind';
  if (/^\s*\d+([\s,]+\d+)*\s*$/.test(text)) return text.match(/\d+/g)!.map(Number);
  throw new InvalidArgumentError(
    'Give kind, or the numbers of all states in the order wanted, such as 3,1,2.',
  );
}

/** The flags of the commands that write a model and its report. */
export function addStateFlags(command: Command): Command {
  return command
    .option(
      '--split-annot <label>',
      'also give the enrichment of each name in this --annot (repeatable)',
      repeated(String),
    )
    .option(
      '--order <kind|list>',
      'renumber the states: by their kind, or as listed, so that 3,1,2 makes 3 the first',
      stateOrder,
    );
}
