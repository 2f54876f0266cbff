import type { Assumption, Remedy } from '@jjlab/model';
import type { ReactElement } from 'react';
import type { Run } from '../run/model';
import { standInFor } from '../state/java-files';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { PlaceButton } from '../ui/place-button';

/** Without a remedy, all that can be offered is the settings. */
function offerOf(workspace: Workspace, remedy: Remedy | undefined): [label: string, action: () => void] {
  switch (remedy?.type) {
    case 'answer':
      return [`Answer ${remedy.key}`, () => workspace.addRow('answers', remedy.key)];
    case 'source':
      return [`Add ${remedy.className}.java`, () => workspace.addFile(standInFor(remedy))];
    case 'arguments':
      return ['Give an argument', () => workspace.addRow('arguments')];
    case undefined:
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
  const names = Object.keys(run.compilation.source.files ?? {});
  const remediesOf = ({ remedies = [] }: Assumption): (Remedy | undefined)[] => {
    const open = remedies.filter(
      (it) => it.type !== 'source' || !names.some((name) => `/${name}`.endsWith(`/${it.className}.java`)),
    );
    return open.length > 0 ? open : [undefined];
  };
  return (
    <ul>
      {assumptions.map((assumption, index) => (
        <li key={index}>
          <PlaceButton show={workspace.goTo} place={assumption}>
            <Icon name="warning" />
            <span className="message">{assumption.message}</span>
          </PlaceButton>
          <div className="remedies">
            {remediesOf(assumption).map((remedy) => {
              const [label, action] = offerOf(workspace, remedy);
              return (
                <button key={label} type="button" className="button" onClick={action}>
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
