const GAP = 14;
const tooltip = document.getElementById('tooltip')!;

/** Shows the lines beside the pointer, or hides the tooltip if there are none. */
export function showTooltip(pointer: MouseEvent | null, lines: readonly string[]): void {
  tooltip.hidden = lines.length === 0;
  if (!pointer || tooltip.hidden) return;
  tooltip.textContent = lines.join('\n');
  const place = (at: number, size: number, room: number): string =>
    `${Math.max(0, at + GAP + size > room ? at - GAP - size : at + GAP)}px`;
  // Measured in the corner, where the window's edge does not wrap it.
  tooltip.style.left = '0';
  tooltip.style.top = place(pointer.clientY, tooltip.offsetHeight, innerHeight);
  tooltip.style.left = place(pointer.clientX, tooltip.offsetWidth, innerWidth - GAP);
}
