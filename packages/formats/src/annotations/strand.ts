/** Word processors and spreadsheets turn a hyphen into a minus sign or a dash. */
const MINUS = ['-', '\u2212', '\u2013'];
/** "*" is Bioconductor's and "?" is GFF3's. */
const OTHERS = ['+', '.', '*', '?'];

export function isReverse(text: string): boolean {
  return MINUS.includes(text);
}

export function isStrand(text: string): boolean {
  return OTHERS.includes(text) || isReverse(text);
}
