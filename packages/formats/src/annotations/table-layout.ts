// Tables of genes that are not BED: UCSC's genePred family, BioMart's exports, SAF, and R's data frames.
import { isMissing, splitFields, toCoordinate, type Delimiter } from '@epicseg/io';
import { isStrand, toStrand } from './strand.ts';

/** Which column holds what. */
export interface TableLayout {
  readonly delimiter: Delimiter;
  readonly chrom: number;
  readonly start: number;
  readonly end: number;
  readonly strand?: number;
  /** The number of a chromosome's first base. */
  readonly origin: 0 | 1;
  /** The first of these that is filled in names a feature. */
  readonly names: readonly number[];
  /** Rows that agree here are transcripts of one gene. */
  readonly gene?: number;
}

type Columns = Omit<TableLayout, 'delimiter'>;

// Headings in lower case, with letters and digits only. In each list the better come first.
const words = (list: string): string[] => list.split(' ');
const CHROMS = words(
  'chrom chr chromosome chromosomescaffoldname chromosomename seqnames seqname seqid genoname',
);
const STRANDS = words('strand orientation genestrand');
const GENE_NAMES = words('name2 genename genesymbol symbol externalgenename hgncsymbol gene');
const GENE_IDS = words('genestableid ensemblgeneid geneid');
const OTHER_NAMES = words('name transcriptname transcriptstableid ensembltranscriptid repname peakid id');
/** A start, its end, and their origin where the heading tells it. */
const POSITIONS: readonly (readonly [start: string, end: string, origin?: 0 | 1])[] = [
  ['txstart', 'txend', 0],
  ['chromstart', 'chromend', 0],
  ['genostart', 'genoend', 0],
  ['start', 'end'],
  ['start', 'stop'],
  ['begin', 'end', 1],
  ['genestartbp', 'geneendbp', 1],
  ['genestart', 'geneend', 1],
  ['startposition', 'endposition', 1],
  ['startpositiononthegenomicaccession', 'endpositiononthegenomicaccession', 1],
  ['transcriptstartbp', 'transcriptendbp', 1],
  ['transcriptstart', 'transcriptend', 1],
  ['transcriptionstartsitetss', 'transcriptionstartsitetss', 1],
  ['transcriptionstartsite', 'transcriptionstartsite', 1],
];

/** Also 40.005.600, which is to be refused by its line, not passed over as a title. */
const isPosition = (field = ''): boolean =>
  /^\d[\d\s.,']*$/.test(field) || !Number.isNaN(toCoordinate(field));

/** UCSC's Table Browser writes "hg38.refGene.chrom" where tables were joined. */
function plainHeading(heading: string): string {
  return heading
    .replace(/^#?[a-z]+[A-Za-z]*\d+\.\w+\.(?=\w+$)/, '')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
}

/** `row` is the first below the header. */
function byHeader(headings: readonly string[], row: readonly string[]): Columns | undefined {
  const find = (names: readonly string[]): number[] =>
    names.map((name) => headings.indexOf(name)).filter((column) => column >= 0);
  const chrom = find(CHROMS).at(0);
  const positions = POSITIONS.find(([start, end]) => find([start, end]).length === 2);
  if (chrom === undefined || !positions) return undefined;
  const [start, end] = find([positions[0], positions[1]]);
  const cells = [row[start] ?? '', row[end] ?? ''];
  if (!cells.every((cell) => isPosition(cell) || isMissing(cell))) return undefined;
  // Bioconductor's ranges count from 1, and so does nearly every table that does not start as BED does.
  const startsAsBed = chrom === 0 && start === 1 && end === 2 && headings[0] !== 'seqnames';
  return {
    chrom,
    start,
    end,
    strand: find(STRANDS).at(0),
    origin: positions[2] ?? (startsAsBed ? 0 : 1),
    names: find([...GENE_NAMES, ...GENE_IDS, ...OTHER_NAMES]),
    gene: startsAsBed && positions[2] !== 1 ? undefined : find([...GENE_IDS, ...GENE_NAMES]).at(0),
  };
}

/** A header that says no more than BED's own rules do. */
function isBed({ chrom, start, end, strand, origin, names }: Columns, row: readonly string[]): boolean {
  const hasBedStrand = strand === undefined || (strand === 5 && isStrand(row[strand]));
  return chrom === 0 && start === 1 && end === 2 && origin === 0 && (names.at(0) ?? 3) === 3 && hasBedStrand;
}

/** genePred and knownGene start with a name, refFlat with a gene before that, and refGene with a bin. */
function asGenePred(row: readonly string[]): Columns | undefined {
  const strand = [2, 3].find(
    (at) => /^[+-]$/.test(row[at]) && isPosition(row[at + 1]) && isPosition(row[at + 2]),
  );
  if (strand === undefined) return undefined;
  const hasExons = /^(\d+,)+$/.test(row[strand + 6]);
  if (isPosition(row[1]) && isPosition(row[2]) && !hasExons) return undefined;
  // The extended form has a score and the gene's name where knownGene has two accessions.
  const isExtended = hasExons && /^-?\d+$/.test(row[strand + 8]) && row.length > strand + 9;
  const gene = isExtended ? strand + 9 : strand === 3 && !isPosition(row[0]) ? 0 : undefined;
  const names = gene === undefined ? [strand - 2] : [gene, strand - 2];
  return { chrom: strand - 1, strand, start: strand + 1, end: strand + 2, origin: 0, names, gene };
}

/** SAF, and BioMart without its header: a gene, its chromosome, start, end and strand. */
function asGeneFirst(row: readonly string[]): Columns | undefined {
  const fits = isPosition(row[2]) && isPosition(row[3]) && toStrand(row[4] ?? '') !== undefined;
  // A number in the second column is BED's start, unless the first is plainly no chromosome.
  if (!fits || (/^[-+\d]/.test(row[1]) && !/^(ENS[A-Z]*G|FBgn|WBGene|AT\dG)\d{5}/.test(row[0])))
    return undefined;
  return { chrom: 1, start: 2, end: 3, strand: 4, origin: 1, names: [0], gene: 0 };
}

/** The layout of a table whose first row is `text`, with `above` before it. Undefined for BED, GFF and all else. */
export function findTableLayout(text: string, above = ''): TableLayout | undefined {
  for (const delimiter of text.includes('\t') ? (['\t'] as const) : ([',', ';', ' '] as const)) {
    const row = splitFields(text, delimiter);
    if (row.length < 2) continue;
    const headings = splitFields(above.replace(/^\s*#+ */, ''), delimiter).map(plainHeading);
    // R gives its row names no heading, so its rows are one field longer than the header.
    const shifted = row.length === headings.length + 1 ? byHeader(['', ...headings], row) : undefined;
    const direct = byHeader(headings, row);
    // Both fit where chromosomes are numbers. But only BED is apt to have a last column without a heading.
    const isShifted =
      shifted && (!direct || /^"[^"]*"\W"/.test(text) || direct.chrom > 0 || headings[0] === 'seqnames');
    const columns = isShifted ? shifted : direct;
    if (columns && isBed(columns, row)) return undefined;
    const found = columns ?? asGenePred(row) ?? asGeneFirst(row);
    if (found) return { ...found, delimiter };
  }
  return undefined;
}
