export type TableValue = string | number | boolean | null | undefined;

export function download(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.download = name.replace(/[^\p{L}\p{N}._-]+/gu, '_');
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadSvg(name: string, svg: string): void {
  download(`${name}.svg`, new Blob([svg], { type: 'image/svg+xml' }));
}

/** Text stays in its cell, and a spreadsheet does not run it as a formula. */
function tableCell(value: TableValue): string {
  if (typeof value !== 'string') return String(value ?? 'NA');
  const text = /^[=+@-]./.test(value) && Number.isNaN(Number(value)) ? `'${value}` : value;
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function downloadTable(name: string, rows: readonly (readonly TableValue[])[]): void {
  const lines = rows.map((row) => `${row.map(tableCell).join('\t')}\n`);
  download(`${name}.tsv`, new Blob(lines, { type: 'text/tab-separated-values' }));
}

export function onSave(figure: Element, format: string, save: () => unknown): void {
  figure.querySelector(`[data-save="${format}"]`)!.addEventListener('click', save);
}
