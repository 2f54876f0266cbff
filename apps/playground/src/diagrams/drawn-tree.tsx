import type { Outline } from '@jjlab/model';
import { useId, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { tokenColors } from '../editors/token-colors';
import { NO_ROW, type Forest } from '../run/forest';
import type { ViewMarks } from '../selection/selection';
import { useStore } from '../state/store';
import { Ancestors } from '../views/ancestors';
import { useCollapsed } from '../views/use-collapsed';
import { cameraAt, clampScale, fittingScale, frameOf, pinned, showing, ZOOM_STEP, zoomed } from './camera';
import type { Camera, Frame } from './camera';
import { CameraControls } from './camera-controls';
import { choices } from './choices';
import { TreeScene } from './tree-scene';
import { TreeShape } from './tree-shape';
import { useGestures } from './use-gestures';
import { useSize } from '../ui/use-size';

interface Props {
  label: string;
  forest: Forest;
  outline: Outline;
  marks: ViewMarks | undefined;
  onSelect: (row: number) => void;
  /** Further tools. */
  children?: ReactNode;
}

export function DrawnTree({ label, forest, outline, marks, onSelect, children }: Props): ReactElement {
  const id = useId();
  const stage = useRef<HTMLDivElement>(null);
  const screen = useSize(stage);
  const [collapsed, setCollapsed] = useCollapsed(forest, marks);
  const { foldsChains } = useStore(choices);
  const shape = useMemo(
    () => new TreeShape(forest, outline.tokens, collapsed, foldsChains),
    [forest, outline, collapsed, foldsChains],
  );
  const colors = useMemo(() => tokenColors(outline), [outline]);
  const [camera, setCamera] = useState<Camera>({});
  const frame = frameOf(camera, shape, screen);
  const places = screen.width > 0 ? shape.placesIn(frame) : [];
  const selected = marks?.current ?? NO_ROW;
  const current = shape.outline.lineOf(selected);

  const [revealed, setRevealed] = useState<ViewMarks>();
  if (marks !== revealed && screen.width > 0) {
    setRevealed(marks);
    if (current >= 0) setCamera(showing(camera, shape, frame, current));
  }

  // Several moves can come before the next render, so each starts from the newest camera.
  const move = (next: (from: Frame) => Camera): void => setCamera((it) => next(frameOf(it, shape, screen)));
  const zoom = (factor: number, x = screen.width / 2, y = screen.height / 2): void =>
    move((from) => zoomed(shape, from, factor, x, y));
  const fit = (): void => zoom(clampScale(fittingScale(shape, screen)) / frame.scale);
  useGestures(stage, {
    onZoom: zoom,
    onPan: (x, y) =>
      move((from) => cameraAt(shape, from, from.left + x / from.scale, from.top + y / from.scale)),
  });

  const select = (place: number): void => onSelect(shape.outline.rows[place]);

  function toggle(place: number): void {
    const row = shape.outline.rows[place];
    setCamera(pinned(camera, shape, frame, place));
    setCollapsed(collapsed.with(row, 1 - collapsed[row]));
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const go = (target: () => number | undefined) => (): void =>
      select(current < 0 ? 0 : (target() ?? current));
    const isParent = current >= 0 && forest.childCount(shape.outline.rows[current]) > 0;
    const toggleCurrent = (): void => (isParent ? toggle(current) : undefined);
    const actions: Record<string, (() => void) | undefined> = {
      ArrowUp: go(() => shape.parent(current)),
      ArrowDown:
        isParent && !shape.childEnds(current) ? toggleCurrent : go(() => shape.childEnds(current)?.[0]),
      ArrowLeft: go(() => shape.neighbour(current, -1)),
      ArrowRight: go(() => shape.neighbour(current, 1)),
      Home: () => select(0),
      End: () => select(shape.outline.rows.length - 1),
      Enter: toggleCurrent,
      ' ': toggleCurrent,
      '+': () => zoom(ZOOM_STEP),
      '=': () => zoom(ZOOM_STEP),
      '-': () => zoom(1 / ZOOM_STEP),
      '0': fit,
    };
    const action = actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  const idOf = (place: number): string => `${id}-${place}`;
  return (
    <>
      <div className="diagram-tools">
        {children}
        <label title="Show a chain of nodes that each hold only the next as one box">
          <input
            type="checkbox"
            checked={foldsChains}
            onChange={() => choices.change({ foldsChains: !foldsChains })}
          />
          Fold chains
        </label>
        <span className="diagram-actions">
          <button type="button" onClick={() => setCollapsed(new Uint8Array(forest.size))}>
            Expand all
          </button>
          <button type="button" onClick={() => setCollapsed(collapsedBelowRoot(shape))}>
            Collapse all
          </button>
        </span>
      </div>
      <div
        ref={stage}
        className="drawn-tree"
        role="tree"
        aria-label={label}
        aria-activedescendant={places.includes(current) ? idOf(current) : undefined}
        tabIndex={0}
        onKeyDown={handleKey}
      >
        <TreeScene
          {...{ shape, frame, places, current, marks, colors, idOf }}
          onSelect={select}
          onToggle={toggle}
        />
      </div>
      <CameraControls
        shape={shape}
        frame={frame}
        onZoom={zoom}
        onFit={fit}
        onSlide={(left) => move((from) => cameraAt(shape, from, left, from.top))}
      />
      <Ancestors forest={forest} row={selected} onSelect={onSelect} />
    </>
  );
}

/** The first box stays open, even where it is a chain of several rows. */
function collapsedBelowRoot({ forest, outline }: TreeShape): Uint8Array {
  return new Uint8Array(forest.size).fill(1, outline.rows[0] + 1);
}
