export const INDENT_PIXELS = 14;
/** What is kept free for a line's label, however deep it is. */
const LABEL_PIXELS = 210;

/**
 * How many steps to indent a level, given the levels on screen. Where they would not fit, the indentation
 * that all of them share is dropped, and what is still too wide is squeezed.
 */
export function indentationFor(visibleLevels: Int32Array, width: number): (level: number) => number {
  const room = Math.max(4, Math.floor((width - LABEL_PIXELS) / INDENT_PIXELS));
  const deepest = Math.max(0, ...visibleLevels);
  const dropped = Math.max(0, Math.min(deepest - room, ...visibleLevels));
  const scale = Math.min(1, room / Math.max(1, deepest - dropped));
  return (level) => Math.max(0, Math.min((level - dropped) * scale, room));
}
