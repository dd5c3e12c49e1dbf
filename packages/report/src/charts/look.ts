/** These share their letter widths, so a layout holds in whichever is at hand. We ship Arimo. */
export const FONT = 'Arial, Arimo, Helvetica, sans-serif';
export const INK = '#1c2024';
/** Around anything in a state's colour, which may be white. */
export const OUTLINE = '#545c66';
