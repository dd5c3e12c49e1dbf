// The flags of S3norm, under the original's letters.
import { InvalidArgumentError, Option } from 'commander';
import {
  DEFAULT_FIT_SETTINGS,
  MATCH_METHODS,
  PEAK_METHODS,
  REFERENCE_METHODS,
  type FitSettings,
} from '@epicseg/steps/s3norm/choices';
import { decimal, integer, logical, type Parser } from '../values.ts';

function choiceOrRow(choices: readonly string[]): Parser<string | number> {
  return (text) => {
    if (/^\d+$/.test(text)) return Number(text);
    if (choices.includes(text)) return text;
    throw new InvalidArgumentError(`Give ${choices.join(', ')} or a sample's number.`);
  };
}

/** Defaults are only shown: a step must be able to tell which flags were given. */
function setting(flags: string, name: keyof FitSettings, description: string): Option {
  return new Option(flags, `${description} (default: ${DEFAULT_FIT_SETTINGS[name]})`);
}

export function referenceOption(): Option {
  const description =
    "max1 (highest FRiP), median1 (median FRiP), mean or median (of each bin), or a sample's number from 1";
  return new Option('-r, --reference <rule>', `${description} (default: max1)`).argParser(
    choiceOrRow(REFERENCE_METHODS),
  );
}

export function binsizeOption(): Option {
  const description =
    'average the tracks into bins of this size (default: each row is a bin; 200 with a bigWig)';
  return new Option('--binsize <bases>', description).argParser(integer(1));
}

/** Only the pipeline takes a row number under `-m`; in normalizecounts, `-c` is taken. */
export function fitOptions(command: 's3norm' | 's3norm-pair' | 'normalizecounts'): Option[] {
  const match = setting(
    '-m, --match <statistic>',
    'match',
    `what is matched in peaks and background: ${MATCH_METHODS.join(', ')}`,
  );
  const cross = `${command === 'normalizecounts' ? '' : '-c, '}--cross-mark <T|F>`;
  const only = (step: string): string => (command === 's3norm' ? `; for ${step} only` : '');
  return [
    command === 's3norm' ? match.argParser(choiceOrRow(MATCH_METHODS)) : match,
    setting(
      '-i, --initial-power <number>',
      'initialPower',
      'a first guess at B; the root does not depend on it',
    ).argParser(decimal),
    setting('-f, --fdr <number>', 'fdr', 'false discovery rate of peaks').argParser(decimal),
    setting('-l, --min-peak-share <number>', 'minPeakShare', 'least share of bins that are peaks').argParser(
      decimal,
    ),
    setting('-a, --upper-limit <number>', 'upperLimit', 'highest value, in the fit and the output').argParser(
      decimal,
    ),
    setting('-b, --lower-limit <number>', 'lowerLimit', 'lowest value in the output').argParser(decimal),
    setting(
      '-p, --peak-method <method>',
      'peakMethod',
      `how peaks are found: ${PEAK_METHODS.join(' or ')}${only('read counts')}`,
    ),
    new Option('-k, --common-peaks <file>', 'a 0 or 1 for each bin, to replace the common peaks; 0 for none'),
    new Option('-g, --common-background <file>', 'the same for the common background'),
    setting(cross, 'crossMark', `each track uses its own peaks and background${only('-log10 p')}`).argParser(
      logical,
    ),
  ];
}

/** The original spells "no file" as 0. */
export function withoutZeroPaths<Flags extends { commonPeaks?: string; commonBackground?: string }>(
  flags: Flags,
): Flags {
  const path = (text?: string): string | undefined => (text === '0' ? undefined : text);
  return { ...flags, commonPeaks: path(flags.commonPeaks), commonBackground: path(flags.commonBackground) };
}
