import type { Assumption } from '@jjlab/model';
import type { ReactElement } from 'react';
import type { Run } from '../run/model';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { PlaceButton } from '../ui/place-button';
import { Remedies } from './remedies';

interface Props {
  workspace: Workspace;
  run: Run;
  assumptions: Assumption[];
}

/** Each assumption leads to its place in the grammar, and offers the ways to settle it. */
export function AssumptionList({ workspace, run, assumptions }: Props): ReactElement {
  return (
    <ul>
      {assumptions.map((assumption, index) => (
        <li key={index}>
          <PlaceButton show={workspace.goTo} place={assumption}>
            <Icon name="warning" />
            <span className="message">{assumption.message}</span>
          </PlaceButton>
          <Remedies workspace={workspace} run={run} remedies={assumption.remedies} />
        </li>
      ))}
    </ul>
  );
}
