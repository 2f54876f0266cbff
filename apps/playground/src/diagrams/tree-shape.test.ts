import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Forest } from '../run/forest';
import { Cell, ROW_SIZE } from '../sandbox/rows';
import { cameraAt, frameOf, pinned, showing, zoomed } from './camera';
import { TreeShape } from './tree-shape';

const NAMES = ['A', 'Middling', 'AVeryLongNameOfAProduction'];
const SCREEN = { width: 400, height: 300 };

function shapeOf(depths: number[], collapsedRows: number[] = []) {
  const cells = new Int32Array(depths.length * ROW_SIZE);
  depths.forEach((depth, row) => {
    cells[row * ROW_SIZE + Cell.depth] = depth;
    cells[row * ROW_SIZE + Cell.name] = row % NAMES.length;
  });
  const collapsed = new Uint8Array(depths.length);
  for (const row of collapsedRows) collapsed[row] = 1;
  return new TreeShape(
    new Forest({ cells, names: NAMES, texts: new Map(), cut: false }, ''),
    [],
    collapsed,
    false,
  );
}

/** Each row is at most one level below the one before. */
const anyDepths = fc.array(fc.nat(3), { maxLength: 80, size: 'max' }).map((rises) => {
  const depths = [0];
  for (const rise of rises) depths.push(Math.max(0, depths.at(-1) + 1 - rise));
  return depths;
});

describe('TreeShape', () => {
  it('keeps each level in order and apart, and finds every node in sight, wherever the screen is', () => {
    fc.assert(
      fc.property(anyDepths, fc.nat(3000), (depths, left) => {
        const shape = shapeOf(depths);
        const area = { left, right: left + 400, top: 0, bottom: Infinity };
        const found = shape.placesIn(area);
        const edges = [];
        depths.forEach((depth, place) => {
          const [centre, half] = [shape.centreWithin(place, area), shape.widthOf(place) / 2];
          expect(centre - half).toBeGreaterThan(edges[depth] ?? 0);
          edges[depth] = centre + half;
          if (area.left < centre + half && centre - half < area.right) expect(found).toContain(place);
        });
        expect(Math.max(...edges)).toBeLessThan(shape.width);
      }),
      { seed: 1 },
    );
  });

  it('draws a handful of 200,000 siblings, with their parent in sight', () => {
    const shape = shapeOf([0, ...Array(200_000).fill(1)]);
    const frame = frameOf(showing({}, shape, frameOf({}, shape, SCREEN), 150_000), shape, SCREEN);
    const places = shape.placesIn(frame);
    expect(places).toEqual(expect.arrayContaining([0, 150_000]));
    expect(places.length).toBeLessThan(10);
    expect(shape.centreWithin(0, frame)).toBeGreaterThan(frame.left);
    expect(shape.centreWithin(0, frame)).toBeLessThan(frame.right);
  });

  it('lays out a tree that is 100,000 levels deep', () => {
    const shape = shapeOf(Array.from({ length: 100_000 }, (_, depth) => depth));
    const frame = frameOf(showing({}, shape, frameOf({}, shape, SCREEN), 99_999), shape, SCREEN);
    expect(shape.placesIn(frame)).toContain(99_999);
    expect(shape.placesIn(frame).length).toBeLessThan(10);
  });
});

describe('the camera', () => {
  const depths = [0, ...Array(50).fill([1, 2, 2, 2]).flat()];
  const shape = shapeOf(depths);
  const frame = frameOf(cameraAt(shape, frameOf({}, shape, SCREEN), 5000, 0), shape, SCREEN);

  it('zooms about a point', () => {
    const next = frameOf(zoomed(shape, frame, 2, 100, 0), shape, SCREEN);
    expect(next.scale).toBe(2 * frame.scale);
    expect(next.left + 100 / next.scale).toBeCloseTo(frame.left + 100 / frame.scale);
  });

  it('holds a node in place while it collapses', () => {
    const place = shape.placesIn(frame).find((it) => depths[it] === 1);
    const folded = shapeOf(depths, [place]);
    const next = frameOf(pinned({}, shape, frame, place), folded, SCREEN);
    expect(folded.centreWithin(place, next) - next.left).toBeCloseTo(
      shape.centreWithin(place, frame) - frame.left,
    );
  });
});
