import type { Diagnostic } from '@jjlab/engine';
import type { ReactElement } from 'react';
import type { TextEditor } from '../editors/text-editor';
import { Icon } from '../ui/icon';
import { Pane } from '../ui/pane';
import { PlaceButton } from '../ui/place-button';
import { counted } from '../views/text';

const MAX_LISTED = 300;
const SEVERITIES = ['error', 'warning', 'info'] as const;
const NOUNS = { error: 'error', warning: 'warning', info: 'note' };

function Problem({ editor, diagnostic }: { editor: TextEditor; diagnostic: Diagnostic }): ReactElement {
  return (
    <li>
      <PlaceButton editor={editor} place={diagnostic}>
        <span role="img" aria-label={diagnostic.severity}>
          <Icon name={diagnostic.severity} />
        </span>
        <span className="message">
          {diagnostic.message} <span className="code">{diagnostic.code}</span>
        </span>
      </PlaceButton>
      {diagnostic.related?.map((related, index) => (
        <PlaceButton key={index} editor={editor} place={related}>
          <span className="message related">{related.message}</span>
        </PlaceButton>
      ))}
    </li>
  );
}

interface Props {
  editor: TextEditor;
  diagnostics: Diagnostic[] | undefined;
}

export function ProblemsPane({ editor, diagnostics }: Props): ReactElement {
  const groups = SEVERITIES.map((severity) => diagnostics?.filter((it) => it.severity === severity) ?? []);
  const gravestFirst = groups.flat();
  const tools = SEVERITIES.map(
    (severity, index) =>
      groups[index].length > 0 && (
        <span key={severity} className={`badge ${severity}`}>
          {counted(groups[index].length, NOUNS[severity])}
        </span>
      ),
  );
  return (
    <Pane title="Problems" tools={tools}>
      <div className="pane-body">
        {diagnostics?.length === 0 && (
          <p className="remark">
            <Icon name="success" /> No problems in the grammar.
          </p>
        )}
        <ul>
          {gravestFirst.slice(0, MAX_LISTED).map((diagnostic, index) => (
            <Problem key={index} editor={editor} diagnostic={diagnostic} />
          ))}
        </ul>
        {gravestFirst.length > MAX_LISTED && (
          <p className="remark">And {counted(gravestFirst.length - MAX_LISTED, 'further problem')}.</p>
        )}
      </div>
    </Pane>
  );
}
