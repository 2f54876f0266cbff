import { drawRailroad, type Box, type Leaf, type Rule } from '@jjlab/diagrams';
import { useMemo, type KeyboardEvent, type ReactElement } from 'react';

/** A diagram that is too wide even when wrapped shrinks this far, and then scrolls. */
const MIN_SCALE = 0.75;

interface Props {
  rule: Rule;
  maxWidth: number;
  /** An offset in the grammar. The box that is written there is marked. */
  caret: number | undefined;
  /** `inPlace` asks for the place where the leaf is written, rather than for its definition. */
  onOpen: (leaf: Leaf, inPlace: boolean) => void;
}

function hintOf({ tooltip, leaf }: Box): string {
  const action =
    leaf.target === undefined
      ? 'Click to find it in the grammar'
      : 'Click for its definition, Shift+click to find it in the grammar';
  return tooltip === undefined ? action : `${tooltip}\n${action}`;
}

/** The diagram is one stop for Tab, and the arrow keys go from box to box. */
function moveFocus(event: KeyboardEvent<SVGElement>): void {
  const boxes = [...event.currentTarget.querySelectorAll<SVGElement>('[role=link]')];
  const at = boxes.indexOf(event.target as SVGElement);
  const target = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: boxes.length - 1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  boxes[target]?.focus();
}

export function Railroad({ rule, maxWidth, caret, onOpen }: Props): ReactElement {
  const { width, height, rails, marks, boxes, captions } = useMemo(
    () => drawRailroad(rule.term, maxWidth),
    [rule.term, maxWidth],
  );
  const marked =
    caret === undefined
      ? undefined
      : boxes.findLast(({ leaf }) => leaf.span.start <= caret && caret <= leaf.span.end);
  return (
    <svg
      className="railroad"
      role="group"
      aria-label={`Diagram of ${rule.name}`}
      width={width}
      viewBox={`0 0 ${width} ${height}`}
      style={{ minWidth: width * MIN_SCALE }}
      onKeyDown={moveFocus}
    >
      <path className="rails" d={rails} />
      <path className="marks" d={marks} />
      {boxes.map((box, index) => (
        <g
          key={index}
          className={`is-${box.kind}`}
          role="link"
          aria-label={box.leaf.spelling ?? box.leaf.text}
          aria-current={box === marked || undefined}
          tabIndex={index === 0 ? 0 : -1}
          onClick={({ shiftKey }) => onOpen(box.leaf, shiftKey)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            // The key must not reach the editor, which may now take the focus.
            event.preventDefault();
            onOpen(box.leaf, event.shiftKey);
          }}
        >
          <title>{hintOf(box)}</title>
          <rect x={box.x} y={box.y} width={box.width} height={box.height} rx={box.radius} />
          {box.lines.map(({ x, y, text }) => (
            <text key={y} x={x} y={y}>
              {text}
            </text>
          ))}
        </g>
      ))}
      {captions.map(({ x, y, text }, index) => (
        <text key={index} className="caption" x={x} y={y}>
          {text}
        </text>
      ))}
    </svg>
  );
}
