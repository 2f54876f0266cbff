import { GALLERY } from '@jjlab/grammars';
import type { Project } from '@jjlab/project';
import type { ReactElement } from 'react';
import type { Phase } from '../run/model';
import { ShareButton } from '../share/share-button';
import { projectOf } from '../state/project-edits';
import type { Workspace } from '../state/workspace';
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
  const shown = GALLERY.find(({ grammar, input }) => grammar === project.grammar && input === project.input);
  return (
    <header className="app-header">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        <span className="wide-only">jjlab</span>
      </h1>
      <span className="tagline">JavaCC workbench</span>
      <FileMenu workspace={workspace} />
      <select
        aria-label="Examples"
        value={shown?.id ?? ''}
        onChange={({ target }) => {
          const example = GALLERY.find(({ id }) => id === target.value);
          if (example) workspace.open({ project: projectOf(example) });
        }}
      >
        <option value="" disabled>
          Examples…
        </option>
        {GALLERY.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      <DraftsButton workspace={workspace} />
      <span className="spacer" />
      {phase && (
        <span className="activity">
          <span className="spinner" />
          {ACTIVITIES[phase]}
          <button type="button" className="button" onClick={() => workspace.session.stop()}>
            Stop
          </button>
        </span>
      )}
      <KeysButton />
      <ThemeMenu />
      <ShareButton project={project} />
    </header>
  );
}
