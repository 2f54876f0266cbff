import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawRailroad, railroadSvg } from '../src';
import { productionOf, tokenOf } from './grammars';

const labels = ({ boxes }) => boxes.map(({ lines }) => lines.map(({ text }) => text).join('\n'));

/** The straight pieces and bends of the rails, each from one point to another. */
function segmentsOf({ rails }) {
  const segments = [];
  let from;
  for (const [, command, numbers] of rails.matchAll(/([MLA])([^MLA]+)/g)) {
    const to = numbers.split(' ').map(Number).slice(-2);
    if (command !== 'M') segments.push({ from, to, isBend: command === 'A' });
    from = to;
  }
  return segments;
}

const { expansion } = fc.letrec((tie) => {
  const several = (separator) =>
    fc.array(tie('expansion'), { minLength: 2, maxLength: 5 }).map((parts) => `( ${parts.join(separator)} )`);
  const leaf = fc.constantFrom('"a"', '<TOKEN>', 'Production()');
  return {
    expansion: fc.oneof(
      { maxDepth: 4 },
      leaf,
      several(' '),
      several(' | '),
      fc.array(leaf, { minLength: 12, maxLength: 20 }).map((parts) => `( ${parts.join(' | ')} )`),
      fc.tuple(tie('expansion'), fc.constantFrom('?', '*', '+')).map(([body, sign]) => `( ${body} )${sign}`),
      tie('expansion').map((item) => `( ${item} ( ( "," | ";" ) ${item} )* )`),
    ),
  };
});

function forAnyDrawing(check) {
  fc.assert(
    fc.property(expansion, fc.integer({ min: 200, max: 900 }), (text, width) =>
      check(drawRailroad(productionOf(text).term, width), width),
    ),
    { seed: 1, numRuns: 150 },
  );
}

describe('any diagram', () => {
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const boundsOf = ({ from, to }) => ({
    x: Math.min(from[0], to[0]),
    y: Math.min(from[1], to[1]),
    width: Math.abs(from[0] - to[0]),
    height: Math.abs(from[1] - to[1]),
  });

  it('lies within its bounds, with no box on another box or on a rail', () => {
    forAnyDrawing((drawing) => {
      const shapes = [...drawing.boxes, ...segmentsOf(drawing).map(boundsOf)];
      const outside = shapes.filter(
        ({ x, y, width, height }) =>
          x < 0 || y < 0 || x + width > drawing.width || y + height > drawing.height,
      );
      expect(outside).toEqual([]);
      expect(drawing.boxes.filter((box) => shapes.some((it) => it !== box && overlap(box, it)))).toEqual([]);
    });
  });

  it('has rails that meet both ends of each box, and no loose end but the first and the last', () => {
    forAnyDrawing((drawing) => {
      const rails = segmentsOf(drawing).filter(({ from, to }) => `${from}` !== `${to}`);
      const boxes = drawing.boxes.map(({ x, y, width }) => ({ from: [x, y + 12], to: [x + width, y + 12] }));
      const all = [...rails, ...boxes];
      const touches = (segment, [x, y]) => {
        if (segment.isBend) return [segment.from, segment.to].some((end) => end[0] === x && end[1] === y);
        const it = boundsOf(segment);
        return it.x <= x && x <= it.x + it.width && it.y <= y && y <= it.y + it.height;
      };
      const loose = all.flatMap((segment) =>
        [segment.from, segment.to].filter((end) => !all.some((it) => it !== segment && touches(it, end))),
      );
      expect(loose.map(([x]) => x)).toEqual([6, drawing.width - 6]);
    });
  });

  it('keeps to the width that it is given, where its boxes leave room', () => {
    fc.assert(
      fc.property(expansion, (text) => drawRailroad(productionOf(text).term, 500).width <= 500),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('drawRailroad', () => {
  it('wraps a long sequence in reading order', () => {
    const names = Array.from({ length: 30 }, (_, index) => `P${index}`);
    const drawing = drawRailroad(productionOf(names.map((name) => `${name}()`).join(' ')).term, 400);
    const boxes = drawing.boxes.toSorted((a, b) => a.y - b.y || a.x - b.x);
    expect(labels({ boxes })).toEqual(names);
    expect(new Set(boxes.map(({ y }) => y)).size).toBe(5);
  });

  it.each([
    ['A() ( "," A() )*', ['A', '","']],
    ['"(" A() B() ( ( "+" | "-" ) A() B() )*', ['"("', 'A', 'B', '"+"', '"-"']],
    ['A() ( "," B() )*', ['A', '","', 'B']],
    ['A() ( "," A() )+', ['A', '","', 'A']],
    ['A() ( "," ";" A() )*', ['A', '","', '";"', 'A']],
  ])('draws %s with the boxes %j', (text, expected) => {
    expect(labels(drawRailroad(productionOf(text).term, 800))).toEqual(expected);
  });

  it('sets a long choice in as many columns as fit', () => {
    const { term } = productionOf(Array.from({ length: 40 }, (_, index) => `"k${index + 10}"`).join(' | '));
    const columnsAt = (width) => new Set(drawRailroad(term, width).boxes.map(({ x }) => x)).size;
    expect([columnsAt(150), columnsAt(400)]).toEqual([1, 4]);
  });

  it('writes the counts under a loop', () => {
    const { captions } = drawRailroad(tokenOf('("a"){4} ("b"){2,} ("c"){0,3} ("d"){2,5} ("e")+').term, 900);
    expect(captions.map(({ text }) => text)).toEqual([
      '4 times',
      '2 or more times',
      'up to 3 times',
      '2 to 5 times',
    ]);
  });

  it('leaves the rest of a huge character list to the tooltip', () => {
    const list = Array.from({ length: 200 }, (_, index) => `"\\u${(0x1000 + 2 * index).toString(16)}"`).join(
      ', ',
    );
    const [box] = drawRailroad(tokenOf(`[${list}]`).term, 400).boxes;
    expect(box.lines.at(-1).text).toBe('…');
    expect(box.tooltip).toBe(`[${list}]`);
  });
});

it('an SVG file holds its own colours, and escapes what XML cannot hold', () => {
  const svg = railroadSvg(productionOf('"<&\\0>"'));
  expect(svg).toContain('>&quot;&lt;&amp;\\u0000&gt;&quot;</text>');
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).not.toContain('var(');
});
