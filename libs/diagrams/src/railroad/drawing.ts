import type { Leaf } from '../term';

/** The radius of every bend. */
export const BEND = 8;
export const LINE_HEIGHT = 16;
/** Of the 12-pixel fixed-width font, in the widest of the usual faces. */
export const CHARACTER_WIDTH = 7.25;

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
  radius: number;
  /** Chooses the colour. A token that is shown as its string looks like any string. */
  kind: Leaf['kind'];
  /** Each by the middle of its baseline. */
  lines: (Point & { text: string })[];
  /** What the lines leave unsaid. */
  tooltip?: string;
  leaf: Leaf;
}

/** A railroad diagram in pixels, ready for any renderer. */
export interface Drawing {
  width: number;
  height: number;
  /** SVG path data, to be stroked. */
  rails: string;
  /** SVG path data, to be filled: the two ends, and arrowheads where a rail runs backwards. */
  marks: string;
  boxes: Box[];
  /** Counts under loops, each by the middle of its baseline. */
  captions: (Point & { text: string })[];
}

/** A part of a diagram that is measured but not yet placed. A train enters at its left and leaves at its right. */
export interface Block {
  width: number;
  /** How far it reaches above and below its entry. */
  above: number;
  below: number;
  /** How far its exit lies below its entry. Only wrapped lines cause that. */
  drop: number;
  draw: (canvas: Canvas, x: number, y: number) => void;
}

export class Canvas {
  rails = '';
  marks = '';
  readonly boxes: Box[] = [];
  readonly captions: Drawing['captions'] = [];

  /** A rail through points that are joined by level or upright lines. It bends at each inner point. */
  rail(...points: [x: number, y: number][]): void {
    const [first, last] = [points[0], points[points.length - 1]];
    if (points.length === 2 && first[0] === last[0] && first[1] === last[1]) return;
    this.rails += `M${first.join(' ')}`;
    for (let index = 1; index < points.length - 1; index++) {
      const [x, y] = points[index];
      const [inX, inY] = [Math.sign(x - points[index - 1][0]), Math.sign(y - points[index - 1][1])];
      const [outX, outY] = [Math.sign(points[index + 1][0] - x), Math.sign(points[index + 1][1] - y)];
      const sweep = inX * outY - inY * outX > 0 ? 1 : 0;
      this.rails += `L${x - inX * BEND} ${y - inY * BEND}`;
      this.rails += `A${BEND} ${BEND} 0 0 ${sweep} ${x + outX * BEND} ${y + outY * BEND}`;
    }
    this.rails += `L${last.join(' ')}`;
  }

  arrowLeft(x: number, y: number): void {
    this.marks += `M${x - 4} ${y}l7 -3.5v7z`;
  }

  dot(x: number, y: number): void {
    this.marks += `M${x - 4} ${y}a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z`;
  }
}
