import { binRegions, plural, UserError, type Bins, type Progress } from '@epicseg/core';
import { Pipeline } from '../parallel/pipeline.ts';
import { MOST_REGIONS, warnOfOverlaps } from '../regions/overlaps.ts';
import { NEWLINE } from '../text/ascii.ts';
import { readChunks, type TextChunk } from '../text/chunks.ts';
import { isBlank, isComment, type Line } from '../text/lines.ts';
import { BinRuns } from './bin-runs.ts';
import { GrowingColumns } from './columns.ts';
import type { CountsFile, ReadCountsOptions } from './counts-file.ts';
import { detectLayout, SAMPLE_LINES, type Layout } from './layout.ts';
import { parseCountRows, tileRows, type ParsedRows, type ParseJob } from './parse-rows.ts';

type Chunks = AsyncGenerator<TextChunk, void, undefined>;

const MOST_HEAD_BYTES = 4 << 20;

/** The first lines that are not blank, and where each ends. */
function sampleLines(bytes: Buffer, file: string): (Line & { end: number })[] {
  const lines = [];
  for (let at = 0, line = 1, rows = 0; at < bytes.length && rows < SAMPLE_LINES; line++) {
    const end = bytes.indexOf(NEWLINE, at) + 1;
    const text = bytes.toString('utf8', at, end).trimEnd();
    if (!isBlank(text)) lines.push({ file, line, text, end });
    if (!isBlank(text) && !isComment(text)) rows++;
    at = end;
  }
  return lines;
}

/** The layout, and what has been read beyond the header. */
async function readHead(chunks: Chunks, file: string): Promise<{ layout: Layout; rest: TextChunk }> {
  let head: TextChunk = { bytes: Buffer.alloc(0), fraction: undefined };
  let lines = sampleLines(head.bytes, file);
  while (
    lines.filter(({ text }) => !isComment(text)).length < SAMPLE_LINES &&
    head.bytes.length < MOST_HEAD_BYTES
  ) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = { ...value, bytes: Buffer.concat([head.bytes, value.bytes]) };
    lines = sampleLines(head.bytes, file);
  }
  if (lines.length === 0) throw new UserError('the matrix is empty. Make it with getcounts.', { file });
  const layout = detectLayout(lines);
  const { end } = lines.find(({ line }) => line === layout.headerLine)!;
  return { layout, rest: { ...head, bytes: head.bytes.subarray(end) } };
}

/** Joins the parsed chunks, in file order. */
class Assembly {
  private rows = 0;
  private lines: number;
  private readonly bins: BinRuns;

  constructor(
    private readonly file: string,
    private readonly layout: Layout,
    private readonly counts: GrowingColumns,
  ) {
    this.lines = layout.headerLine;
    this.bins = new BinRuns(layout.coordinates?.binSize ?? 0);
  }

  add({ text, tile }: ParseJob, parsed: ParsedRows, fraction: number | undefined): void {
    const { file, counts, rows: first } = this;
    this.lines += parsed.lines;
    if (parsed.fault) throw new UserError(parsed.fault, { file, line: this.lines });
    this.rows += parsed.rows;
    counts.reserve(this.rows, this.rows / (fraction ?? 0.5));
    const stride = tileRows(text, this.layout);
    counts.columns.forEach((column, mark) =>
      column.set(tile.subarray(mark * stride, mark * stride + parsed.rows), first),
    );
    const { large } = parsed;
    for (let i = 0; i < large.length; i += 3)
      counts.setLarge(first + large[i], large[i + 1], large[i + 2], this.rows);
    for (const { chrom, start, end } of parsed.runs) this.bins.extend(chrom, start, end);
    this.bins.shortBins += parsed.shortBins;
    if (this.bins.runs.length > MOST_REGIONS) {
      const fault = `the rows make more than the limit of ${plural(MOST_REGIONS, 'region')}.`;
      throw new UserError(`${fault} Sort them by position, and keep the empty bins.`, { file });
    }
  }

  finish(progress: Progress): CountsFile {
    const matrix = this.counts.finish(this.rows);
    const { coordinates } = this.layout;
    return coordinates ? { matrix, bins: this.finishBins(coordinates.binSize, progress) } : { matrix };
  }

  private finishBins(binSize: number, progress: Progress): Bins {
    const { file, rows } = this;
    const { runs, shortBins } = this.bins;
    if (shortBins > runs.length + rows / 2) {
      throw new UserError('the bins differ in width. Count in bins of one size.', { file });
    }
    if (shortBins > 0) {
      progress.warn(
        `${file}: left out ${plural(shortBins, 'bin')} of under ${binSize} bases, where a region ends.`,
      );
    }
    if (rows > 100 && runs.length > rows / 2) {
      progress.warn(
        `${file}: most rows do not follow on from the row above, so states cannot run across them. Sort the rows by position.`,
      );
    }
    warnOfOverlaps(runs, file, progress);
    return binRegions(runs, binSize);
  }
}

export async function readTextMarks(path: string): Promise<readonly string[]> {
  const chunks = readChunks(path);
  try {
    return (await readHead(chunks, path)).layout.marks;
  } finally {
    await chunks.return();
  }
}

/** One pass, so gzip and pipes take the same path: only a few chunks of text are in memory at a time. */
export async function readTextCounts(
  path: string,
  { pool, progress, reuse }: ReadCountsOptions,
): Promise<CountsFile> {
  const chunks = readChunks(path);
  try {
    const { layout, rest } = await readHead(chunks, path);
    const assembly = new Assembly(path, layout, new GrowingColumns(layout.marks, path, reuse));
    const pipeline = new Pipeline(pool);
    let seen = 0;
    const submit = ({ bytes, fraction }: TextChunk): Promise<void> => {
      progress.step(`reading ${path}`, fraction);
      seen += bytes.length;
      const isLarge = pipeline.isWorthWorkers(seen / (fraction ?? 1));
      const cells = tileRows(bytes, layout) * layout.marks.length;
      return pipeline.submit(
        async (lane) => {
          const text = new Uint8Array(lane.buffer('input', bytes.length), 0, bytes.length);
          text.set(bytes);
          const job = { text, layout, tile: new Uint16Array(lane.buffer('output', 2 * cells), 0, cells) };
          return {
            job,
            parsed: isLarge ? await pipeline.workers('parseCountRows', job) : parseCountRows(job),
          };
        },
        ({ job, parsed }) => assembly.add(job, parsed, fraction),
      );
    };
    await submit(rest);
    for await (const chunk of chunks) await submit(chunk);
    await pipeline.drain();
    return assembly.finish(progress);
  } finally {
    await chunks.return();
  }
}
