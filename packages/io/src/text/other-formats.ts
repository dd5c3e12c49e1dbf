const UNPACK = 'Unpack it, or compress it with gzip instead.';
const COUNT = 'Check the order of the arguments, or count its reads first with epicseg getcounts.';
const EXPORT = 'Save it as tab-separated text.';

/* eslint-disable no-control-regex -- These are signatures of binary files. */
const OTHER_FORMATS: readonly (readonly [start: RegExp, what: string])[] = [
  [/^BAM\x01/, `a BAM file. ${COUNT}`],
  [/^CRAM[\x01-\x04]/, `a CRAM file. ${COUNT}`],
  [/^\x26\xfc\x8f\x88/, 'a bigWig file. Convert it with bigWigToBedGraph.'],
  [/^\xeb\xf2\x89\x87/, 'a bigBed file. Convert it with bigBedToBed.'],
  [/^(RD[XAB][23]\r?\n[XAB]\r?\n|X\n\0\0\0[\x02\x03])/, `an R archive. ${EXPORT}`],
  [/^PK\x03\x04/, 'a zip archive or an Excel workbook. Unpack it, or save it as tab-separated text.'],
  [/^\xd0\xcf\x11\xe0/, `an Excel workbook. ${EXPORT}`],
  [/^\{\\rtf/, `a rich-text document. ${EXPORT}`],
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page. Download the file that it links to.'],
  [/^BZh[1-9](1AY|\x17rE)/, `compressed with bzip2. ${UNPACK}`],
  [/^\xfd7zXZ/, `compressed with xz. ${UNPACK}`],
  // pzstd and seekable files start with a frame that is to be skipped.
  [/^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/, `compressed with zstd. ${UNPACK}`],
  [/^\x04\x22\x4d\x18/, `compressed with lz4. ${UNPACK}`],
  [/^7z\xbc\xaf/, `compressed with 7-Zip. ${UNPACK}`],
  [/^\x1f\x8b/, 'compressed with gzip twice. Unpack it once.'],
  [/^[^]{256}\0ustar/, 'a tar archive. Unpack it, and give the file that it holds.'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'in UTF-32. Save it as UTF-8.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer. Fetch the file itself with `git lfs pull`.'],
];
/* eslint-enable no-control-regex */

/** What was given in place of a text file, by its first bytes, and the remedy. */
export function otherFormat(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 512);
  return OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
}
