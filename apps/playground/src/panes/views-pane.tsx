import { useId, type ReactElement, type ReactNode } from 'react';
import type { FeatureProps, View } from '../feature';
import { FEATURES, VIEWS } from '../features';
import { NO_ROW } from '../run/forest';
import { isStale, type SessionState } from '../run/model';
import { useStore } from '../state/store';
import { FaultBoundary } from '../ui/fault-boundary';
import { StaleBadge } from '../ui/stale-badge';
import { Tabs } from '../ui/tabs';

function whyEmpty({ compilation, halt }: SessionState): string {
  if (halt) return 'No run has finished yet.';
  return compilation?.runnable === false ? 'Results appear once the grammar has no errors.' : 'Compiling…';
}

function Content({ view, ...props }: FeatureProps & { view: View }): ReactElement {
  if (view.needs === 'grammar') return <view.Component {...props} />;
  const { run } = props.state;
  return run ? <view.Component {...props} run={run} /> : <p className="empty">{whyEmpty(props.state)}</p>;
}

function SelectionTools({ view, ...props }: FeatureProps & { view: string }): ReactNode {
  const { links } = props;
  const { run } = props.state;
  if (!run || !links || (view !== 'tree' && view !== 'tokens' && view !== 'ast')) return null;
  const row = links[view].current;
  if (row === NO_ROW) return null;
  return (
    <div className="feature-tools">
      {FEATURES.map(
        ({ BesideSelection }, index) =>
          BesideSelection && (
            <BesideSelection key={index} {...props} run={run} links={links} view={view} row={row} />
          ),
      )}
    </div>
  );
}

export function ViewsPane(props: FeatureProps): ReactElement {
  const { workspace, state } = props;
  const current = useStore(workspace).view;
  const view = VIEWS.find(({ id }) => id === current) ?? VIEWS[0];
  const panelId = useId();
  const tabs = VIEWS.map(({ id, title, Badge }) => ({ id, title, badge: Badge && <Badge {...props} /> }));
  const showsStale = view.needs === 'run' && isStale(state);
  return (
    <section className="pane views" aria-label="Views" aria-busy={state.phase !== undefined}>
      <div className="pane-header">
        <Tabs
          label="Views"
          tabs={tabs}
          current={view.id}
          panelId={panelId}
          onChange={(id) => workspace.showView(id)}
        />
      </div>
      {showsStale && (
        <p className="view-note warning">
          <StaleBadge />{' '}
          {state.halt ? 'From the last run that finished.' : 'From the last grammar without errors.'}
        </p>
      )}
      <div
        id={panelId}
        className={`view ${showsStale ? 'stale' : ''}`}
        role="tabpanel"
        aria-label={view.title}
      >
        <FaultBoundary key={view.id}>
          <Content {...props} view={view} />
        </FaultBoundary>
        <SelectionTools {...props} view={view.id} />
      </div>
    </section>
  );
}
