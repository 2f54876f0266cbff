import { caveatsOf, type Failure } from '@jjlab/model';
import type { ReactElement } from 'react';
import type { FeatureProps } from '../feature';
import { FEATURES } from '../features';
import { isStale, type Run } from '../run/model';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { Pane } from '../ui/pane';
import { PlaceButton } from '../ui/place-button';
import { StaleBadge } from '../ui/stale-badge';
import { counted, excerpt, linesOfOutput } from '../views/text';
import { AssumptionList } from './assumption-list';
import { SkippedList } from './skipped-list';
import { StackTrace } from './stack-trace';

const MAX_LISTED = 300;
/** The Output view has the rest. */
const MAX_PRINTED_LINES = 8;

const FAILURE_TITLES: Record<Failure['kind'], string> = {
  lexical: 'Lexical error',
  syntax: 'Syntax error',
  action: 'An action threw',
  limit: 'A limit was reached',
};

interface RunProps {
  workspace: Workspace;
  run: Run;
}

function Verdict({ workspace, run }: RunProps): ReactElement {
  const { error, unread, input, start } = run;
  const caveats = caveatsOf(run)
    .map((it) => `, ${it}`)
    .join('');
  if (error) {
    return (
      <div className="verdict error">
        <PlaceButton show={workspace.goToInput} place={error}>
          <Icon name="error" />
          <span className="message">
            <strong>{FAILURE_TITLES[error.kind]}</strong> {error.message}
          </span>
        </PlaceButton>
        {error.thrownAt && (
          <PlaceButton show={workspace.goTo} place={error.thrownAt}>
            <span className="message related">
              Thrown here{error.thrownAt.file === undefined && ' in the grammar'}
            </span>
          </PlaceButton>
        )}
      </div>
    );
  }
  if (unread) {
    return (
      <div className="verdict warning">
        <PlaceButton show={workspace.goToInput} place={unread}>
          <Icon name="warning" />
          <span className="message">
            <strong>Accepted in part{caveats}</strong> {start} ended before the input did, and left{' '}
            {counted(unread.length, 'character')} unread:{' '}
            <code>{excerpt(input.slice(unread.offset, unread.offset + unread.length), 60)}</code>
          </span>
        </PlaceButton>
      </div>
    );
  }
  return (
    <p className="verdict success remark">
      <Icon name="success" />
      <span className="message">
        <strong>Accepted{caveats}</strong> The input is a valid {start}
        {caveats && ', as far as the available code can tell'}.
      </span>
    </p>
  );
}

function Details({ workspace, run }: RunProps): ReactElement {
  const { error, value, output, assumptions, skipped } = run;
  const printed = linesOfOutput(output);
  const expected = error?.expected ?? [];
  return (
    <dl className="details">
      {expected.length > 0 && (
        <>
          <dt>Expected</dt>
          <dd className="expected">
            {expected.slice(0, MAX_LISTED).map(({ name }, index) => (
              <code key={index}>{name}</code>
            ))}
            {expected.length > MAX_LISTED && `and ${expected.length - MAX_LISTED} more`}
          </dd>
        </>
      )}
      {error && (error.exception ?? error.stack) && (
        <>
          <dt>Exception</dt>
          <dd className="stack">
            <StackTrace workspace={workspace} run={run} error={error} />
          </dd>
        </>
      )}
      {assumptions.length > 0 && (
        <>
          <dt>Assumptions</dt>
          <dd className="assumptions">
            <AssumptionList workspace={workspace} run={run} assumptions={assumptions.slice(0, MAX_LISTED)} />
            {assumptions.length > MAX_LISTED && `and ${assumptions.length - MAX_LISTED} more`}
          </dd>
        </>
      )}
      {value !== undefined && (
        <>
          <dt>Value</dt>
          <dd>
            <pre>{value}</pre>
          </dd>
        </>
      )}
      {output !== '' && (
        <>
          <dt>Output</dt>
          <dd>
            <pre>{printed.slice(0, MAX_PRINTED_LINES).join('\n')}</pre>
            {printed.length > MAX_PRINTED_LINES && (
              <button type="button" className="text-button" onClick={() => workspace.showView('output')}>
                Show all {counted(printed.length, 'line')}
              </button>
            )}
          </dd>
        </>
      )}
      {skipped.length > 0 && (
        <>
          <dt>Skipped code</dt>
          <dd className="skipped-code">
            <SkippedList workspace={workspace} run={run} />
          </dd>
        </>
      )}
    </dl>
  );
}

export function ResultPane(props: FeatureProps): ReactElement {
  const { workspace, state } = props;
  const { run } = state;
  const milliseconds = run && (run.parseMilliseconds < 1 ? '< 1' : Math.round(run.parseMilliseconds));
  const tools = (
    <>
      {isStale(state) && <StaleBadge />}
      {run && <span className="facts trailing">{milliseconds} ms</span>}
    </>
  );
  return (
    <Pane title="Result" tools={tools}>
      <div className={`pane-body ${isStale(state) ? 'stale' : ''}`} tabIndex={0}>
        <div role="status">{run && <Verdict workspace={workspace} run={run} />}</div>
        {run?.error && (
          <div className="feature-tools">
            {FEATURES.map(
              ({ BesideFailure }, index) =>
                BesideFailure && <BesideFailure key={index} {...props} run={run} />,
            )}
          </div>
        )}
        {run && <Details workspace={workspace} run={run} />}
      </div>
    </Pane>
  );
}
