import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { binRegions, range } from '@epicseg/core';
import { withTextWarnings } from '@epicseg/io';
import { beforeAll, describe, expect, it } from 'vitest';
import { data, describeWith } from '../../core/test/support/index.ts';
import { readCountMarks, writeCounts, writeSegmentArchive } from '../src/index.ts';
import {
  counts,
  fileWith,
  folder,
  listener,
  matrixOf,
  plain,
  pool,
  refusal,
  rscript,
  written,
} from './support.ts';

const SMALL = matrixOf({ H3K4me3: [0, 1, 2], 'µ b': [70000, 4, 2147483647] });
const read = async (path) => plain((await counts(path)).matrix);
const save = (name, matrix = SMALL) =>
  written(name, (outputs, path) => writeCounts(outputs, path, matrix, { pool }));

describeWith(['data'], 'archives of the reference data', () => {
  it('reads every encoding as the expected table', async () => {
    const expected = await read(data('formats/rdata/counts.expected.tsv'));
    const names = readdirSync(data('formats/rdata')).filter((name) => !name.endsWith('.tsv'));
    expect(names).toHaveLength(7);
    for (const name of names) expect(await read(data('formats/rdata', name)), name).toEqual(expected);
  });

  it("reads EpiCSeg's archive as its text", async () => {
    expect(await read(data('chr21/expected/counts.Rdata'))).toEqual(
      await read(data('chr21/expected/counts.txt')),
    );
  });

  it.each(['bzip2', 'xz', 'gzip', 'ascii', 'none'])(
    'refuses a %s archive that is cut short',
    async (kind) => {
      const bytes = readFileSync(data(`formats/rdata/counts.${kind}.v3.Rdata`));
      for (const length of [20, bytes.length >> 1, bytes.length - 12]) {
        expect(await refusal(() => counts(fileWith(bytes.subarray(0, length), 'a.Rdata')))).toMatch(
          /^FILE: .*(cut short|ends too soon)/,
        );
      }
    },
  );
});

describeWith(['Rscript'], 'archives from R', () => {
  const ENCODINGS = range(2 * 2 * 4 * 3).map((i) => `matrix${i + 1}.Rdata`);
  const at = (name) => join(folder, name);

  beforeAll(() => {
    rscript(`
      m <- matrix(c(0L, 70000L, 1L, 4L, 2L, 2147483647L), 2, dimnames = list(c("H3K4me3", "µ b"), NULL))
      i <- 0
      for (x in list(m, m + 0)) for (version in 2:3) for (ascii in c(FALSE, TRUE, NA))
        for (open in list(file, gzfile, bzfile, xzfile)) {
          to <- open(sprintf("matrix%d.Rdata", i <- i + 1), "wb")
          if (is.na(ascii)) saveRDS(x, to, ascii = NA, version = version) else save(x, file = to, ascii = ascii, version = version)
          close(to)
        }
      writeBin(serialize(m, NULL, xdr = FALSE), "native.rds")
      saveRDS(m, "unnamed.dat")
      saveRDS(t(m), "transposed.rds")
      saveRDS(as.data.frame(t(m)), "frame.rds")
      latin <- m; rownames(latin) <- iconv(rownames(m), "UTF-8", "latin1"); saveRDS(latin, "latin.rds")
      named <- m; colnames(named) <- 1:3; saveRDS(named, "named.rds")
      saveRDS(.Internal(wrap_meta(m, 0L, 0L)), "wrapped.rds")
      saveRDS(data.frame(a = 1:3, b = c(5, 5, 5), c = 9:7), "sequences.rds")
      local({
        counts <- m; other <- diag(2); f <- function(x, ...) sum(x); e <- new.env(); e$self <- e
        bits <- list(TRUE, 1i, as.raw(1:3), NA_character_, "", y ~ x, sum, quote(a + b), asNamespace("stats"), setClass("K", representation(x = "numeric"))(x = 1))
        delayedAssign("lazy", writeLines("run", "evaluated"))
        for (ascii in c(FALSE, TRUE))
          save(f, e, bits, lazy, other, counts, file = paste0("workspace", ascii, ".Rdata"), ascii = ascii, eval.promises = FALSE)
      })
      with <- function(value) { x <- m; x[2, 3] <- value; x }
      saveRDS(with(NA), "na.rds"); saveRDS(with(NA_real_), "nan.rds", ascii = TRUE)
      saveRDS(with(-1L), "negative.rds"); saveRDS(with(2.5), "fraction.rds"); saveRDS(with(Inf), "infinite.rds")
      saveRDS(unname(m), "nameless.rds"); saveRDS(m[c(1, 1), ], "repeated.rds"); saveRDS(m[, 0], "empty.rds")
      saveRDS(m > 0, "logical.rds"); saveRDS(t(named), "both.rds"); saveRDS(data.frame(a = factor(3:4)), "factor.rds")
      saveRDS(matrix(0L, 5000, 2, dimnames = list(paste0("bin", 1:5000), NULL)), "tall.rds")
      a <- m; b <- m; save(a, b, file = "two.Rdata")
      g <- compiler::cmpfun(function(x, n = 2) { for (i in x) if (i > n) x <- sapply(x, function(y) y ~ i); switch(n, a = 1, x) })
      for (ascii in c(FALSE, TRUE)) save(g, lm, m, file = paste0("compiled", ascii, ".Rdata"), ascii = ascii)
      v <- Vectorize(function(a, b) a); base <- new.env(parent = .BaseNamespaceEnv); attached <- as.environment("package:stats")
      again <- list(base, attached, quote(v)); fit <- glm(y ~ x, data = list(x = 1:4, y = c(2, 1, 5, 7)))
      suppressWarnings(save(v, base, attached, again, fit, m, file = "environments.Rdata"))
      saveRDS(structure(m, home = new.env(), more = quote(dim)), "persistent.rds", refhook = function(e) "elsewhere")
      saveRDS(m, "xz.dat", compress = "xz"); saveRDS(m, "bzip2.dat", compress = "bzip2")
      saveRDS(data.frame(note = c("low", "odd", "2"), t(m), kind = factor(c("x", "y", "x")), check.names = FALSE), "remarks.rds")
      f <- factor(c(10, 20, 30, 40)); dim(f) <- c(2, 2); rownames(f) <- c("a", "b"); saveRDS(f, "factors.rds")
      saveRDS(data.frame(a = 1:3, b = c("1", "2", "3x")), "typo.rds")
      saveRDS(data.frame(a = 1:3, day = as.Date("2020-01-01")), "dates.rds")
      saveRDS(data.frame(chrom = "chr1", pos = 1:3, a = 1:3), "placed.rds")
      numbered <- function(names) matrix(0L, length(names), 9, dimnames = list(names, NULL))
      saveRDS(numbered(c(4, 9, 27, 0.5, 1e5, 123456, 1 / 3, 1e-4)), "doubles.rds")
      saveRDS(numbered(c(36L, 4L, 100001L, -2L, 9L)), "integers.rds", ascii = TRUE)
      saveRDS(numbered(sort(c(5, 3, 4, 1))), "sorted.rds")
      options(scipen = 9); saveRDS(numbered(c(1e5, 1e-4)), "scipen.rds")
      saveRDS(numbered("ge\\u0300ne"), "decomposed.rds")
      saveRDS(numbered(rawToChar(as.raw(c(0xcc, 0xe5, 0xf2)))), "unstated.rds", compress = FALSE)
    `);
  });

  it('reads integers and doubles in every version, encoding and compression', async () => {
    for (const name of ENCODINGS) expect(await read(at(name)), name).toEqual(plain(SMALL));
  });

  it.each([
    'native.rds',
    'unnamed.dat',
    'transposed.rds',
    'frame.rds',
    'latin.rds',
    'named.rds',
    'wrapped.rds',
    'compiledFALSE.Rdata',
    'compiledTRUE.Rdata',
    'environments.Rdata',
    'persistent.rds',
    'xz.dat',
    'bzip2.dat',
  ])('reads %s', async (name) => {
    expect(await read(at(name))).toEqual(plain(SMALL));
    expect(await readCountMarks(at(name))).toEqual(SMALL.marks);
  });

  it.each([
    ['doubles.rds', '4 9 27 0.5 1e+05 123456 0.333333333333333 1e-04'],
    ['integers.rds', '36 4 100001 -2 9'],
    ['sorted.rds', '1 3 4 5'],
    ['scipen.rds', '100000 0.0001'],
    ['decomposed.rds', 'g\u00e8ne'],
  ])('names the marks of %s', async (name, marks) => {
    expect((await readCountMarks(at(name))).join(' ')).toBe(marks);
  });

  it('decodes names by the code page that the archive states, and warns where it states none', async () => {
    const warnings = [];
    const marksOf = (path) =>
      withTextWarnings(
        (text) => warnings.push(text),
        () => readCountMarks(path),
      );
    const stated = readFileSync(at('unstated.rds'), 'latin1').replace('\x05UTF-8', '\x06CP1251');
    expect(await marksOf(fileWith(Buffer.from(stated, 'latin1')))).toEqual(['Мет']);
    expect(warnings).toEqual([]);
    await marksOf(at('unstated.rds'));
    expect(warnings).toEqual([expect.stringContaining('which gives "Ìåò"')]);
  });

  it("leaves out a data frame's remarks, with a note", async () => {
    const progress = listener();
    expect(plain((await counts(at('remarks.rds'), { progress })).matrix)).toEqual(plain(SMALL));
    expect(progress.notes).toEqual([expect.stringContaining('left out the text in "note", "kind"')]);
  });

  it('counts out compact sequences', async () => {
    expect(await read(at('sequences.rds'))).toEqual(
      plain(matrixOf({ a: [1, 2, 3], b: [5, 5, 5], c: [9, 8, 7] })),
    );
  });

  it('finds the counts in a workspace, and evaluates nothing', async () => {
    for (const ascii of ['TRUE', 'FALSE'])
      expect(await read(at(`workspace${ascii}.Rdata`))).toEqual(plain(SMALL));
    expect(existsSync(at('evaluated')) || existsSync('evaluated')).toBe(false);
  });

  it.each([
    ['na.rds', 'the count of "µ b" in bin 3 is missing (NA)'],
    ['nan.rds', 'in bin 3 is missing (NA)'],
    ['negative.rds', 'in bin 3 is negative (-1)'],
    ['fraction.rds', 'in bin 3 is not a whole number (2.5)'],
    ['infinite.rds', 'above the limit'],
    ['nameless.rds', 'the marks have no names'],
    ['repeated.rds', 'the mark "H3K4me3" appears twice'],
    ['empty.rds', 'has no bins'],
    ['logical.rds', 'no matrix of numbers'],
    ['both.rds', 'either may be the marks'],
    ['factor.rds', 'the column "a" does not hold counts'],
    ['tall.rds', 'there are 5,000 marks'],
    ['two.Rdata', 'several matrices ("a", "b")'],
    ['factors.rds', 'the matrix is of the class "factor"'],
    ['typo.rds', 'the column "b" does not hold counts'],
    ['dates.rds', 'the column "day" does not hold counts'],
    ['placed.rds', 'the column "chrom" does not hold counts'],
  ])('refuses %s', async (name, message) => {
    expect(await refusal(() => counts(at(name)))).toContain(message);
  });
});

describeWith(['Rscript'], 'archives for R', () => {
  it('writes matrices that R finds identical to its own', async () => {
    const bins = 2_200_000;
    const large = matrixOf({ a: range(bins).map((bin) => bin % 7), b: range(bins) });
    const paths = [
      await save('a.Rdata'),
      await save('a.RDA'),
      await save('a.rds'),
      await save('large.Rdata', large),
    ];
    const printed = rscript(`
      m <- matrix(c(0L, 70000L, 1L, 4L, 2L, 2147483647L), 2, dimnames = list(c("H3K4me3", "µ b"), NULL))
      loaded <- function(path) { stopifnot(load(path) == "counts"); counts }
      cat(identical(loaded("${paths[0]}"), m), identical(loaded("${paths[1]}"), m), identical(readRDS("${paths[2]}"), m),
        identical(loaded("${paths[3]}"), rbind(a = 0:${bins - 1} %% 7L, b = 0:${bins - 1})))
    `);
    expect(printed).toBe('TRUE TRUE TRUE TRUE');
    const { matrix } = await counts(paths[3]);
    expect(
      matrix.columns.map((column, mark) => column.every((count, bin) => count === large.columns[mark][bin])),
    ).toEqual([true, true]);
  });

  const model = {
    marks: ['a', 'b'],
    emissions: [
      { r: 2, means: [1, 3] },
      { r: Infinity, means: [0, 0] },
    ],
    transitions: [
      [0.9, 0.1],
      [0.3, 0.7],
    ],
    initial: [
      [1, 0],
      [0.25, 0.75],
    ],
  };
  const bins = binRegions(
    [
      { chrom: 'chr2', start: 200, end: 800 },
      { chrom: 'chr1', start: 0, end: 200 },
    ],
    200,
  );
  const archiveOf = (names) =>
    written('rdata.Rdata', (outputs, path) =>
      writeSegmentArchive(outputs, path, { model, bins, pool }, async (archive) => {
        for (const [index, name] of names.entries()) {
          const sink = archive.posteriors();
          await sink.write(0, Float32Array.of(1, 0));
          await sink.write(1, Float32Array.of(0.75, 0.25, 0, 1, index, 1 - index));
          await sink.close();
          await archive.addSample({
            name,
            states: Uint8Array.of(0, 0, 1, 1 - index),
            viterbi: Uint8Array.of(0, 1, 1, 1),
          });
        }
        return -12.5;
      }),
    );

  it('writes the results of segment as the list that EpiCSeg saves', async () => {
    const printed = rscript(`
      expected <- list(
        segments = data.frame(seqnames = factor(c("chr2", "chr2", "chr1"), c("chr2", "chr1")),
          start = c(201L, 601L, 1L), end = c(600L, 800L, 200L), state = c(1L, 2L, 2L)),
        model = list(nstates = 2L, marks = c("a", "b"),
          emisP = list(list(mu = 4, r = 2, ps = c(0.25, 0.75)), list(mu = 0, r = Inf, ps = c(0.5, 0.5))),
          transP = rbind(c(0.9, 0.1), c(0.3, 0.7)), initP = cbind(c(1, 0), c(0.25, 0.75))),
        posteriors = rbind(c(1, 0.75, 0, 0), c(0, 0.25, 1, 1)),
        states = c(1L, 1L, 2L, 2L), viterbi = c(1L, 2L, 2L, 2L), loglik = -12.5)
      cat(load("${await archiveOf([''])}"), identical(rdata, expected), "")
      load("${await archiveOf(['x', 'y'])}")
      cat(names(rdata$segments), identical(rdata$segments$x, expected$segments), rdata$states$y, rdata$posteriors$y[, 4])
    `);
    expect(printed).toBe('rdata TRUE x y TRUE 1 1 2 1 1 0');
  });
});

describe('what an archive claims', () => {
  const LENGTH_AT = 'RDX2\nX\n'.length + 4 * 7 + 'counts'.length + 4;
  const claiming = async (...words) => {
    const bytes = gunzipSync(readFileSync(await save('a.Rdata')));
    expect(bytes.readInt32BE(LENGTH_AT)).toBe(6);
    const claim = Buffer.from(Int32Array.from(words).buffer).swap32();
    return fileWith(
      Buffer.concat([bytes.subarray(0, LENGTH_AT), claim, bytes.subarray(LENGTH_AT + 4)]),
      'a.rda',
    );
  };

  it('reads the long form of a length', async () => {
    expect(await read(await claiming(-1, 0, 6))).toEqual(plain(SMALL));
  });

  it('refuses a size above the limit, or one that the file does not hold, without allocating it', async () => {
    const before = process.memoryUsage().arrayBuffers;
    expect(await refusal(async () => counts(await claiming(-1, 1000, 0)))).toContain('above the limit');
    expect(await refusal(async () => counts(await claiming(2 ** 31 - 1)))).toContain('ends too soon');
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(50e6);
  });

  it('reads text under the name of an archive, and refuses what is neither', async () => {
    expect(await read(fileWith('a\tb\n1\t2\n', 'a.Rdata'))).toEqual(plain(matrixOf({ a: [1], b: [2] })));
    expect(await refusal(() => counts(fileWith('\x01\0\0\0', 'a.Rdata')))).toContain('not an R archive');
  });
});
