// Single cells of the simulated epigenome, as Cell Ranger writes them.
import { BIN, chromosomes, landscape, MARKS } from './genome.ts';
import { fileWriter } from './lines.ts';
import { generator } from './random.ts';

export interface CellOptions {
  bins: number;
  /** About so many, in each mark's file. */
  fragments: number;
  marks: readonly string[];
  cells: number;
  /** A table is written for each of these numbers of groups. */
  groupings: readonly number[];
}

/** A fifth of the fragments have barcodes that are no cells, and there are ten of those to a cell. */
const [SHARE_IN_CELLS, BARCODES_PER_CELL] = [0.8, 11];

/** Writes `<mark>.tsv`, `<mark>.<groups>.csv` and `chrom.sizes`. Each mark has its own barcodes. */
export function simulateCells(dir: string, { bins, fragments, marks, cells, groupings }: CellOptions): void {
  const genome = chromosomes(bins);
  const sizes = fileWriter(dir, 'chrom.sizes');
  for (const { name, size } of genome) sizes.write(`${name}\t${size * BIN}`);
  sizes.close();

  for (const mark of marks) {
    const column = MARKS.indexOf(mark);
    const random = generator(100 + column);
    const draw = (): string => `${Array.from({ length: 16 }, () => 'ACGT'[random.below(4)]).join('')}-1`;
    const distinct = new Set<string>();
    while (distinct.size < cells * BARCODES_PER_CELL) distinct.add(draw());
    const barcodes = [...distinct];
    for (const groups of groupings) {
      const table = fileWriter(dir, `${mark}.${groups}.csv`);
      table.write('Barcode,Cluster');
      for (let cell = 0; cell < cells; cell++) table.write(`${barcodes[cell]},${1 + (cell % groups)}`);
      table.close();
    }

    const truth = generator(1);
    const rates = genome.map(({ size }) =>
      Float32Array.from(landscape(size, truth), ({ means, factor }) => means[column] * factor),
    );
    const depth = fragments / rates.reduce((total, own) => own.reduce((a, b) => a + b, total), 0);
    const file = fileWriter(dir, `${mark}.tsv`);
    file.write('# id=simulated');
    genome.forEach(({ name }, chrom) =>
      rates[chrom].forEach((rate, bin) => {
        const starts = Array.from(
          { length: random.poisson(rate * depth) },
          () => bin * BIN + random.below(BIN),
        );
        for (const start of starts.sort((a, b) => a - b)) {
          const barcode = barcodes[random.below(random.uniform() < SHARE_IN_CELLS ? cells : barcodes.length)];
          file.write(
            `${name}\t${start}\t${start + 50 + random.below(400)}\t${barcode}\t${1 + random.below(3)}`,
          );
        }
      }),
    );
    file.close();
  }
}
