import type { Project } from '@jjlab/model';
import type { ReactElement } from 'react';
import { ExamplePicker } from '../gallery/example-picker';
import type { Phase } from '../run/model';
import { ShareButton } from '../share/share-button';
import type { Workspace } from '../state/workspace';
import { Activity } from '../ui/activity';
import { DraftsButton, FileMenu, KeysButton, ThemeMenu } from './header-menus';

const ACTIVITIES: Record<Phase, string> = {
  starting: 'Starting…',
  compiling: 'Compiling…',
  parsing: 'Parsing…',
};

interface Props {
  workspace: Workspace;
  project: Project;
  phase: Phase | undefined;
}

export function Header({ workspace, project, phase }: Props): ReactElement {
  return (
    <header className="app-header">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        <span className="wide-only">jjlab</span>
      </h1>
      <span className="tagline">JavaCC workbench</span>
      <FileMenu workspace={workspace} />
      <ExamplePicker workspace={workspace} project={project} />
      <DraftsButton workspace={workspace} />
      <span className="spacer" />
      {phase && (
        <Activity>
          {ACTIVITIES[phase]}
          <button type="button" className="button" onClick={() => workspace.session.stop()}>
            Stop
          </button>
        </Activity>
      )}
      <KeysButton />
      <ThemeMenu />
      <ShareButton project={project} />
    </header>
  );
}
