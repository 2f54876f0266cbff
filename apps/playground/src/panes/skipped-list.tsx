import { countMissing, groupMissing, type MissingGroup, type Skipped } from '@jjlab/model';
import { type ReactElement, useState } from 'react';
import type { Run } from '../run/model';
import type { Workspace } from '../state/workspace';
import { PlaceButton } from '../ui/place-button';
import { counted } from '../views/text';
import { Remedies } from './remedies';

const FIRST_GROUPS = 5;
const FIRST_MEMBERS = 3;
/** More would stall the page. */
const MAX_LISTED = 2000;

interface Props {
  workspace: Workspace;
  run: Run;
}

function Group({
  workspace,
  run,
  group,
  showsAll,
}: Props & { group: MissingGroup<Skipped>; showsAll: boolean }): ReactElement {
  const { owner, source, members } = group;
  const shown = showsAll ? members : members.slice(0, FIRST_MEMBERS);
  const others = shown.flatMap(({ remedies = [] }) => remedies.filter((it) => it.type !== 'source'));
  return (
    <li>
      {owner !== undefined && <strong className="owner">{owner}</strong>}
      {shown.map((member, index) => (
        <PlaceButton key={index} show={workspace.goTo} place={member}>
          <span className="message">
            {member.missing}
            {member.times > 1 && <span className="muted">, {counted(member.times, 'time')}</span>}
          </span>
        </PlaceButton>
      ))}
      {shown.length < members.length && (
        <p className="rest">and {counted(members.length - shown.length, 'more member')}</p>
      )}
      <Remedies workspace={workspace} run={run} remedies={source ? [source, ...others] : others} />
    </li>
  );
}

/** The missing code that a run reached, by class. It is brief until the user asks for all of it. */
export function SkippedList({ workspace, run }: Props): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const groups = groupMissing(run.skipped.slice(0, MAX_LISTED));
  const shown = showsAll ? groups : groups.slice(0, FIRST_GROUPS);
  const rest = [...groups.slice(shown.length).flatMap((it) => it.members), ...run.skipped.slice(MAX_LISTED)];
  const isLong = groups.length > FIRST_GROUPS || groups.some((it) => it.members.length > FIRST_MEMBERS);
  return (
    <>
      <ul>
        {shown.map((group, index) => (
          <Group key={index} workspace={workspace} run={run} group={group} showsAll={showsAll} />
        ))}
      </ul>
      {isLong && (
        <p className="all">
          {rest.length > 0 && `and ${countMissing(rest, 'more')} `}
          <button type="button" className="text-button" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show less' : 'Show all'}
          </button>
        </p>
      )}
    </>
  );
}
