// Which part of a drawn tree is on screen.
import { LEVEL_HEIGHT, NODE_HEIGHT, type Area, type TreeShape } from './tree-shape';
import type { Size } from '../ui/use-size';

/** Below this, a screen would hold thousands of nodes and none could be read. */
const MIN_SCALE = 0.2;
const MAX_SCALE = 2;
/** A tree that needs less than this to fit starts at this scale, and is cut off. */
const MIN_READABLE_SCALE = 0.8;
export const MARGIN = 16;
export const ZOOM_STEP = 1.25;

export interface Camera {
  /** Absent until the user zooms. */
  scale?: number;
  /**
   * The screen's top left corner, measured from the top middle of a row's node. So that node keeps its place
   * when others are folded or the input changes. Absent for the tree's own corner.
   */
  anchor?: { row: number; x: number; y: number };
}

export interface Frame extends Area {
  scale: number;
}

export function clampScale(scale: number): number {
  return Math.max(MIN_SCALE, Math.min(scale, MAX_SCALE));
}

export function fittingScale({ width, height }: TreeShape, screen: Size): number {
  return Math.min(1, screen.width / (width + 2 * MARGIN), screen.height / (height + 2 * MARGIN));
}

export function frameOf({ scale: chosen, anchor }: Camera, shape: TreeShape, screen: Size): Frame {
  const scale = chosen ?? Math.max(fittingScale(shape, screen), MIN_READABLE_SCALE);
  const [width, height] = [screen.width / scale, screen.height / scale];
  const place = anchor ? shape.outline.lineOf(anchor.row) : 0;
  const [x, y] = anchor ? [shape.centre(place) + anchor.x, shape.top(place) + anchor.y] : [-MARGIN, -MARGIN];
  const spare = width - shape.width;
  const left = spare > 2 * MARGIN ? -spare / 2 : Math.max(-MARGIN, Math.min(x, MARGIN - spare));
  const top = Math.max(-MARGIN, Math.min(y, shape.height + MARGIN - height));
  return { scale, left, top, right: left + width, bottom: top + height };
}

/** The camera whose corner is at a point of the drawing. */
export function cameraAt(
  shape: TreeShape,
  frame: Frame,
  left: number,
  top: number,
  scale = frame.scale,
): Camera {
  const [right, bottom] = [left + frame.right - frame.left, top + frame.bottom - frame.top];
  const places = shape.placesIn({ left, top, right, bottom });
  const place = places[places.length >> 1] ?? 0;
  const row = shape.outline.rows[place];
  return { scale, anchor: { row, x: left - shape.centre(place), y: top - shape.top(place) } };
}

/** Zooms so that a point of the screen keeps what it shows. */
export function zoomed(shape: TreeShape, frame: Frame, factor: number, x: number, y: number): Camera {
  const scale = clampScale(frame.scale * factor);
  const shift = 1 / frame.scale - 1 / scale;
  return cameraAt(shape, frame, frame.left + x * shift, frame.top + y * shift, scale);
}

/** Holds a node where it now stands on the screen, whatever becomes of the layout. */
export function pinned(camera: Camera, shape: TreeShape, frame: Frame, place: number): Camera {
  const [x, y] = [frame.left - shape.centreWithin(place, frame), frame.top - shape.top(place)];
  return { ...camera, anchor: { row: shape.outline.rows[place], x, y } };
}

/** Gives the same camera back if the node is in sight already. */
export function showing(camera: Camera, shape: TreeShape, frame: Frame, place: number): Camera {
  const [centre, half, top] = [shape.centreWithin(place, frame), shape.widthOf(place) / 2, shape.top(place)];
  const fitsAcross = frame.left <= centre - half && centre + half <= frame.right;
  const fitsDown = frame.top <= top && top + NODE_HEIGHT <= frame.bottom;
  if (fitsAcross && fitsDown) return camera;
  const x = fitsAcross ? frame.left - shape.centre(place) : (frame.left - frame.right) / 2;
  const y = fitsDown ? frame.top - top : (frame.top - frame.bottom + LEVEL_HEIGHT) / 2;
  return { ...camera, anchor: { row: shape.outline.rows[place], x, y } };
}
