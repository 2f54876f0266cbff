import { columnsOf, wordsOf } from '../spelling';
import type { Leaf } from '../term';
import { CHARACTER_WIDTH, LINE_HEIGHT, type Block } from './drawing';

const PADDING = 9;
const HALF_HEIGHT = 12;
/** From the middle of a line down to its baseline. */
const BASELINE = 4;
const MIN_COLUMNS = 20;
/** What does not fit in so many lines and columns is left to the tooltip. */
const LIMITS = { characters: { lines: 5, columns: 80 }, note: { lines: 3, columns: 40 } };

function wrap(text: string, columns: number, maxLines: number): { lines: string[]; isCut: boolean } {
  const words = wordsOf(text);
  const lines: string[] = [];
  for (const [index, word] of words.entries()) {
    const joined = `${lines.at(-1)} ${word}`;
    if (index > 0 && columnsOf(joined) <= columns) lines[lines.length - 1] = joined;
    else if (lines.length < maxLines) lines.push(word);
    else return { lines: [...lines, '…'], isCut: true };
  }
  return { lines, isCut: false };
}

function labelOf(leaf: Leaf, room: number): { lines: string[]; tooltip?: string } {
  const { kind, text, spelling } = leaf;
  if (spelling !== undefined) return { lines: [spelling], tooltip: text };
  if (text === '~[]') return { lines: ['any character'], tooltip: text };
  if (kind !== 'characters' && kind !== 'note') return { lines: [text] };
  const fitting = Math.max(MIN_COLUMNS, Math.floor((room - 2 * PADDING) / CHARACTER_WIDTH));
  const { lines, isCut } = wrap(text, Math.min(fitting, LIMITS[kind].columns), LIMITS[kind].lines);
  return { lines, tooltip: isCut ? text : undefined };
}

/** Tokens have round ends and productions square ones. The rail meets a box at its first line. */
export function boxBlock(leaf: Leaf, room: number): Block {
  const { lines, tooltip } = labelOf(leaf, room);
  const width = Math.ceil(Math.max(...lines.map(columnsOf)) * CHARACTER_WIDTH) + 2 * PADDING;
  const height = 2 * HALF_HEIGHT + (lines.length - 1) * LINE_HEIGHT;
  const kind = leaf.spelling === undefined ? leaf.kind : 'literal';
  const radius = ['token', 'literal', 'characters'].includes(kind) ? HALF_HEIGHT : 3;
  return {
    width,
    above: HALF_HEIGHT,
    below: height - HALF_HEIGHT,
    drop: 0,
    draw(canvas, x, y) {
      const placed = lines.map((text, index) => ({
        text,
        x: x + width / 2,
        y: y + BASELINE + index * LINE_HEIGHT,
      }));
      canvas.boxes.push({ x, y: y - HALF_HEIGHT, width, height, radius, kind, lines: placed, tooltip, leaf });
    },
  };
}
