// The ways to join blocks with rails. No function here knows of grammars.
import { BEND, CHARACTER_WIDTH, LINE_HEIGHT, type Block } from './drawing';

/** Between neighbours in a row, and between what is stacked. */
const GAP = 12;
const LEADING = 8;

/** How much wider than its content each kind of block is. */
export const MARGINS = { rows: 2 * BEND + GAP, fan: 4 * BEND, loop: 3 * BEND };

export const STRAIGHT: Block = { width: 0, above: 0, below: 0, drop: 0, draw: () => undefined };

function widest(blocks: Block[]): number {
  return blocks.reduce((width, block) => Math.max(width, block.width), 0);
}

/** The level of each block's entry, when they stand under one another and the first is at 0. */
function stack(blocks: Block[], leading: number): number[] {
  let level = 0;
  return blocks.map((block, index) => {
    const previous = blocks[index - 1];
    if (index === 0) return level;
    return (level += Math.max(previous.below + leading + block.above, previous.drop + 2 * BEND));
  });
}

export function row(blocks: Block[]): Block {
  let [width, above, below, drop] = [0, 0, 0, 0];
  const places = blocks.map((block, index) => {
    const place = { left: index === 0 ? 0 : width + GAP, level: drop };
    above = Math.max(above, block.above - drop);
    below = Math.max(below, block.below + drop);
    width = place.left + block.width;
    drop += block.drop;
    return place;
  });
  return {
    width,
    above,
    below,
    drop,
    draw(canvas, x, y) {
      places.forEach(({ left, level }, index) => {
        if (index > 0) canvas.rail([x + left - GAP, y + level], [x + left, y + level]);
        blocks[index].draw(canvas, x + left, y + level);
      });
    },
  };
}

/** A row that goes on in further lines where it would be wider than `room`. */
export function wrappedRow(blocks: Block[], room: number): Block {
  const whole = row(blocks);
  if (whole.width <= room || blocks.length < 2) return whole;
  const groups: Block[][] = [];
  let used = Infinity;
  for (const block of blocks) {
    used += GAP + block.width;
    if (used > room - MARGINS.rows) {
      groups.push([]);
      used = block.width;
    }
    groups[groups.length - 1].push(block);
  }
  const lines = groups.map(row);
  const indent = MARGINS.rows / 2;
  const width = widest(lines) + MARGINS.rows;
  // The rail back to the left runs at `turn`, between two lines.
  let level = 0;
  const places = lines.map((line, index) => {
    const top = level;
    const turn = top + Math.max(line.below + GAP, line.drop + 2 * BEND);
    if (index + 1 < lines.length) level = turn + Math.max(lines[index + 1].above + GAP, 2 * BEND);
    return { top, turn, next: level };
  });
  const last = lines[lines.length - 1];
  return {
    width,
    above: lines[0].above,
    below: level + last.below,
    drop: level + last.drop,
    draw(canvas, x, y) {
      const [left, back] = [x + indent, x + indent - BEND];
      canvas.rail([x, y], [left, y]);
      lines.forEach((line, index) => {
        const { top, turn, next } = places[index];
        const [end, exit] = [left + line.width, y + top + line.drop];
        line.draw(canvas, left, y + top);
        if (line === last) return canvas.rail([end, exit], [x + width, exit]);
        const far = end + BEND;
        canvas.rail(
          [end, exit],
          [far, exit],
          [far, y + turn],
          [back, y + turn],
          [back, y + next],
          [left, y + next],
        );
        canvas.arrowLeft(Math.round((back + far) / 2), y + turn);
      });
    },
  };
}

/** Alternatives under one another, the first on the main line. */
export function fan(blocks: Block[]): Block {
  const levels = stack(blocks, LEADING);
  const width = widest(blocks) + MARGINS.fan;
  const [{ above, drop }] = blocks;
  return {
    width,
    above,
    drop,
    below: levels[levels.length - 1] + blocks[blocks.length - 1].below,
    draw(canvas, x, y) {
      const [left, right] = [x + 2 * BEND, x + width];
      blocks.forEach((block, index) => {
        const entry = y + levels[index];
        const [end, exit] = [left + block.width, entry + block.drop];
        block.draw(canvas, left, entry);
        if (index === 0) {
          canvas.rail([x, y], [left, y]);
          canvas.rail([end, exit], [right, exit]);
        } else {
          canvas.rail([x, y], [x + BEND, y], [x + BEND, entry], [left, entry]);
          canvas.rail([end, exit], [right - BEND, exit], [right - BEND, y + drop], [right, y + drop]);
        }
      });
    },
  };
}

/** Many small alternatives in columns, which a rail above feeds and a rail below collects. */
export function grid(blocks: Block[], columnCount: number): Block {
  const perColumn = Math.ceil(blocks.length / columnCount);
  const columns: { members: Block[]; levels: number[]; left: number; width: number }[] = [];
  let [width, floor] = [0, 0];
  for (let first = 0; first < blocks.length; first += perColumn) {
    const members = blocks.slice(first, first + perColumn);
    const levels = stack([STRAIGHT, ...members], LEADING).slice(1);
    columns.push({ members, levels, left: width, width: widest(members) + MARGINS.fan });
    width += widest(members) + MARGINS.fan;
    floor = Math.max(floor, levels[levels.length - 1] + members[members.length - 1].below + LEADING);
  }
  width += 2 * BEND;
  return {
    width,
    above: 0,
    below: floor,
    drop: 0,
    draw(canvas, x, y) {
      const [right, bottom] = [x + width, y + floor];
      for (const column of columns) {
        const [feed, drain] = [x + column.left + BEND, x + column.left + column.width - BEND];
        canvas.rail([x, y], [feed - BEND, y]);
        column.members.forEach((block, index) => {
          const level = y + column.levels[index];
          canvas.rail([feed - BEND, y], [feed, y], [feed, level], [feed + BEND, level]);
          block.draw(canvas, feed + BEND, level);
          canvas.rail(
            [feed + BEND + block.width, level],
            [drain, level],
            [drain, bottom],
            [drain + BEND, bottom],
          );
        });
        canvas.rail([drain + BEND, bottom], [right - BEND, bottom], [right - BEND, y], [right, y]);
      }
    },
  };
}

/** How many columns of a grid fit. */
export function columnsWithin(blocks: Block[], room: number): number {
  return Math.floor((room - 2 * BEND) / (widest(blocks) + MARGINS.fan));
}

/** A block with a rail that passes above it. */
export function bypass(block: Block): Block {
  const width = block.width + MARGINS.fan;
  const above = Math.max(block.above + LEADING, 2 * BEND);
  return {
    width,
    above,
    below: block.below,
    drop: block.drop,
    draw(canvas, x, y) {
      const [right, top, exit] = [x + width, y - above, y + block.drop];
      canvas.rail([x, y], [x + 2 * BEND, y]);
      block.draw(canvas, x + 2 * BEND, y);
      canvas.rail([right - 2 * BEND, exit], [right, exit]);
      canvas.rail(
        [x, y],
        [x + BEND, y],
        [x + BEND, top],
        [right - BEND, top],
        [right - BEND, exit],
        [right, exit],
      );
    },
  };
}

/** A block with a rail below that leads back to its start, through `separator`, which must have no drop. */
export function loop(block: Block, separator: Block, caption?: string): Block {
  const captionWidth = Math.ceil((caption?.length ?? 0) * CHARACTER_WIDTH);
  const arrowRoom = separator === STRAIGHT ? 0 : 2 * GAP;
  const width = Math.max(block.width, separator.width + arrowRoom, captionWidth) + MARGINS.loop;
  const [, level] = stack([block, separator], LEADING);
  const below = level + separator.below + (caption === undefined ? 0 : LINE_HEIGHT);
  return {
    width,
    above: block.above,
    below,
    drop: block.drop,
    draw(canvas, x, y) {
      const centred = (inner: Block): number => x + Math.floor((width - inner.width) / 2);
      const [left, right] = [x + BEND / 2, x + width - BEND / 2];
      const [exit, back] = [y + block.drop, y + level];
      const [start, end] = [centred(separator), centred(separator) + separator.width];
      canvas.rail([x, y], [centred(block), y]);
      block.draw(canvas, centred(block), y);
      canvas.rail([centred(block) + block.width, exit], [x + width, exit]);
      canvas.rail([right - BEND, exit], [right, exit], [right, back], [end, back]);
      separator.draw(canvas, start, back);
      canvas.rail([start, back], [left, back], [left, y], [left + BEND, y]);
      canvas.arrowLeft(end + arrowRoom / 3, back);
      if (caption !== undefined) canvas.captions.push({ text: caption, x: x + width / 2, y: y + below - 2 });
    },
  };
}
