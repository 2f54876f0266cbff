import type { DecisionProfile, Profile } from '@jjlab/model';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { RunProps } from '../feature';
import type { Run } from '../run/model';
import { Outdated } from '../run/session';
import { profileReply } from '../sandbox/trace-protocol';
import type { Workspace } from '../state/workspace';
import { counted, excerpt } from '../views/text';
import { heatOf, useDecisionHighlight, useHeatMap } from './highlights';
import { stepperOf } from './stepper';

const COLUMNS = [
  { key: 'reached', title: 'Reached', hint: 'How often the parser came to it' },
  { key: 'totalLookahead', title: 'Total', hint: 'The tokens that it looked ahead, over all those times' },
  { key: 'deepestLookahead', title: 'Deepest', hint: 'The most tokens that it looked ahead at once' },
  {
    key: 'rescanned',
    title: 'Again',
    hint: 'Tokens that its scans matched after some scan had matched them',
  },
  { key: 'comparisons', title: 'Cost', hint: 'Comparisons of a token with the grammar' },
] as const;
type Column = (typeof COLUMNS)[number];

const ROWS_AT_ONCE = 200;

function useProfile(
  workspace: Workspace,
  run: Run,
): { run: Run; profile?: Profile; fault?: string } | undefined {
  const [answer, setAnswer] = useState<ReturnType<typeof useProfile>>();
  useEffect(() => {
    workspace.session.askTrace(run, { ask: 'profile' }, profileReply).then(
      (profile) => setAnswer({ run, profile }),
      (error: Error) => error instanceof Outdated || setAnswer({ run, fault: error.message }),
    );
  }, [workspace, run]);
  return answer;
}

function Chosen({
  workspace,
  run,
  decision,
}: {
  workspace: Workspace;
  run: Run;
  decision: DecisionProfile;
}): ReactElement {
  const { form, taken, reached, deepestAt, deepestLookahead, production, source } = decision;
  const counts = taken.slice(0, 40).map((it) => it.toLocaleString('en'));
  const showSteps = (): void => {
    stepperOf(workspace).setFilter('decisions', production);
    workspace.showView('trace');
  };
  return (
    <div className="profile-chosen">
      <code>{excerpt(source)}</code>
      <p>
        {form === 'choice'
          ? `Times that each alternative was taken: ${counts.join(' | ')}${taken.length > counts.length ? ' | …' : ''}.`
          : `Entered ${counts[0]} of ${counted(reached, 'time')}.`}{' '}
        {deepestAt && run.input === workspace.inputEditor.text && (
          <button
            type="button"
            className="text-button"
            onClick={() => workspace.inputEditor.goTo(deepestAt.offset)}
          >
            Deepest at {deepestAt.line}:{deepestAt.column}, {counted(deepestLookahead, 'token')}
          </button>
        )}
        <button type="button" className="text-button" onClick={showSteps}>
          Show the steps
        </button>
      </p>
    </div>
  );
}

export function ProfileView({ workspace, run: latest }: RunProps): ReactElement {
  const { run = latest, profile, fault } = useProfile(workspace, latest) ?? {};
  const [order, setOrder] = useState<{ column: Column; isRising: boolean }>({
    column: COLUMNS[4],
    isRising: false,
  });
  const [chosenId, choose] = useState<string>();
  const [shownCount, setShownCount] = useState(ROWS_AT_ONCE);
  const { key, title } = order.column;
  const sorted = useMemo(
    () => profile?.decisions.toSorted((a, b) => (order.isRising ? a[key] - b[key] : b[key] - a[key])) ?? [],
    [profile, key, order.isRising],
  );
  const idOf = ({ grammar }: DecisionProfile): string => `${grammar.offset}+${grammar.length}`;
  const chosen = sorted.find((it) => idOf(it) === chosenId);
  useHeatMap(workspace, run, profile?.decisions, key, title);
  useDecisionHighlight(workspace, run, chosen);

  if (fault !== undefined)
    return <p className="empty">The profile could not be made. {excerpt(fault, 300)}</p>;
  if (!profile) return <p className="empty">Profiling…</p>;
  if (sorted.length === 0) return <p className="empty">The parser reached no decision on this input.</p>;
  const most = sorted.at(order.isRising ? -1 : 0)?.[key] ?? 0;
  const sortBy = (column: Column): void =>
    setOrder({ column, isRising: column === order.column && !order.isRising });
  return (
    <>
      <p className="view-note muted">
        {counted(profile.tokens, 'token')}, {sorted.length} of{' '}
        {counted(sorted.length + profile.unreached, 'decision')} reached. {title}:{' '}
        {order.column.hint.toLowerCase()}.
      </p>
      <div className="profile" aria-busy={run !== latest}>
        <table aria-label="Decisions">
          <thead>
            <tr>
              <th scope="col">Decision</th>
              {COLUMNS.map((column) => (
                <th
                  key={column.key}
                  scope="col"
                  aria-sort={
                    column === order.column ? (order.isRising ? 'ascending' : 'descending') : undefined
                  }
                >
                  <button type="button" title={column.hint} onClick={() => sortBy(column)}>
                    {column.title}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sorted.slice(0, shownCount).map((it, index) => (
              <tr key={index} className={it === chosen ? 'chosen' : ''} onClick={() => choose(idOf(it))}>
                <th scope="row">
                  <button
                    type="button"
                    aria-pressed={it === chosen}
                    title={excerpt(`${it.production}: ${it.source}`)}
                  >
                    <span className={`heat heat-${heatOf(it[key], most)}`} />
                    <span className="node-label">{excerpt(it.production, 60)}</span>{' '}
                    <span className="muted">
                      <span className="form">{it.form} </span>
                      {it.grammar.line}
                    </span>
                  </button>
                </th>
                {COLUMNS.map((column) => (
                  <td key={column.key} className={it[column.key] === 0 ? 'muted' : ''}>
                    {it[column.key].toLocaleString('en')}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {sorted.length > shownCount && (
          <button type="button" className="button" onClick={() => setShownCount(shownCount + ROWS_AT_ONCE)}>
            Show more
          </button>
        )}
      </div>
      {chosen && <Chosen workspace={workspace} run={run} decision={chosen} />}
    </>
  );
}
