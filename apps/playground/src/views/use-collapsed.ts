import { useState } from 'react';
import { NO_ROW, type Forest } from '../run/forest';
import type { ViewMarks } from '../selection/selection';
import { carryOver, withAncestorsOpen, type Collapsed } from './tree-layout';

interface State {
  forest: Forest;
  marks: ViewMarks | undefined;
  collapsed: Collapsed;
}

/** Which nodes are collapsed. That outlasts a new run, and gives way to a new selection. */
export function useCollapsed(
  forest: Forest,
  marks: ViewMarks | undefined,
): [Collapsed, (collapsed: Collapsed) => void] {
  const [state, setState] = useState<State>(() => ({
    forest,
    marks,
    collapsed: new Uint8Array(forest.size),
  }));
  let { collapsed } = state;
  if (state.forest !== forest || state.marks !== marks) {
    if (state.forest !== forest) collapsed = carryOver(state.forest, collapsed, forest);
    if (marks && marks.current !== NO_ROW) collapsed = withAncestorsOpen(forest, collapsed, marks.current);
    setState({ forest, marks, collapsed });
  }
  return [collapsed, (next) => setState({ forest, marks, collapsed: next })];
}
