/** What parts fields. A space stands for any run of blanks. */
export type Delimiter = '\t' | ' ' | ',' | ';';

/** The text between the quote at `open` and its partner, and where that ends; "" inside is one quote. */
function quoted(text: string, open: number): { value: string; end: number } | undefined {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close < 0 ? undefined : { value: text.slice(open + 1, close).replaceAll('""', '"'), end: close + 1 };
}

function splitQuoted(text: string, delimiter: Delimiter): string[] {
  const next = new RegExp(delimiter === ' ' ? '\\s+|$' : `${delimiter}|$`, 'g');
  const endOfField = (from: number): RegExpExecArray => {
    next.lastIndex = from;
    return next.exec(text)!;
  };
  const fields: string[] = [];
  for (let at = 0; at < text.length;) {
    while (text[at] === ' ') at++;
    const inner = text[at] === '"' ? quoted(text, at) : undefined;
    // Quotes count only around a whole field: 5" or "a"b are plain text.
    const isWhole = inner !== undefined && text.slice(inner.end, endOfField(inner.end).index).trim() === '';
    const end = endOfField(isWhole ? inner.end : at);
    fields.push(isWhole ? inner.value : text.slice(at, end.index));
    at = end.index + end[0].length;
  }
  return fields;
}

/**
 * A line's fields, trimmed and unquoted, without empty ones at the end.
 * By default it is split at tabs if it has any, and else at blanks.
 */
export function splitFields(text: string, delimiter: Delimiter = text.includes('\t') ? '\t' : ' '): string[] {
  const line = delimiter === ' ' ? text.trim() : text;
  const fields = line.includes('"')
    ? splitQuoted(line, delimiter)
    : line.split(delimiter === ' ' ? /\s+/ : delimiter);
  for (let i = 0; i < fields.length; i++) fields[i] = fields[i].trim();
  while (fields.at(-1) === '') fields.pop();
  return fields;
}

/** The first of tab, semicolon and comma that splits most of these lines; else blanks. */
export function detectDelimiter(lines: readonly string[]): Delimiter {
  const splitsMost = (delimiter: Delimiter): boolean =>
    2 * lines.filter((text) => splitFields(text, delimiter).length > 1).length > lines.length;
  return (['\t', ';', ','] as const).find(splitsMost) ?? ' ';
}
