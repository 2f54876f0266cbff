import { useMemo, type ReactElement } from 'react';
import { useStore } from '../state/store';
import { LongList } from './long-list';
import { StepPages } from './step-pages';
import { GrammarPlace, StepText } from './step-text';
import type { Position, Stepper } from './stepper';

const INDENT_PIXELS = 10;
/** The rows on screen share this much room for their indentation, however deep they are. */
const ROOM_PIXELS = 100;

export function StepList({ stepper, position }: { stepper: Stepper; position: Position }): ReactElement {
  const { run, listing, rowCount, row: current, at } = position;
  const pages = useMemo(
    () => new StepPages((first, count) => stepper.stepsOf(run, listing, first, count)),
    [stepper, run, listing],
  );
  useStore(pages);

  function indentOf(depth: number, first: number, last: number): number {
    const depths = [depth];
    for (let row = first; row <= last; row++) depths.push(pages.at(row)?.depth ?? depth);
    const least = Math.min(...depths);
    return (depth - least) * Math.min(INDENT_PIXELS, ROOM_PIXELS / (Math.max(...depths) - least));
  }

  return (
    <LongList
      label="Steps"
      count={rowCount}
      current={current}
      revealFor={position}
      onSelect={(row) => stepper.goTo({ row })}
      onShow={pages.want}
      describe={(row, first, last) => {
        const step = row === current ? at?.step : pages.at(row);
        if (!step) return { className: 'line step-line muted', children: '…' };
        const children = (
          <>
            <span className="step-indent" style={{ width: indentOf(step.depth, first, last) }} />
            <StepText step={step} /> <GrammarPlace step={step} />
          </>
        );
        return { className: 'line step-line', children };
      }}
    />
  );
}
