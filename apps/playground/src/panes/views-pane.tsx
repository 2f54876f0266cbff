import { useId, useMemo, type ReactElement } from 'react';
import { tokenColors } from '../editors/token-colors';
import { isStale, type Run, type SessionState } from '../run/model';
import type { Links } from '../selection/selection';
import { useStore } from '../state/store';
import type { ViewTab, Workspace } from '../state/workspace';
import { StaleBadge } from '../ui/stale-badge';
import { Tabs } from '../ui/tabs';
import { OutputView } from '../views/output-view';
import { counted, linesOfOutput } from '../views/text';
import { TokensView } from '../views/tokens-view';
import { TreeView } from '../views/tree-view';

const TITLES: Record<ViewTab, string> = { tree: 'Tree', tokens: 'Tokens', ast: 'AST', output: 'Output' };
const VIEWS = ['tree', 'tokens', 'ast', 'output'] as const;

interface ViewProps {
  workspace: Workspace;
  view: ViewTab;
  run: Run;
  links: Links | undefined;
}

function View({ workspace, view, run, links }: ViewProps): ReactElement {
  const { outline } = run.compilation;
  const colors = useMemo(() => tokenColors(outline), [outline]);
  if (view === 'output') return <OutputView run={run} />;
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
  const { view } = useStore(workspace);
  const panelId = useId();
  const { run, halt } = state;
  const forest = view === 'output' ? undefined : run?.[view];
  const printed = useMemo(() => linesOfOutput(run?.output ?? '').length || undefined, [run]);
  const tabs = VIEWS.map((id) => ({
    id,
    title: TITLES[id],
    count: id === 'output' ? printed : run?.[id]?.size,
  }));
  return (
    <section className="pane views" aria-label="Views" aria-busy={state.phase !== undefined}>
      <div className="pane-header">
        <Tabs
          label="Views"
          tabs={tabs}
          current={view}
          panelId={panelId}
          onChange={(id) => workspace.showView(id)}
        />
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
