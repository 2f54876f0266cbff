import type { ReactElement } from 'react';
import type { RunProps } from '../feature';
import { useStore } from '../state/store';
import { counted } from '../views/text';
import { choices } from './choices';
import { DrawnTree } from './drawn-tree';

export function DrawingView({ workspace, run, links }: RunProps): ReactElement {
  const { drawsAst } = useStore(choices);
  const { outline } = run.compilation;
  // JJTree drops its nodes when a parse fails, while the parse tree shows how far it got.
  const ast = run.ast?.size ? run.ast : undefined;
  const [view, forest] = drawsAst && ast ? (['ast', ast] as const) : (['tree', run.tree] as const);
  if (forest.size === 0) return <p className="empty">The parse left no nodes.</p>;
  return (
    <>
      <DrawnTree
        key={view}
        label={view === 'ast' ? 'Drawing of the AST' : 'Drawing of the parse tree'}
        forest={forest}
        outline={outline}
        marks={links?.[view]}
        onSelect={(row) => workspace.select({ from: view, run, row })}
      >
        {outline.jjtree && (
          <label title="Draw JJTree's nodes instead of the parse tree">
            <input
              type="checkbox"
              checked={view === 'ast'}
              disabled={!ast}
              onChange={() => choices.change({ drawsAst: !drawsAst })}
            />
            AST
          </label>
        )}
      </DrawnTree>
      {forest.cut && (
        <p className="view-note warning">Only the first {counted(forest.size, 'node')} are drawn.</p>
      )}
    </>
  );
}
