/** These share their letter widths, so a layout holds in whichever is at hand. We ship Arimo. */
export const FONT = 'Arial, Arimo, Helvetica, sans-serif';
export const INK = '#1c2024';
/** Around anything in a state's colour, which may be white. */
export const OUTLINE = '#545c66';
export const OUTLINED = { stroke: OUTLINE, strokeWidth: 0.6, opacity: 1 } as const;
export const GRID = { grid: true, gridColor: '#e6e8eb' } as const;
/** For the panels of a faceted chart. */
export const SMALL_AXIS = { labelFontSize: 10, titleFontSize: 10, titlePadding: 3 } as const;
