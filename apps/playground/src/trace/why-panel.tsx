import type { Piece, Stretch } from '@jjlab/model';
import type { ReactElement, ReactNode } from 'react';
import type { Why } from '../sandbox/trace-protocol';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { excerpt } from '../views/text';
import { GrammarPlace } from './step-text';
import type { Stepper } from './stepper';

const ROLE_NAMES: Record<Piece['role'], string> = {
  TOKEN: 'token',
  SKIP: 'skipped',
  MORE: 'MORE',
  SPECIAL_TOKEN: 'special',
  none: 'error',
};

interface Props {
  workspace: Workspace;
  stepper: Stepper;
  why: Why;
  isAboutFailure: boolean;
  /** The index of the current step. */
  current: number | undefined;
}

export function WhyPanel({ workspace, stepper, why, isAboutFailure, current }: Props): ReactElement {
  const { findings, token } = why;
  const own = token?.pieces.filter(({ offset }) => offset >= token.offset) ?? [];
  const before = token?.pieces.filter(({ offset }) => offset < token.offset) ?? [];
  const none = isAboutFailure
    ? 'The error lies outside the steps that were recorded.'
    : 'No step of the parser made or consumed this.';
  return (
    <>
      <Matches
        workspace={workspace}
        pieces={own}
        label={token?.wasRead ? 'The token' : 'The token manager alone, as the parser did not read this far'}
      />
      {findings.length === 0 && !token && <p className="remark">{none}</p>}
      <ul aria-label="Reasons">
        {findings.map(({ title, text, step, isSurprise }, index) => (
          <li key={index}>
            <button
              type="button"
              className="trace-item finding"
              aria-current={step.index === current}
              onClick={() => stepper.reveal(step)}
            >
              <Icon name={isSurprise ? 'warning' : step.type === 'error' ? 'error' : 'info'} />
              <span className="message">
                <strong>{excerpt(title)}.</strong> {excerpt(text, 800)}
              </span>
              <GrammarPlace step={step} />
            </button>
          </li>
        ))}
      </ul>
      <Matches workspace={workspace} pieces={before} label="Before the token, going back" />
      {token && token.omitted > 0 && <p className="remark">… and {token.omitted} earlier matches</p>}
    </>
  );
}

function Rule({
  workspace,
  rule,
  grammar,
}: {
  workspace: Workspace;
  rule: string;
  grammar?: Stretch;
}): ReactElement {
  const name = <code className="token-label">{excerpt(rule, 60)}</code>;
  if (!grammar) return name;
  return (
    <button
      type="button"
      className="rule-link"
      title="Go to the rule"
      onClick={() => workspace.grammarEditor.goTo(grammar.offset)}
    >
      {name}
    </button>
  );
}

/** They are listed from the last one backwards. */
function Matches({
  workspace,
  pieces,
  label,
}: {
  workspace: Workspace;
  pieces: Piece[];
  label: string;
}): ReactNode {
  if (pieces.length === 0) return null;
  return (
    <section className="token-story" aria-label={label}>
      <p className="muted">{label}</p>
      <ul>
        {pieces
          .toReversed()
          .map(({ role, rule, grammar, image, line, column, state, switched, rivals }, index) => (
            <li key={index}>
              <span className={`badge ${role === 'none' ? 'error' : ''}`}>{ROLE_NAMES[role]}</span>
              <div className="message">
                {role === 'none' ? rule : <Rule workspace={workspace} rule={rule} grammar={grammar} />}{' '}
                matches {image === '' ? 'no text' : <code className="token-image">{excerpt(image, 60)}</code>}{' '}
                at {line}:{column} in the state <code>{excerpt(state, 60)}</code>
                {switched && (
                  <>
                    , and {switched.by === 'rule' ? 'switches' : 'then code switches'} to{' '}
                    <code>{excerpt(switched.to, 60)}</code>
                  </>
                )}
                .{rivals.length === 0 && role === 'TOKEN' && ' No other rule matches here.'}
                {rivals.map((rival, at) => (
                  <p key={at} className="muted">
                    <Rule workspace={workspace} {...rival} /> {excerpt(rival.text, 300)}.
                  </p>
                ))}
              </div>
            </li>
          ))}
      </ul>
    </section>
  );
}
