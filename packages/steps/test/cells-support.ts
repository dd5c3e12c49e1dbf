import { generator } from '../../../scripts/simulate/random.ts';

export const tsv = (rows) => rows.map((row) => `${row.join('\t')}\n`).join('');

export const barcode = (number) =>
  `${number
    .toString(4)
    .padStart(16, '0')
    .replace(/\d/g, (digit) => 'ACGT'[digit])}-1`;

/** Sorted fragments of the 25 barcodes from `first`, on chr1 and chr2, of which half lie in a few peaks. */
export function drawFragments(seed, count, first = 0) {
  const { below } = generator(seed);
  return Array.from({ length: count }, () => {
    const start = below(2) ? 5000 * below(10) + below(600) : below(50_000);
    return [`chr${1 + below(2)}`, start, start + 50 + below(300), barcode(first + below(25)), 1];
  }).sort((a, b) => a[0].localeCompare(b[0]) || a[1] - b[1]);
}
