import type { ReactElement } from 'react';
import type { ViewMarks } from '../selection/selection';
import type { Frame } from './camera';
import { LEVEL_HEIGHT, NODE_HEIGHT, type TreeShape } from './tree-shape';

/** From a node's top up to the line that joins it to its siblings. */
const STEM = (LEVEL_HEIGHT - NODE_HEIGHT) / 2 - 2;

interface Props {
  shape: TreeShape;
  frame: Frame;
  places: number[];
  current: number;
  marks: ViewMarks | undefined;
  colors: string[];
  idOf: (place: number) => string;
  onSelect: (place: number) => void;
  onToggle: (place: number) => void;
}

/** Measured from the frame's corner, as a browser loses precision millions of pixels away. */
function edgesOf(shape: TreeShape, frame: Frame, places: number[]): string {
  const xOf = (place: number): number =>
    Math.round(
      Math.max(frame.left - 2, Math.min(shape.centreWithin(place, frame), frame.right + 2)) - frame.left,
    );
  const edges = places.map((place) => {
    const [x, y] = [xOf(place), Math.round(shape.top(place) - frame.top)];
    const stem = shape.parent(place) === undefined ? '' : `M${x} ${y}v${-STEM}`;
    const ends = shape.childEnds(place)?.map(xOf);
    if (!ends) return stem;
    const level = y + LEVEL_HEIGHT - STEM;
    return `${stem}M${x} ${y + NODE_HEIGHT}V${level}M${Math.min(x, ...ends)} ${level}H${Math.max(x, ...ends)}`;
  });
  return edges.join('');
}

/** The nodes and edges that are on screen. */
export function TreeScene(props: Props): ReactElement {
  const { shape, frame, places, current, marks, colors, idOf, onSelect, onToggle } = props;
  const { forest, outline } = shape;

  function renderNode(place: number): ReactElement {
    const row = outline.rows[place];
    const head = outline.headOf(row);
    const { above, name, below } = shape.label(place);
    const [isNode, isParent] = [forest.isNode(row), forest.childCount(row) > 0];
    const isOpen = shape.childEnds(place) !== undefined;
    const chain = Array.from({ length: row - head + 1 }, (_, index) => head + index);
    const isIncluded = chain.some((at) => marks?.includes?.(at));
    const width = shape.widthOf(place);
    const color = isNode ? 'muted' : colors[forest.kind(row)];
    return (
      <div
        key={row}
        id={idOf(place)}
        role="treeitem"
        className={`drawn-node ${isNode ? 'is-node' : 'is-token'} ${isIncluded ? 'included' : ''}`}
        title={chain.map((at) => forest.name(at)).join(' › ')}
        aria-level={outline.levels[place] + 1}
        aria-posinset={forest.position(head) + 1}
        aria-setsize={forest.childCount(forest.parent(head))}
        aria-expanded={isParent ? isOpen : undefined}
        aria-selected={place === current}
        style={{
          left: Math.round(shape.centreWithin(place, frame) - frame.left - width / 2),
          top: Math.round(shape.top(place) - frame.top),
          width,
          height: NODE_HEIGHT,
        }}
        onClick={() => onSelect(place)}
        onDoubleClick={() => isParent && onToggle(place)}
      >
        {above !== undefined && <span className="muted">{above}</span>}{' '}
        <span className={isNode ? 'node-label' : below === undefined ? color : 'token-label'}>{name}</span>{' '}
        {below !== undefined && <span className={color}>{below}</span>}
        {isParent && (
          <span
            className="drawn-toggle"
            title={isOpen ? 'Collapse' : 'Expand'}
            aria-hidden
            onClick={(event) => {
              event.stopPropagation();
              onToggle(place);
            }}
            onDoubleClick={(event) => event.stopPropagation()}
          />
        )}
      </div>
    );
  }

  const size = { width: frame.right - frame.left, height: frame.bottom - frame.top };
  return (
    <div className="drawn-scene" role="none" style={{ ...size, transform: `scale(${frame.scale})` }}>
      <svg {...size} aria-hidden>
        <path d={edgesOf(shape, frame, places)} />
      </svg>
      {places.map(renderNode)}
    </div>
  );
}
