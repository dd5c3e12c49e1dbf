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

/** In a column that is known to hold strands, BioMart's numbers and NCBI's words are strands too. */
export function toStrand(text: string): string | undefined {
  if (/^([-\u2212]1(\.0+)?|minus|reverse)$/i.test(text)) return '-';
  if (/^(\+?1(\.0+)?|plus|forward)$/i.test(text)) return '+';
  return isStrand(text) ? text : undefined;
}
