import { useMemo, type ReactElement } from 'react';
import { DropZone } from './files/drop-zone';
import { GrammarPane } from './panes/grammar-pane';
import { Header } from './panes/header';
import { InputPane } from './panes/input-pane';
import { Notices } from './panes/notices';
import { ProblemsPane } from './panes/problems-pane';
import { ResultPane } from './panes/result-pane';
import { ViewsPane } from './panes/views-pane';
import { link } from './selection/link';
import { useStore } from './state/store';
import type { Workspace } from './state/workspace';
import { Icon } from './ui/icon';
import { Layout } from './ui/layout';

export function App({ workspace }: { workspace: Workspace }): ReactElement {
  const { project, selection, viewRequests } = useStore(workspace);
  const state = useStore(workspace.session);
  const { compilation, run } = state;

  // Offsets mean something only in the very text that they were taken from.
  const currentRun = run?.input === (project.input ?? '') ? run : undefined;
  const currentOutline = compilation?.source.grammar === project.grammar ? compilation.outline : undefined;
  const links = useMemo(
    () => selection && currentRun && link(selection, currentRun, currentOutline),
    [selection, currentRun, currentOutline],
  );

  // The problems of the previous text stay while the next compiles, but not if that was halted.
  const diagnosed = state.halt && !currentOutline ? undefined : compilation;

  const marks = {
    Grammar: diagnosed && <Icon name={diagnosed.runnable ? 'success' : 'error'} />,
    Input: run && <Icon name={run.error ? 'error' : run.unread ? 'warning' : 'success'} />,
  };
  const shared = { workspace, project, run, links };
  const featureProps = { workspace, project, state, selection, links };
  return (
    <>
      <Header workspace={workspace} project={project} phase={state.phase} />
      <Notices workspace={workspace} halt={state.phase ? undefined : state.halt} />
      <DropZone workspace={workspace} />
      <Layout
        viewRequests={viewRequests}
        marks={marks}
        grammar={<GrammarPane {...shared} compilation={compilation} />}
        problems={<ProblemsPane workspace={workspace} compilation={diagnosed} />}
        input={<InputPane {...shared} outline={(run?.compilation ?? compilation)?.outline} />}
        result={<ResultPane {...featureProps} />}
        views={<ViewsPane {...featureProps} />}
      />
    </>
  );
}
