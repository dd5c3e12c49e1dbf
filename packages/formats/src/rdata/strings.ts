import { isUtf8 } from 'node:buffer';
import { toUtf8 } from '@epicseg/io';
import { IS_LATIN1, IS_UTF8 } from './sexp.ts';

/** Windows' numbers for the East Asian code pages, which `TextDecoder` knows only by name. */
const CODE_PAGES: Partial<Record<string, string>> = {
  CP932: 'shift_jis',
  CP936: 'gbk',
  CP949: 'euc-kr',
  CP950: 'big5',
};

function decodeNative(bytes: Buffer, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(CODE_PAGES[encoding] ?? encoding, { fatal: true });
    if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
    // To `TextDecoder`, the ASCII of the C locale is Western European too. It says nothing of other bytes.
    return /1252|8859|latin/i.test(encoding) ? toUtf8(bytes).toString() : undefined;
  } catch {
    return undefined;
  }
}

/** A string states its encoding in its `flags`, or else has the `native` one. Accents are composed, as in text. */
export function decodeString(
  bytes: Buffer,
  flags: number,
  native: string,
): { text: string; isGuess: boolean } {
  if (bytes.every((byte) => byte < 0x80)) return { text: bytes.toString(), isGuess: false };
  const stated = flags & IS_UTF8 ? 'utf-8' : flags & IS_LATIN1 ? 'latin1' : native;
  const text = decodeNative(bytes, stated);
  return {
    text: (text ?? toUtf8(bytes).toString()).normalize(),
    isGuess: text === undefined && !isUtf8(bytes),
  };
}
