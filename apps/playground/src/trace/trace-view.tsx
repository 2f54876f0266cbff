import { useEffect, type ReactElement } from 'react';
import type { RunProps } from '../feature';
import { useStore } from '../state/store';
import { counted, excerpt } from '../views/text';
import { Controls, handleStepKey } from './controls';
import { useStepHighlight } from './highlights';
import { Panels } from './panels';
import { StepList } from './step-list';
import { type Position, type Stepper, stepperOf } from './stepper';

function CutNote({ stepper, position }: { stepper: Stepper; position: Position }): ReactElement | null {
  const { cutAt, stepCount, listing } = position;
  if (!cutAt && listing.from === 0) return null;
  return (
    <p className="view-note warning trace-cut">
      {listing.from > 0 && 'The trace starts part-way through the input. '}
      {cutAt && `The trace was cut after ${counted(stepCount, 'step')}, at ${cutAt.line}:${cutAt.column}. `}
      {cutAt && cutAt.offset > listing.from && (
        <button type="button" className="text-button" onClick={() => stepper.recordFrom(cutAt.offset)}>
          Record from there
        </button>
      )}
      {listing.from > 0 && (
        <button type="button" className="text-button" onClick={() => stepper.recordFrom(0)}>
          Record from the start
        </button>
      )}
    </p>
  );
}

export function TraceView({ workspace, run }: RunProps): ReactElement {
  const stepper = stepperOf(workspace);
  const { position, listing, fault } = useStore(stepper);
  useEffect(() => stepper.follow(run), [stepper, run]);
  useStepHighlight(workspace, position?.run, position?.at?.step);

  if (fault !== undefined) {
    return (
      <p className="empty">
        The trace could not be recorded. {excerpt(fault, 300)}{' '}
        <button type="button" className="text-button" onClick={() => stepper.recordFrom(0)}>
          Try again
        </button>
      </p>
    );
  }
  if (!position) return <p className="empty">Recording…</p>;
  const isBehind = position.run !== run || position.listing !== listing;
  return (
    <div
      className="trace"
      aria-busy={isBehind}
      onKeyDown={(event) => handleStepKey(event, stepper, position)}
    >
      <Controls stepper={stepper} position={position} />
      <CutNote stepper={stepper} position={position} />
      {position.rowCount > 0 ? (
        <StepList stepper={stepper} position={position} />
      ) : (
        <p className="empty">The run has no such steps.</p>
      )}
      <Panels workspace={workspace} stepper={stepper} position={position} />
    </div>
  );
}
