import { useMemo, type ReactElement } from 'react';
import { tokenColors } from '../editors/token-colors';
import type { Feature, FeatureProps, RunProps, View } from '../feature';
import type { ViewName } from '../selection/selection';
import { Count } from '../ui/count';
import { OutputView } from './output-view';
import { counted, linesOfOutput } from './text';
import { TokensView } from './tokens-view';
import { TreeView } from './tree-view';

function Rows({ workspace, view, run, links }: RunProps & { view: ViewName }): ReactElement {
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
  return <TreeView label={view === 'ast' ? 'AST' : 'Parse tree'} forest={forest} {...shared} />;
}

function rowsView(id: ViewName, title: string, order: number): View {
  function Component(props: RunProps): ReactElement {
    const forest = props.run[id];
    return (
      <>
        <Rows {...props} view={id} />
        {forest?.cut && (
          <p className="view-note warning">Only the first {counted(forest.size, 'row')} are shown.</p>
        )}
      </>
    );
  }
  const Badge = ({ state }: FeatureProps): ReactElement => <Count count={state.run?.[id]?.size} />;
  return { id, title, order, needs: 'run', Component, Badge };
}

function PrintedLines({ state: { run } }: FeatureProps): ReactElement {
  return <Count count={useMemo(() => linesOfOutput(run?.output ?? '').length || undefined, [run])} />;
}

export default {
  views: [
    rowsView('tree', 'Tree', 10),
    rowsView('tokens', 'Tokens', 20),
    rowsView('ast', 'AST', 30),
    { id: 'output', title: 'Output', order: 40, needs: 'run', Component: OutputView, Badge: PrintedLines },
  ],
} satisfies Feature;
