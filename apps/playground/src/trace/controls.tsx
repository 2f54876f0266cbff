import type { Move } from '@jjlab/engine';
import type { Detail } from '@jjlab/model';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { useStore } from '../state/store';
import { counted } from '../views/text';
import type { Position, Stepper } from './stepper';

/** `path` holds strokes on a grid of 16 by 16. */
const MOVES: { move: Move; name: string; key: string; keyName: string; path: string }[] = [
  {
    move: 'reverse',
    name: 'Back to a breakpoint',
    key: 'C',
    keyName: 'Shift+C',
    path: 'M3.5 3.5v9M12.5 3.5 6 8l6.5 4.5Z',
  },
  {
    move: 'backOver',
    name: 'Back over',
    key: 'ArrowLeft',
    keyName: 'Left',
    path: 'M13.5 9a5.6 5.6 0 0 0-10.7-1.5M2.5 4v3.7h3.7M8 12.5v.1',
  },
  { move: 'back', name: 'Step back', key: 'ArrowUp', keyName: 'Up', path: 'M10 3.5 5.5 8l4.5 4.5' },
  {
    move: 'into',
    name: 'Step into',
    key: 'ArrowDown',
    keyName: 'Down',
    path: 'M8 2v7.5M4.5 6 8 9.5 11.5 6M8 13.5v.1',
  },
  {
    move: 'over',
    name: 'Step over',
    key: 'ArrowRight',
    keyName: 'Right',
    path: 'M2.5 9a5.6 5.6 0 0 1 10.7-1.5M13.5 4v3.7H9.8M8 12.5v.1',
  },
  { move: 'out', name: 'Step out', key: 'o', keyName: 'O', path: 'M8 10V2.5M4.5 6 8 2.5 11.5 6M8 13.5v.1' },
  {
    move: 'continue',
    name: 'On to a breakpoint',
    key: 'c',
    keyName: 'C',
    path: 'M12.5 3.5v9M3.5 3.5 10 8l-6.5 4.5Z',
  },
];

const DETAIL_NAMES: Record<Detail, string> = {
  calls: 'Calls',
  decisions: 'Decisions',
  tests: 'Tests',
  scans: 'Scans',
};

const PAGE_ROWS = 20;

/** The keys work anywhere in the view, but for the controls that have a use for them. */
export function handleStepKey(event: KeyboardEvent, stepper: Stepper, { row, rowCount }: Position): void {
  if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
  if ((event.target as Element).closest('select, input, .trace-panel')) return;
  const move = MOVES.find(({ key }) => key === event.key)?.move;
  const jumps: Record<string, number | undefined> = {
    Home: 0,
    End: rowCount - 1,
    PageUp: row - PAGE_ROWS,
    PageDown: row + PAGE_ROWS,
  };
  const jump = jumps[event.key];
  if (move) stepper.move(move);
  else if (jump !== undefined) stepper.goTo({ row: jump });
  else return;
  event.preventDefault();
}

export function Controls({ stepper, position }: { stepper: Stepper; position: Position }): ReactElement {
  const { filter } = useStore(stepper).listing;
  const breakpoints = useStore(stepper.grammarBreakpoints).count + useStore(stepper.inputBreakpoints).count;
  const { row, rowCount, run } = position;
  const place = `${Math.min(row + 1, rowCount).toLocaleString('en')} of ${rowCount.toLocaleString('en')}`;
  const production = filter.productions?.[0];
  return (
    <div className="trace-controls">
      <div role="group" aria-label="Move" className="trace-moves">
        {MOVES.map(({ move, name, keyName, path }) => (
          <button
            key={move}
            type="button"
            aria-label={name}
            title={`${name} (${keyName})`}
            onClick={() => stepper.move(move)}
          >
            <svg className="icon" viewBox="0 0 16 16" aria-hidden>
              <path d={path} />
            </svg>
          </button>
        ))}
      </div>
      <div className="trace-filters">
        <select
          aria-label="Detail"
          value={filter.detail}
          onChange={({ target }) => stepper.setFilter(target.value as Detail, production)}
        >
          {Object.entries(DETAIL_NAMES).map(([detail, name]) => (
            <option key={detail} value={detail}>
              {name}
            </option>
          ))}
        </select>
        <select
          aria-label="Steps of"
          value={production ?? ''}
          onChange={({ target }) => stepper.setFilter(filter.detail, target.value || undefined)}
        >
          <option value="">All</option>
          {run.compilation.outline.productions.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      <div className="trace-timeline">
        <Timeline stepper={stepper} position={position} place={place} />
        <span className="trace-place">{place}</span>
        {breakpoints > 0 && (
          <button
            type="button"
            className="text-button"
            onClick={() => [stepper.grammarBreakpoints, stepper.inputBreakpoints].forEach((it) => it.clear())}
          >
            Clear {counted(breakpoints, 'breakpoint')}
          </button>
        )}
      </div>
    </div>
  );
}

/** The thumb follows the hand at once, and the worker's answer when there is no newer move. */
function Timeline({
  stepper,
  position,
  place,
}: {
  stepper: Stepper;
  position: Position;
  place: string;
}): ReactElement {
  const { isBusy } = useStore(stepper);
  const [dragged, setDragged] = useState<number>();
  if (dragged !== undefined && !isBusy) setDragged(undefined);
  return (
    <input
      type="range"
      aria-label="Timeline"
      aria-valuetext={`Step ${place}`}
      min={0}
      max={Math.max(0, position.rowCount - 1)}
      value={dragged ?? position.row}
      onChange={({ target: { valueAsNumber: row } }) => {
        stepper.goTo({ row });
        setDragged(row);
      }}
    />
  );
}
