import type { Diagnostic, GrammarSource } from '@jjlab/model';
import type { ReactElement } from 'react';
import { helpFor } from '../problems/manual';
import { Remedies } from '../problems/remedies';
import { type Compilation, withStartProblem } from '../run/model';
import { useStore } from '../state/store';
import type { Workspace } from '../state/workspace';
import { Activity } from '../ui/activity';
import { Icon } from '../ui/icon';
import { Pane } from '../ui/pane';
import { PlaceButton } from '../ui/place-button';
import { counted, excerpt } from '../views/text';

const MAX_LISTED = 300;
const SEVERITIES = ['error', 'warning', 'info'] as const;
const NOUNS = { error: 'error', warning: 'warning', info: 'note' };

interface ProblemProps {
  workspace: Workspace;
  diagnostic: Diagnostic;
  source: GrammarSource;
}

/** A problem leads to its cause: a place in the grammar, a place in a further file, or the settings. */
function Headline({ workspace, diagnostic }: ProblemProps): ReactElement {
  const text = (
    <>
      <span role="img" aria-label={diagnostic.severity}>
        <Icon name={diagnostic.severity} />
      </span>
      <span className="message">
        {diagnostic.message} <span className="code">{diagnostic.code}</span>
      </span>
    </>
  );
  if (!diagnostic.setting) {
    return (
      <PlaceButton show={workspace.goTo} place={diagnostic}>
        {text}
      </PlaceButton>
    );
  }
  return (
    <button type="button" className="place-button" onClick={() => workspace.showTab('settings')}>
      {text} <span className="place">Settings</span>
    </button>
  );
}

function Problem(props: ProblemProps): ReactElement {
  const { workspace, diagnostic, source } = props;
  return (
    <li>
      <div className="headline">
        <Headline {...props} />
        <a
          className="icon-button"
          href={helpFor(diagnostic.code)}
          target="_blank"
          rel="noreferrer"
          aria-label={`${diagnostic.code} in the manual`}
          title={`${diagnostic.code} in the manual`}
        >
          ?
        </a>
      </div>
      <Remedies
        workspace={workspace}
        diagnostic={diagnostic}
        isCurrent={source.grammar === workspace.grammarEditor.text}
      />
      {diagnostic.related?.map((related, index) => (
        <PlaceButton key={index} show={workspace.goTo} place={related}>
          <span className="message related">{related.message}</span>
        </PlaceButton>
      ))}
    </li>
  );
}

interface Props {
  workspace: Workspace;
  compilation: Compilation | undefined;
}

export function ProblemsPane({ workspace, compilation }: Props): ReactElement {
  const { isBusy, outcome } = useStore(workspace.examiner);
  const { project } = useStore(workspace);
  const diagnostics =
    compilation && withStartProblem(workspace.examiner.diagnosticsOf(compilation), project, compilation);
  const fault = outcome?.of === compilation ? outcome?.fault : undefined;
  const groups = SEVERITIES.map((severity) => diagnostics?.filter((it) => it.severity === severity) ?? []);
  const gravestFirst = groups.flat();
  const counts = SEVERITIES.map(
    (severity, index) =>
      groups[index].length > 0 && (
        <span key={severity} className={`badge ${severity}`}>
          {counted(groups[index].length, NOUNS[severity])}
        </span>
      ),
  );
  const tools = (
    <>
      {counts}
      {isBusy && <Activity className="facts trailing">Looking deeper…</Activity>}
    </>
  );
  return (
    <Pane title="Problems" tools={tools}>
      <div className="pane-body">
        {fault && (
          <p className="view-note warning">
            The search for examples and further problems did not end. {excerpt(fault, 300)}
          </p>
        )}
        {diagnostics?.length === 0 && (
          <p className="remark">
            <Icon name="success" /> No problems in the grammar.
          </p>
        )}
        <ul>
          {compilation &&
            gravestFirst
              .slice(0, MAX_LISTED)
              .map((diagnostic, index) => (
                <Problem
                  key={index}
                  workspace={workspace}
                  diagnostic={diagnostic}
                  source={compilation.source}
                />
              ))}
        </ul>
        {gravestFirst.length > MAX_LISTED && (
          <p className="remark">And {counted(gravestFirst.length - MAX_LISTED, 'further problem')}.</p>
        )}
      </div>
    </Pane>
  );
}
