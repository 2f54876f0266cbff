import type { Assumption } from '@jjlab/engine';
import type { ReactElement } from 'react';
import type { Run } from '../run/model';
import { remediesFor, type Remedy } from '../settings/remedies';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { PlaceButton } from '../ui/place-button';

function offerOf(workspace: Workspace, remedy: Remedy): [label: string, action: () => void] {
  switch (remedy.type) {
    case 'answer':
      return [`Answer ${remedy.key}`, () => workspace.addRow('answers', remedy.key)];
    case 'file':
      return [`Add ${remedy.name}`, () => workspace.addFile(remedy)];
    case 'arguments':
      return ['Give an argument', () => workspace.addRow('arguments')];
    case 'settings':
      return ['Open the settings', () => workspace.showTab('settings')];
  }
}

interface Props {
  workspace: Workspace;
  run: Run;
  assumptions: Assumption[];
}

/** Each assumption leads to its place in the grammar, and offers the ways to settle it. */
export function AssumptionList({ workspace, run, assumptions }: Props): ReactElement {
  const { grammar, files = {} } = run.compilation.source;
  return (
    <ul>
      {assumptions.map((assumption, index) => (
        <li key={index}>
          <PlaceButton editor={workspace.grammarEditor} place={assumption}>
            <Icon name="warning" />
            <span className="message">{assumption.message}</span>
          </PlaceButton>
          <div className="remedies">
            {remediesFor(assumption.message, grammar, Object.keys(files)).map((remedy) => {
              const [label, action] = offerOf(workspace, remedy);
              return (
                <button key={remedy.type} type="button" className="button" onClick={action}>
                  {label}
                </button>
              );
            })}
          </div>
        </li>
      ))}
    </ul>
  );
}
