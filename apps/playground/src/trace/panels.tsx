import type { Step } from '@jjlab/model';
import { useId, type ReactElement, type ReactNode } from 'react';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import { Tabs } from '../ui/tabs';
import { excerpt } from '../views/text';
import { GrammarPlace, StepText } from './step-text';
import type { Panel, Position, Stepper } from './stepper';
import { WhyPanel } from './why-panel';

const TITLES: Record<Panel, string> = { why: 'Why', decision: 'Decision', stack: 'Call stack' };

interface Props {
  workspace: Workspace;
  stepper: Stepper;
  position: Position;
}

function StepButtons({
  stepper,
  steps,
  current,
  label,
}: {
  stepper: Stepper;
  steps: Step[];
  current: Step;
  label: string;
}): ReactElement {
  return (
    <ul aria-label={label}>
      {steps.map((step, index) => (
        <li key={index}>
          <button
            type="button"
            className="trace-item"
            aria-current={step.index === current.index}
            onClick={() => stepper.reveal(step)}
          >
            <span className="message">
              <StepText step={step} />
              {step.type === 'test' && <code className="step-source">{excerpt(step.source)}</code>}
            </span>
            <GrammarPlace step={step} />
          </button>
        </li>
      ))}
    </ul>
  );
}

/** What there is to say about the current step, and the answer to the last "why?". */
export function Panels({ workspace, stepper, position: { at, run } }: Props): ReactElement {
  const { panel, why } = useStore(stepper);
  const panelId = useId();
  const ids = (Object.keys(TITLES) as Panel[]).filter(
    (id) => id !== 'why' || why !== undefined || panel === 'why',
  );

  function content(): ReactNode {
    if (panel === 'why') {
      if (why?.run !== run) return <p className="remark">Looking for the reasons…</p>;
      const isAboutFailure = why.question === 'failure';
      return <WhyPanel {...{ workspace, stepper, why, isAboutFailure }} current={at?.step.index} />;
    }
    if (!at) return null;
    if (panel === 'stack') {
      return (
        <>
          <StepButtons
            stepper={stepper}
            steps={at.stack}
            current={at.step}
            label="Calls, the innermost first"
          />
          {at.omitted > 0 && <p className="remark">… and {at.omitted.toLocaleString('en')} more</p>}
        </>
      );
    }
    if (at.decision.length > 0)
      return (
        <StepButtons
          stepper={stepper}
          steps={at.decision}
          current={at.step}
          label="The decision and its tests"
        />
      );
    return (
      <p className="remark">
        At a decision, this lists each alternative that was tried, and why it passed or failed. Click in an
        editor’s margin, or press F9, to set a breakpoint.
      </p>
    );
  }

  return (
    <div className={`trace-panels ${panel === 'why' ? 'tall' : ''}`}>
      <Tabs
        label="About the step"
        tabs={ids.map((id) => ({ id, title: TITLES[id] }))}
        current={panel}
        panelId={panelId}
        onChange={(id) => stepper.showPanel(id)}
      />
      <div
        id={panelId}
        className="trace-panel pane-body"
        role="group"
        aria-label={TITLES[panel]}
        tabIndex={0}
      >
        {content()}
      </div>
    </div>
  );
}
