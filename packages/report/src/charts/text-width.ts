/** Arial's letters by their width, in ems; the first that matches counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'|]/, 0.23],
  [/[ftI .,:;!/\\[\]]/, 0.28],
  [/[r()-]/, 0.34],
  [/[ckszvxyJ]/, 0.5],
  [/[mM%]/, 0.86],
  [/[A-Vw&X-Z]/, 0.71],
  [/[W@…\u2e80-\u{10ffff}]/u, 1],
];
const USUAL_WIDTH = 0.56;

/** About how many ems a line of text takes. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_WIDTH;
  return width;
}
