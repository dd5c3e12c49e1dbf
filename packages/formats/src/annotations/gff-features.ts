import { plural, type Progress } from '@epicseg/core';
import type { Line } from '@epicseg/io';
import { AnnotationBuilder, type Annotation } from './annotation.ts';
import { gff3Attribute, gtfAttribute, nameOf, parseGffLine, type GffLine } from './gff-line.ts';
import { joinTranscripts, type Span } from './transcripts.ts';

const GENE_TYPE = /^(\w+_|pseudo)?gene$/i;
/** Lines that describe a whole sequence, if they start at its first base. */
const SEQUENCE_TYPE = /^(region|chromosome|(super)?contig|scaffold|source)$/i;
/** The parts of genes, which are nearly all lines of a large file, up to their attributes. */
const PART_LINE =
  /\w[^\t\n]*\t[^\t\n]*\t(?:exon|CDS|transcript|mRNA|\w*UTR|\w+_utr|\w+_codon)\t(?:[^\t\n]*\t){5}/y;

const [geneIdOf, transcriptIdOf] = ['gene_id', 'transcript_id'].map(gtfAttribute);
const [idOf, parentOf] = ['ID', 'Parent'].map(gff3Attribute);

function extend(spans: Map<string, Span>, key: string, feature: GffLine): void {
  const { chrom, start, end, reverse } = feature;
  const span = spans.get(key);
  if (!span) spans.set(key, { chrom, start, end, reverse, name: nameOf(feature) });
  else {
    span.start = Math.min(span.start, start);
    span.end = Math.max(span.end, end);
    span.reverse ||= reverse;
  }
}

/** GTF and GFF: the genes, without their parts. A file that has no genes gives its outermost features. */
export class GffFeatures {
  private readonly genes = new AnnotationBuilder();
  private lines = 0;
  /** GTF: the genes that have a line of their own, the last of them as written, and all other transcripts. */
  private readonly declared = new Set<string>();
  private lastGene: string | undefined;
  private readonly transcriptsOfGene = new Map<string, Map<string, Span>>();
  /** GFF3: the IDs of genes, and the lines of a gene's type that have a parent, which may come later. */
  private readonly geneIds = new Set<string>();
  private readonly children = new Map<string, (Span & { readonly type: string })[]>();
  /** GFF: features by ID, and the IDs of those that are part of another. */
  private readonly others = new Map<string, Span>();
  private readonly nested = new Set<string>();

  /** The fast path: passes over a part of the gene above. False if the line at `from` needs `add`. */
  addIfClean(chunk: string, from: number): boolean {
    PART_LINE.lastIndex = from;
    if (this.genes.count === 0 || !PART_LINE.test(chunk)) return false;
    const { lastIndex } = PART_LINE;
    const { lastGene } = this;
    const isPart = lastGene
      ? chunk.slice(lastIndex, lastIndex + lastGene.length) === lastGene
      : !chunk.startsWith('gene_id ', lastIndex);
    if (isPart) this.lines++;
    return isPart;
  }

  add(line: Line): void {
    this.lines++;
    const feature = parseGffLine(line);
    const { chrom, type, attributes } = feature;
    const geneId = geneIdOf(attributes);
    // Older Ensembl files give genes of many kinds other types.
    const hasGeneType = GENE_TYPE.test(type) || attributes.startsWith('ID=gene:');
    // FlyBase and Ensembl give the type "pseudogene" to transcripts too.
    const isTranscript = hasGeneType && geneId && type !== 'gene' && transcriptIdOf(attributes);
    if (hasGeneType && !isTranscript) this.addGene(feature, geneId);
    else if (geneId) this.addToGene(`${chrom}\t${geneId}`, feature);
    else if (this.genes.count === 0) this.addOther(feature);
  }

  finish(progress: Progress, path: string): Annotation {
    const assembled = [...this.transcriptsOfGene].flatMap(([gene, transcripts]) =>
      this.declared.has(gene) ? [] : joinTranscripts(transcripts.values()),
    );
    for (const [parent, spans] of this.children) {
      if (this.geneIds.has(parent)) continue;
      // The parent is an operon, or a gene whose line was filtered out.
      assembled.push(...spans.filter(({ type }) => type === 'gene'));
      assembled.push(...joinTranscripts(spans.filter(({ type }) => type !== 'gene')));
    }
    const hasGenes = this.genes.count + assembled.length > 0;
    const spans = hasGenes
      ? assembled
      : [...this.others].flatMap(([id, span]) => (this.nested.has(id) ? [] : span));
    for (const { chrom, start, end, reverse, name } of spans)
      this.genes.add(chrom, start, end, reverse, name);
    if (this.genes.count < this.lines) {
      const taken = plural(this.genes.count, hasGenes ? 'gene' : 'outermost feature');
      progress.note(
        `${path}: took ${taken} from ${plural(this.lines, 'line')}. For each line, give a BED file.`,
      );
    }
    return this.genes.build();
  }

  private addGene(feature: GffLine, geneId: string | undefined): void {
    const { chrom, type, start, end, reverse, attributes } = feature;
    const [id, parent, name] = [idOf(attributes), parentOf(attributes), nameOf(feature)];
    if (id) this.geneIds.add(`${chrom}\t${id}`);
    if (parent && parent !== id) {
      const key = `${chrom}\t${parent}`;
      if (!this.children.has(key)) this.children.set(key, []);
      this.children.get(key)!.push({ chrom, type, start, end, reverse, name });
      return;
    }
    this.genes.add(chrom, start, end, reverse, name);
    this.lastGene = geneId && `gene_id "${geneId}"`;
    if (geneId) this.declared.add(`${chrom}\t${geneId}`);
  }

  private addToGene(gene: string, feature: GffLine): void {
    if (this.declared.has(gene)) return;
    if (!this.transcriptsOfGene.has(gene)) this.transcriptsOfGene.set(gene, new Map());
    const transcript = `${feature.reverse}\t${transcriptIdOf(feature.attributes) ?? ''}`;
    extend(this.transcriptsOfGene.get(gene)!, transcript, feature);
  }

  private addOther(feature: GffLine): void {
    const { chrom, type, start, attributes } = feature;
    if (start === 0 && SEQUENCE_TYPE.test(type)) return;
    const [id, parent] = [idOf(attributes), parentOf(attributes)];
    if (id && parent && id !== parent) this.nested.add(`${chrom}\t${id}`);
    const group = parent ?? id ?? transcriptIdOf(attributes);
    const key = group ? `${chrom}\t${group}` : String(this.lines);
    extend(this.others, key, feature);
    // Parts may come before the line that names the whole.
    if (!parent) this.others.get(key)!.name = nameOf(feature);
  }
}
