import { LIMITS, quote, UserError } from '@epicseg/core';
import {
  DEFAULT_FIT_SETTINGS,
  MATCH_METHODS,
  PEAK_METHODS,
  REFERENCE_METHODS,
  type FitSettings,
  type ReferenceRule,
} from '@epicseg/normalize';

/** The options of every function that fits S3norm's factors. */
export interface FitOptions extends Partial<FitSettings> {
  /** A file with a 0 or a 1 for each bin, to replace the peaks that a target and the reference have in common. */
  readonly commonPeaks?: string;
  /** The same for their common background. */
  readonly commonBackground?: string;
}

export interface BinningOptions {
  /** Averages the tracks into bins of this size. Default: each row is a bin; 200 if a track is a bigWig. */
  readonly binsize?: number;
}

export const SETTING_NAMES = Object.keys(DEFAULT_FIT_SETTINGS) as (keyof FitSettings)[];

/** `minPeakShare` is `--min-peak-share`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export function requireOption(holds: boolean, option: string, value: unknown, wanted: string): void {
  if (holds) return;
  const shown = typeof value === 'string' ? quote(value) : String(value);
  throw new UserError(`${flagOf(option)} must be ${wanted}, not ${shown}.`);
}

export function requirePath(option: string, value: unknown): void {
  requireOption(typeof value === 'string' && value !== '', option, value, 'a path');
}

/** Fills in the defaults, and checks each value. */
export function settleFitSettings(options: Partial<FitSettings>): FitSettings {
  const entries = SETTING_NAMES.map((name) => [name, options[name] ?? DEFAULT_FIT_SETTINGS[name]]);
  const settings = Object.fromEntries(entries) as FitSettings;
  const check = (name: keyof FitSettings, holds: boolean, wanted: string): void =>
    requireOption(holds, name, settings[name], wanted);
  const isBetween = (value: number, low: number, high: number): boolean =>
    Number.isFinite(value) && value > low && value < high;
  const { match, peakMethod, initialPower, fdr, minPeakShare, lowerLimit, upperLimit, crossMark } = settings;
  check('match', MATCH_METHODS.includes(match), `one of ${MATCH_METHODS.join(', ')}`);
  check('peakMethod', PEAK_METHODS.includes(peakMethod), PEAK_METHODS.join(' or '));
  check('initialPower', isBetween(initialPower, 0, Infinity), 'a number above 0');
  check('fdr', isBetween(fdr, 0, 1), 'between 0 and 1');
  check('minPeakShare', isBetween(minPeakShare, 0, 1), 'between 0 and 1');
  check('lowerLimit', Number.isFinite(lowerLimit) && lowerLimit >= 0, 'a number from 0');
  check(
    'upperLimit',
    isBetween(upperLimit, lowerLimit, Infinity),
    `a number above the lower limit (${lowerLimit})`,
  );
  check('crossMark', typeof crossMark === 'boolean', 'true or false');
  return settings;
}

export function settleReferenceRule(rule: ReferenceRule = 'max1', samples: number): ReferenceRule {
  const holds =
    typeof rule === 'number'
      ? Number.isInteger(rule) && rule >= 1 && rule <= samples
      : REFERENCE_METHODS.includes(rule);
  requireOption(
    holds,
    'reference',
    rule,
    `${REFERENCE_METHODS.join(', ')} or a sample's number from 1 to ${samples}`,
  );
  return rule;
}

export function checkBinSize(binsize: number | undefined): void {
  const holds =
    binsize === undefined || (Number.isInteger(binsize) && binsize >= 1 && binsize <= LIMITS.coordinate);
  requireOption(holds, 'binsize', binsize, 'a whole number from 1');
}
