// The default model beside its peers on real data, by the independent scorer.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, describeWith, runOk, SHARED } from '../../../core/test/support/index.ts';

/** Each is the best mean among EpiCSeg, ChromHMM, EpiSegMix and `--nbtype dep`, or about level with it, or above. */
const LEAST_MEANS = { index: 0.7, bits: 1.15, signal: 0.48, tss: 0.273, expression: 0.465 };
const CHROMHMM_INDEX = { 'heart-BN': 0.718, 'heart-SHR': 0.369, 'cuttag-C': 0.637, 'cuttag-T': 0.623 };

describeWith(['data'], 'with default flags', () => {
  it('the scorecard is level with the best peer or ahead in every measure', () => {
    const command = `"${process.execPath}" "${BIN}" segment -q --noreport -c "$COUNTS" -r "$REGIONS" -n $STATES -o "$OUT"`;
    const { stdout } = runOk(process.execPath, [join(SHARED, 'tools', 'scorecard.mjs'), command]);
    const [header, ...rows] = stdout
      .trim()
      .split('\n')
      .map((line) => line.split('\t'));
    const cell = (set, measure) => Number(rows.find(([name]) => name === set)[header.indexOf(measure)]);
    for (const [measure, least] of Object.entries(LEAST_MEANS))
      expect(cell('mean', measure), measure).toBeGreaterThanOrEqual(least);
    for (const [set, index] of Object.entries(CHROMHMM_INDEX))
      expect(cell(set, 'index'), set).toBeGreaterThanOrEqual(index - 0.05);
  });
});
