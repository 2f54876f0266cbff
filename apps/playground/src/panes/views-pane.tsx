import { useId, useMemo, useState, type ReactElement } from 'react';
import { tokenColors } from '../editors/token-colors';
import { isStale, type Run, type SessionState } from '../run/model';
import type { Links, ViewName } from '../selection/selection';
import type { Workspace } from '../state/workspace';
import { StaleBadge } from '../ui/stale-badge';
import { Tabs } from '../ui/tabs';
import { counted } from '../views/text';
import { TokensView } from '../views/tokens-view';
import { TreeView } from '../views/tree-view';

const TITLES: Record<ViewName, string> = { tree: 'Tree', tokens: 'Tokens', ast: 'AST' };
const VIEWS = ['tree', 'tokens', 'ast'] as const;

interface ViewProps {
  workspace: Workspace;
  view: ViewName;
  run: Run;
  links: Links | undefined;
}

function View({ workspace, view, run, links }: ViewProps): ReactElement {
  const { outline } = run.compilation;
  const colors = useMemo(() => tokenColors(outline), [outline]);
  const forest = run[view];
  const shared = {
    colors,
    marks: links?.[view],
    onSelect: (row: number) => workspace.select({ from: view, run, row }),
  };

  if (view === 'tokens') return <TokensView run={run} {...shared} />;
  if (!forest && !outline.jjtree) {
    return (
      <p className="empty">
        Only a JJTree grammar builds an AST. Annotate a production with <code>#Name</code>, or choose{' '}
        <code>.jjt</code> above the grammar to get a node for each production.
      </p>
    );
  }
  if (view === 'ast' && !forest?.size && run.error) {
    return <p className="empty">JJTree drops its nodes when a parse fails. The Tree shows how far it got.</p>;
  }
  if (!forest?.size) return <p className="empty">The parse left no nodes.</p>;
  return <TreeView key={view} label={view === 'ast' ? 'AST' : 'Parse tree'} forest={forest} {...shared} />;
}

function whyEmpty({ compilation, halt }: SessionState): string {
  if (halt) return 'No run has finished yet.';
  return compilation?.runnable === false ? 'Results appear once the grammar has no errors.' : 'Compiling…';
}

interface Props {
  workspace: Workspace;
  state: SessionState;
  links: Links | undefined;
}

export function ViewsPane({ workspace, state, links }: Props): ReactElement {
  const [view, setView] = useState<ViewName>('tree');
  const panelId = useId();
  const { run, halt } = state;
  const forest = run?.[view];
  const tabs = VIEWS.map((id) => ({ id, title: TITLES[id], count: run?.[id]?.size }));
  return (
    <section className="pane views" aria-label="Views" aria-busy={state.phase !== undefined}>
      <div className="pane-header">
        <Tabs label="Views" tabs={tabs} current={view} panelId={panelId} onChange={setView} />
      </div>
      {isStale(state) && (
        <p className="view-note warning">
          <StaleBadge /> {halt ? 'From the last run that finished.' : 'From the last grammar without errors.'}
        </p>
      )}
      <div
        id={panelId}
        className={`view ${isStale(state) ? 'stale' : ''}`}
        role="tabpanel"
        aria-label={TITLES[view]}
      >
        {run ? (
          <View workspace={workspace} view={view} run={run} links={links} />
        ) : (
          <p className="empty">{whyEmpty(state)}</p>
        )}
        {forest?.cut && (
          <p className="view-note warning">Only the first {counted(forest.size, 'row')} are shown.</p>
        )}
      </div>
    </section>
  );
}
