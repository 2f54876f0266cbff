import type { Step, Surprise } from '@jjlab/model';
import type { ReactElement } from 'react';
import { excerpt } from '../views/text';

const SURPRISE_NAMES: Record<Surprise, string> = {
  'ignored-lookahead': 'LA ignored',
  limit: 'limit',
  unscanned: 'unscanned',
  predicate: 'predicate',
  assumption: 'assumed',
};

const SURPRISE_HINTS: Record<Surprise, string> = {
  'ignored-lookahead': 'A scan ignored a nested LOOKAHEAD that could have decided otherwise',
  limit: 'A scan passed only because its limit ran out',
  unscanned: 'A scan took a part as matched without looking',
  predicate: 'The value of a predicate counted',
  assumption: 'It rests on code that could not be run',
};

/** Says by its shape too, not only by its colour, how a step ended. */
function signOf({ type, outcome }: Step): { sign: string; name: string } {
  if (type === 'error' || outcome === 'threw') return { sign: '!', name: 'threw' };
  if (type === 'decision') return { sign: outcome === 'passed' ? '◆' : '◇', name: 'decided' };
  if (outcome === 'failed' || outcome === 'refused') return { sign: '✗', name: 'failed' };
  return outcome === 'none' ? { sign: '', name: 'none' } : { sign: '✓', name: 'passed' };
}

export function StepText({ step }: { step: Step }): ReactElement {
  const { sign, name } = signOf(step);
  const text = excerpt(step.text, 400);
  return (
    <>
      <span className={`step-sign sign-${name}`} aria-hidden>
        {sign}
      </span>
      <span className={`step-text step-${step.type}`} title={text}>
        {text}
      </span>
      {step.surprises.map((it) => (
        <span
          key={it}
          className={`badge ${it === 'predicate' ? 'info' : 'warning'}`}
          title={SURPRISE_HINTS[it]}
        >
          {SURPRISE_NAMES[it]}
        </span>
      ))}
    </>
  );
}

export function GrammarPlace({ step: { production, grammar } }: { step: Step }): ReactElement {
  return (
    <span className="step-place" title={`${excerpt(production)}, line ${grammar.line}`}>
      <span>{excerpt(production, 60)}</span> {grammar.line}
    </span>
  );
}
