import type { OwnTerms } from '../advice.ts';

const S3NORM_FLAGS = [
  '--reference',
  '--match',
  '--fdr',
  '--min-peak-share',
  '--upper-limit',
  '--peak-method',
  '--cross-mark',
];

/** The sheet says what the single steps are told by flags. */
export const STUDY_TERMS: OwnTerms = {
  instead: {
    '--control': "change the sheet's control column",
    '--mark': "change the sheet's rows",
    ...Object.fromEntries(S3NORM_FLAGS.map((flag) => [flag, 'give --normalize quantile'])),
  },
  wording: [
    [/\bleave out --control\b/g, "take it out of the sheet's control column"],
    [/\b([Rr]emove) the column(?= and give --allow-missing-marks)/g, '$1 its rows from the sheet'],
    // The sheet outranks the flag.
    [/\b[Uu]se --pairedend \w+( or auto)?/g, "$& (in the sheet's pairedend column, if it has one)"],
  ],
};
