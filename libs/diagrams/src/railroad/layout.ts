// Chooses the blocks for a term.
import { isSameTerm, sequence, type Term } from '../term';
import { bypass, columnsWithin, fan, grid, loop, MARGINS, row, STRAIGHT, wrappedRow } from './blocks';
import { boxBlock } from './box';
import { Canvas, type Block, type Drawing } from './drawing';

/** Around the diagram, and from each end's dot to the content. */
const BORDER = 6;
const LEAD_IN = 12;
/** A choice of this many single boxes is set in columns, of at least the given length. */
const GRID_FROM = 12;
const MIN_COLUMN_LENGTH = 4;

/** `item ( separator item )*`, drawn as one loop. */
interface List {
  type: 'list';
  item: Term;
  separator: Term;
}

/** A train passes a separator backwards, so it must read the same either way. */
function canSeparate(term: Term): boolean {
  if (term.type === 'leaf') return term.kind !== 'note';
  return (
    term.type === 'choice' && term.parts.length < GRID_FROM && term.parts.every(({ type }) => type === 'leaf')
  );
}

function withLists(parts: Term[]): (Term | List)[] {
  const result: (Term | List)[] = [];
  for (const part of parts) {
    const isStar = part.type === 'repeat' && part.min === 0 && part.max === Infinity;
    const [separator, ...item] = isStar && part.body.type === 'sequence' ? part.body.parts : [];
    const first = result.length - item.length;
    const repeatsPrevious =
      item.length > 0 &&
      first >= 0 &&
      item.every((term, index) => {
        const earlier = result[first + index];
        return earlier.type !== 'list' && isSameTerm(term, earlier);
      });
    if (repeatsPrevious && canSeparate(separator))
      result.push({ type: 'list', item: sequence(result.splice(first) as Term[]), separator });
    else result.push(part);
  }
  return result;
}

function captionOf(min: number, max: number): string | undefined {
  if (max === Infinity) return min > 1 ? `${min} or more times` : undefined;
  if (min === max) return `${min} times`;
  return min > 1 ? `${min} to ${max} times` : `up to ${max} times`;
}

function choiceBlock(parts: Term[], room: number): Block {
  const blocks = parts.map((part) => blockOf(part, room - MARGINS.fan));
  if (parts.length < GRID_FROM || parts.some(({ type }) => type !== 'leaf')) return fan(blocks);
  const columns = Math.min(columnsWithin(blocks, room), Math.floor(parts.length / MIN_COLUMN_LENGTH));
  return columns > 1 ? grid(blocks, columns) : fan(blocks);
}

/** The block is no wider than `room`, unless a box with the rails around it is. */
function blockOf(term: Term | List, room: number): Block {
  switch (term.type) {
    case 'leaf':
      return boxBlock(term, room);
    case 'sequence': {
      const parts = withLists(term.parts);
      if (parts.length < 2) return row(parts.map((part) => blockOf(part, room)));
      return wrappedRow(
        parts.map((part) => blockOf(part, room - MARGINS.rows)),
        room,
      );
    }
    case 'choice':
      return choiceBlock(term.parts, room);
    case 'list':
      return loop(blockOf(term.item, room - MARGINS.loop), blockOf(term.separator, room - 2 * MARGINS.loop));
    case 'repeat': {
      const { body, min, max } = term;
      const inner = min === 0 ? room - MARGINS.fan : room;
      const block =
        max === 1
          ? blockOf(body, inner)
          : loop(blockOf(body, inner - MARGINS.loop), STRAIGHT, captionOf(min, max));
      return min === 0 ? bypass(block) : block;
    }
  }
}

/** Lays a term out in at most `maxWidth` pixels, as far as its boxes allow. */
export function drawRailroad(term: Term, maxWidth: number): Drawing {
  const left = BORDER + LEAD_IN;
  const block = blockOf(term, maxWidth - 2 * left);
  const [entry, right] = [BORDER + block.above, left + block.width];
  const exit = entry + block.drop;
  const canvas = new Canvas();
  canvas.dot(BORDER, entry);
  canvas.rail([BORDER, entry], [left, entry]);
  block.draw(canvas, left, entry);
  canvas.rail([right, exit], [right + LEAD_IN, exit]);
  canvas.dot(right + LEAD_IN, exit);
  const { rails, marks, boxes, captions } = canvas;
  return { width: right + left, height: entry + block.below + BORDER, rails, marks, boxes, captions };
}
